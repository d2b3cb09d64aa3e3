package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.reports.wording.Counts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The controls that narrow the list. They offer only values that occur, and {@code findings.js} works them. */
final class FilterBar {
    private FilterBar() {}

    static void write(List<Finding> findings, Markup html) {
        html.open("form.filters.scripted", "id", "filters", "role", "search", "autocomplete", "off");
        html.open("div.controls");
        String hint = "Search classes, members, files";
        html.single(
                "input",
                "type",
                "search",
                "name",
                "text",
                "aria-label",
                hint,
                "placeholder",
                hint,
                "aria-keyshortcuts",
                "/");
        writeSeverities(findings, html);
        writeChoice("rule", findings, finding -> Stream.of(finding.rule()), html);
        writeChoice(
                "state", findings, finding -> Stream.ofNullable(finding.state()).map(state -> state.id()), html);
        writeChoice(
                "jar",
                findings,
                finding -> Stream.of(
                        finding.subject().origin(),
                        Artifact.nameOf(finding.explanation().conflictsWith())),
                html);
        html.end().open("div.status");
        html.add("span", "", "id", "matches", "role", "status", "tabindex", "-1");
        html.add("button", "", "id", "pair", "type", "button", "title", "Show all pairs again", "hidden", "");
        html.add("button.link", "Clear filters", "id", "clear", "type", "button", "hidden", "");
        html.add("button.link", "Expand all", "id", "expand", "type", "button");
        html.add("button.link", "Collapse all", "id", "collapse", "type", "button");
        html.close().end();
    }

    /** The severities count what the verdict counts. Each state that it leaves out has a box of its own. */
    private static void writeSeverities(List<Finding> findings, Markup html) {
        html.open("div.severities", "role", "group", "aria-label", "Severity");
        for (Severity severity : Severity.values()) {
            int count = (int) findings.stream()
                    .filter(it -> it.gates() && it.severity() == severity)
                    .count();
            if (count > 0) {
                writeBox(severity.id(), severity.id(), Counts.of(count, severity.id()), html);
            }
        }
        for (State state : State.values()) {
            int count = (int) findings.stream()
                    .filter(it -> !it.gates() && it.state() == state)
                    .count();
            if (count > 0) {
                writeBox("accepted", state.id(), Counts.number(count) + " " + state.id(), html);
            }
        }
        html.close();
    }

    private static void writeBox(String tone, String value, String label, Markup html) {
        html.open("label." + tone);
        html.single("input", "type", "checkbox", "name", "severity", "value", value, "checked", "");
        html.text(label).close();
    }

    private static void writeChoice(
            String name, List<Finding> findings, Function<Finding, Stream<String>> valuesOf, Markup html) {
        Map<String, Integer> counts = new TreeMap<>();
        for (Finding finding : findings) {
            valuesOf.apply(finding)
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(it -> counts.merge(it, 1, Integer::sum));
        }
        html.open("select", "name", name, "aria-label", "Filter by " + name, "hidden", counts.isEmpty() ? "" : null);
        html.add("option", "All " + name + "s", "value", "");
        counts.forEach((value, count) -> html.add("option", value + " (" + Counts.number(count) + ")", "value", value));
        html.end();
    }
}
