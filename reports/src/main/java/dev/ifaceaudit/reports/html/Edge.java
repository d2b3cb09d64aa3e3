package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Two jars that disagree.
 *
 * @param from the jar with the classes at fault
 * @param to the jar or JDK that they do not fit
 * @param severity the worst between the two
 * @param count how many findings are that bad
 * @param anchor the first group that has one of those
 */
record Edge(String from, String to, Severity severity, int count, String anchor) {

    /** Worst first. What is fixed is no longer a disagreement. */
    static List<Edge> allIn(List<Group> groups) {
        Map<List<String>, Edge> byPair = new LinkedHashMap<>();
        for (Group group : groups) {
            for (Finding finding : group.findings()) {
                String from = finding.subject().origin();
                String to = Artifact.nameOf(finding.explanation().conflictsWith());
                if (from != null && to != null && !from.equals(to) && !finding.isGone()) {
                    byPair.merge(List.of(from, to), new Edge(from, to, finding.severity(), 1, group.id()), Edge::plus);
                }
            }
        }
        return byPair.values().stream()
                .sorted(Comparator.comparing(Edge::severity).thenComparingInt(edge -> -edge.count))
                .toList();
    }

    private Edge plus(Edge other) {
        if (severity == other.severity) {
            return new Edge(from, to, severity, count + other.count, anchor);
        }
        return severity.isAtLeast(other.severity) ? this : other;
    }
}
