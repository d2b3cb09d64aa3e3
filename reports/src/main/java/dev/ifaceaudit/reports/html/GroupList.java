package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.html.Sections.Section;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.DependencyPaths;
import dev.ifaceaudit.reports.wording.JavaNotation;
import dev.ifaceaudit.reports.wording.ModuleWords;
import dev.ifaceaudit.reports.wording.ObservedWords;
import dev.ifaceaudit.wording.Terms;
import java.util.List;

/** Lists the findings and changes. Most groups start closed, and a browser does not lay out what is in those. */
final class GroupList {
    private static final int MAX_OPEN = 3;

    private GroupList() {}

    static void write(Sections outline, Terms terms, Markup html) {
        for (Section section : outline.sections()) {
            html.open(section.gates() ? "section.groups" : "section.groups.settled")
                    .add("h2", section.title());
            if (!section.gates()) {
                html.add("p.hint", "These do not count towards the verdict.");
            }
            int index = 0;
            for (Group group : section.groups()) {
                writeGroup(
                        group,
                        outline.listedOf(group),
                        section.gates() && group.severity() != Severity.NOTE && index < MAX_OPEN,
                        terms,
                        html);
                index++;
            }
            html.end();
        }
        html.open("div.empty.card", "id", "no-match", "hidden", "").add("h2", "Nothing matches");
        html.add("p", "Try fewer words, or clear the filters.").end();
    }

    private static void writeGroup(Group group, List<Finding> listed, boolean open, Terms terms, Markup html) {
        String severity = group.severity().id();
        html.open(
                "details.group.card." + severity,
                "id",
                group.id(),
                "data-rule",
                group.rule(),
                "open",
                open ? "" : null);
        html.open("summary").add("span.badge", severity).text(" ").open("h3");
        html.add("code.rule", group.rule()).text(" ");
        Sentences.write(group.headline(), html);
        html.close().text(" ").add("span.tally", Counts.number(listed.size())).end();
        html.open("p.meaning").text(String.join(" ", group.meaning()));
        ModuleWords.of(group.findings()).ifPresent(modules -> html.text(" Found in " + modules + "."));
        if (Rule.byId(group.rule()).isPresent()) {
            html.text(" ").add("a", "About this rule", "href", "#" + RuleHelp.anchorOf(group.rule()));
        }
        html.end();
        if (!group.advice(terms).isEmpty()) {
            html.open("div.advice").add("h4", "What to do");
            writeSentences(group.advice(terms), html);
            html.end();
        }
        List<String> arrivals = DependencyPaths.of(group.findings());
        if (!arrivals.isEmpty()) {
            html.open("div.meaning");
            arrivals.forEach(sentence -> html.add("p", sentence).newline());
            html.end();
        }
        if (listed.size() < group.findings().size()) {
            html.add("p.meaning", "Only the first " + Counts.number(listed.size()) + " are listed.");
        }
        html.open("ul.findings");
        boolean first = true;
        for (Finding finding : listed) {
            writeFinding(finding, group.adviceFor(finding, terms), first, html);
            first = false;
        }
        html.close().end();
    }

    private static void writeFinding(Finding finding, List<String> advice, boolean first, Markup html) {
        Explanation explanation = finding.explanation();
        html.open(
                "li",
                "data-severity",
                finding.severity().id(),
                "data-state",
                finding.state() == null ? null : finding.state().id(),
                "data-from",
                finding.subject().origin(),
                "data-to",
                Artifact.nameOf(explanation.conflictsWith()));
        html.open("p");
        Sentences.write(finding.message(), html);
        html.end();
        writePlace(finding.subject(), html);
        ObservedWords.occasion(finding).ifPresent(occasion -> html.add("p.aside", "Seen " + occasion));
        if (explanation.lowered() != null) {
            html.open("p.aside").text("Lowered: ");
            Sentences.write(explanation.lowered().reason(), html);
            html.end();
        }
        if (!advice.isEmpty()) {
            html.open("div.aside");
            writeSentences(advice, html);
            html.close();
        }
        writeChain(explanation.chain(), first, html);
        html.end();
    }

    private static void writePlace(Location place, Markup html) {
        String file = JavaNotation.fileAndLine(place);
        if (file != null) {
            html.open("p.aside").add("code.place", file);
            html.text(place.origin() == null ? "" : " in " + place.origin()).end();
        }
    }

    private static void writeChain(List<String> chain, boolean open, Markup html) {
        if (chain.isEmpty()) {
            return;
        }
        html.open("details.chain", "open", open ? "" : null);
        html.add("summary", "Reached in " + Counts.of(chain.size(), "step"))
                .newline()
                .open("ol");
        for (String step : chain) {
            html.open("li");
            Sentences.write(step, html);
            html.end();
        }
        html.close().close();
    }

    private static void writeSentences(List<String> sentences, Markup html) {
        for (String sentence : sentences) {
            html.open("p");
            Sentences.write(sentence, html);
            html.end();
        }
    }
}
