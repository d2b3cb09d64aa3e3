package dev.ifaceaudit.reports.review;

import dev.ifaceaudit.findings.Cause;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.reports.wording.DependencyPaths;
import dev.ifaceaudit.reports.wording.ModuleWords;
import dev.ifaceaudit.reports.wording.ObservedWords;
import dev.ifaceaudit.reports.wording.Parties;
import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.wording.Terms;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** A finding or a break as a code host shows it: on one line of one file, with a text that stands alone. */
public record Remark(Finding finding, boolean isChange, Terms terms) {
    /** With room for a link, within GitLab's limit on a message. */
    private static final int MAX_TEXT = 1_900;

    /** Worst first. A host shows all that it is given as open, so what is known, fixed or minor is left out. */
    public static List<Remark> allOf(Report report, Terms terms) {
        return report.items().stream()
                .filter(item -> item.gates() && !item.minor())
                .map(item -> new Remark(item.finding(), item.isChange(), terms))
                .toList();
    }

    /** The text as one line that no terminal or CI runner acts on. */
    public String text() {
        Explanation explanation = finding.explanation();
        Cause cause = explanation.cause();
        StringBuilder text = new StringBuilder();
        if (cause != null && !cause.reasons().isEmpty()) {
            text.append("Caused by ").append(cause.artifact()).append(": ");
        }
        text.append(finding.message()).append('.');
        ObservedWords.occasion(finding)
                .ifPresent(occasion -> text.append(" Seen ").append(occasion).append('.'));
        text.append(whoDisagrees());
        ModuleWords.of(List.of(finding))
                .ifPresent(modules -> text.append(" Found in ").append(modules).append('.'));
        if (finding.jvmError() != null) {
            text.append(' ').append(consequence(finding.jvmError()));
        }
        for (String advice : explanation.adviceIn(terms)) {
            text.append(' ').append(advice).append(advice.endsWith(".") ? "" : ".");
        }
        if (cause != null) {
            cause.reasons().forEach(reason -> text.append(' ').append(reason));
        }
        for (String arrival : DependencyPaths.of(List.of(finding))) {
            text.append(' ').append(arrival).append('.');
        }
        if (!explanation.chain().isEmpty()) {
            text.append(" Reached from ")
                    .append(String.join(" -> ", explanation.chain()))
                    .append('.');
        }
        return shortened(Printable.of(text.toString()));
    }

    private String whoDisagrees() {
        Parties parties = Parties.of(finding);
        String origin = parties.subject();
        if (origin == null) {
            return "";
        }
        if (parties.other() == null) {
            return (finding.is(Rule.BROKEN_SERVICE_PROVIDER) ? " It is listed in " : " It is in ") + origin + ".";
        }
        return (origin.endsWith("/") ? " The code in " : " ") + origin + " disagrees with "
                + Parties.asNoun(parties.other()) + ".";
    }

    String consequence(String jvmError) {
        boolean onClients = isChange && finding.target() == null;
        return (onClients ? "Code that was compiled before can fail with " : "If it runs, it fails with ") + jvmError
                + ".";
    }

    static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= MAX_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_TEXT)) + "...";
    }

    /** Hosts refuse a finding without a file, so in a report that was never located its source or jar serves. */
    public Place place() {
        Location subject = finding.subject();
        Place located = subject.place();
        if (located != null) {
            return located;
        }
        return subject.source() == null
                ? new Place(withinRoot(Objects.requireNonNullElse(subject.origin(), "")), 0)
                : new Place(withinRoot(subject.source()), Objects.requireNonNullElse(subject.line(), 0));
    }

    /** Line 1 stands for a file as a whole. */
    public int line() {
        return Math.max(1, place().line());
    }

    /** Whether the line is the subject's own, and not one that many findings share for want of a source. */
    public boolean isOnSource() {
        return finding.subject().position().standIn() == null && place().hasLine();
    }

    /** A class names its own source file, so that name is kept from leaving the root. */
    public static String withinRoot(String path) {
        StringJoiner kept = new StringJoiner("/").setEmptyValue("unknown");
        for (String segment : path.split("/", -1)) {
            if (!segment.isEmpty() && !segment.equals(".") && !segment.equals("..")) {
                kept.add(segment);
            }
        }
        return kept.toString();
    }
}
