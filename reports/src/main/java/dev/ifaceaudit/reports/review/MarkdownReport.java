package dev.ifaceaudit.reports.review;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Causes;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.reports.wording.CauseWords;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.DependencyPaths;
import dev.ifaceaudit.reports.wording.ModuleWords;
import dev.ifaceaudit.reports.wording.ObservedWords;
import dev.ifaceaudit.reports.wording.Omitted;
import dev.ifaceaudit.reports.wording.ReleaseWords;
import dev.ifaceaudit.reports.wording.Symptom;
import dev.ifaceaudit.reports.wording.Tally.Column;
import dev.ifaceaudit.reports.wording.Tool;
import dev.ifaceaudit.reports.wording.Totals;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** GitHub-flavoured Markdown, for a job's summary or a comment: the verdict, then each cause, then each symptom. */
public final class MarkdownReport {
    /** With room for the last line, within the 65,536 characters of a comment and the 1 MiB of a summary. */
    private static final int MAX_BYTES = 60_000;

    private static final int MAX_VERBOSE_BYTES = 1_000_000;
    private static final int LISTED = 20;
    private static final int MAX_ADVICE = 4;
    private static final int MAX_STEPS = 12;

    private final Writer out;
    private final Terms terms;
    private final int listed;
    private final IdentityHashMap<Finding, Remark> remarks = new IdentityHashMap<>();
    private int room;

    private MarkdownReport(boolean verbose, Terms terms, Writer out) {
        this.terms = terms;
        this.out = out;
        listed = verbose ? Integer.MAX_VALUE : LISTED;
        room = verbose ? MAX_VERBOSE_BYTES : MAX_BYTES;
    }

    public static void write(Report report, ReportOptions options, Writer out) throws IOException {
        new MarkdownReport(options.verbose(), options.terms(), out).write(report);
    }

    private void write(Report report) throws IOException {
        ApiDiff api = report instanceof DiffReport diff ? diff.api() : null;
        ReleaseNotes release = api == null ? null : new ReleaseNotes(api, listed, this::append);
        // With consumers, the report is about their places and not about the release.
        ReleaseNotes notes = api != null && api.consumers().isEmpty() ? release : null;
        List<Remark> all = Remark.allOf(report, terms).stream()
                .filter(remark -> notes == null || !remark.isChange())
                .toList();
        all.forEach(remark -> remarks.put(remark.finding(), remark));
        append("## " + Tool.NAME + sides(report) + "\n\n**" + Markdown.text(Totals.of(report)) + "**\n");
        if (api != null && report instanceof DiffReport diff && diff.semver() != null) {
            append("\nThe changes call for " + ReleaseWords.article(api) + " **"
                    + diff.semver().id() + "** version.\n");
        }
        if (release != null) {
            release.writeVerdicts();
            release.writeGaps();
        }
        List<String> skipped = Omitted.sentences(report);
        for (String sentence : skipped.subList(0, Math.min(listed, skipped.size()))) {
            append("\n" + Markdown.text(sentence) + "\n");
        }
        if (skipped.size() > listed) {
            append("\nSkipped " + Counts.number(skipped.size() - listed) + " more.\n");
        }
        if (notes != null) {
            notes.writeArtifacts();
            notes.write(Column.BINARY);
            notes.write(Column.SOURCE);
        }
        for (Causes.Entry cause : CauseWords.worthTelling(report)) {
            append(sectionOn(cause));
        }
        if (!(report instanceof DiffReport) && CauseWords.mayBeRepaired(report)) {
            append("\n" + Markdown.code(terms.nameOf(Option.FIX))
                    + " searches for an edit of the dependencies that mends the errors.\n");
        }
        int shown = 0;
        for (Symptom symptom : Symptom.group(all.stream().map(Remark::finding).toList())) {
            shown += writeSection(symptom);
        }
        int total = all.size();
        if (api != null && notes != null) {
            notes.write(Column.DEPRECATED);
            notes.write(Column.ADDED);
            notes.write(Column.OTHER);
            shown += notes.shown();
            total += api.changes().size();
        }
        if (shown < total) {
            out.write("\nShown: the worst " + Counts.number(shown) + " of " + Counts.number(total)
                    + ". The JSON report lists all.\n");
        }
    }

    private String sectionOn(Causes.Entry entry) {
        Place place = entry.cause().place();
        List<String> reasons = entry.cause().reasons();
        return "\n### Cause: " + Markdown.text(CauseWords.headline(entry)) + "\n\n"
                + (place == null ? "" : "**Decided at:** " + Markdown.code(place.toString()) + "\n\n")
                + (reasons.isEmpty() ? "" : Markdown.text(String.join(" ", reasons)) + "\n\n")
                + "**What to do:** " + Markdown.text(String.join(" ", CauseWords.advice(entry, terms))) + "\n";
    }

    private static String sides(Report report) {
        return report instanceof DiffReport diff
                ? ": " + Markdown.code(diff.oldName()) + " to " + Markdown.code(diff.newName())
                : "";
    }

    /** How many findings there was room for. */
    private int writeSection(Symptom symptom) throws IOException {
        List<Finding> findings = symptom.findings();
        String opening = "\n### " + symptom.severity().id() + " " + Markdown.code(symptom.rule()) + ": "
                + Markdown.text(symptom.headline()) + "\n\n" + explanation(symptom) + "| Where | What |\n|---|---|\n";
        int shown = 0;
        while (shown < Math.min(listed, findings.size())
                && append((shown == 0 ? opening : "") + row(remarkOn(findings.get(shown))))) {
            shown++;
        }
        if (shown > 0 && shown < findings.size()) {
            append("| | and " + Counts.number(findings.size() - shown) + " more |\n");
        }
        return shown;
    }

    private String explanation(Symptom symptom) {
        StringBuilder text = new StringBuilder();
        if (!symptom.jvmErrors().isEmpty()) {
            text.append(Markdown.text(remarkOn(symptom.lead()).consequence(String.join(" or ", symptom.jvmErrors()))))
                    .append("\n\n");
        }
        List<String> advice = symptom.advice(terms).stream().limit(MAX_ADVICE).toList();
        if (!advice.isEmpty()) {
            text.append("**What to do:** ")
                    .append(Markdown.text(String.join(" ", advice)))
                    .append("\n\n");
        }
        List<String> chain = symptom.lead().explanation().chain();
        if (!chain.isEmpty()) {
            String steps = chain.size() <= MAX_STEPS
                    ? String.join(" → ", chain)
                    : String.join(" → ", chain.subList(0, MAX_STEPS - 1)) + " → ... → " + chain.get(chain.size() - 1);
            text.append("**Reached from:** ").append(Markdown.text(steps)).append("\n\n");
        }
        ModuleWords.of(symptom.findings())
                .ifPresent(modules -> text.append("**Found in:** ")
                        .append(Markdown.text(modules))
                        .append("\n\n"));
        for (String arrival : DependencyPaths.of(symptom.findings())) {
            text.append("**Dependency:** ").append(Markdown.text(arrival)).append("\n\n");
        }
        return text.toString();
    }

    private static String row(Remark remark) {
        Place place = remark.place();
        return "| " + Markdown.code(place.toString()) + " | "
                + Markdown.text(remark.finding().message()
                        + ObservedWords.occasion(remark.finding())
                                .map(occasion -> "; seen " + occasion)
                                .orElse(""))
                + " |\n";
    }

    private Remark remarkOn(Finding finding) {
        return Objects.requireNonNull(remarks.get(finding));
    }

    /** Once something does not fit, nothing does, so that no lesser finding takes the place of a worse one. */
    private boolean append(String text) throws IOException {
        room = Math.max(-1, room - text.getBytes(StandardCharsets.UTF_8).length);
        if (room >= 0) {
            out.write(text);
        }
        return room >= 0;
    }
}
