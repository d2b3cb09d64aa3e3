package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Counts;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Two jars that disagree.
 *
 * @param from the jar with the classes at fault
 * @param to the jar or JDK that they do not fit
 * @param accepted whether all their findings are unchanged since a baseline or an earlier release
 * @param severity the worst between the two, of the new findings if there are any
 * @param count how many findings are that bad
 * @param anchor the first group that has one of those
 */
record Edge(String from, String to, boolean accepted, Severity severity, int count, String anchor) {
    /** What is new comes before what is accepted, and then the worst first. */
    static final Comparator<Edge> BY_URGENCY =
            Comparator.comparing(Edge::accepted).thenComparing(Edge::severity);

    /** The most urgent first. What is fixed is no longer a disagreement. */
    static List<Edge> allIn(List<Group> groups) {
        Map<List<String>, Edge> byPair = new LinkedHashMap<>();
        for (Group group : groups) {
            for (Finding finding : group.findings()) {
                String from = finding.subject().origin();
                String to = Artifact.nameOf(finding.explanation().conflictsWith());
                if (from != null && to != null && !from.equals(to) && !finding.isGone()) {
                    Edge edge = new Edge(from, to, !finding.gates(), finding.severity(), 1, group.id());
                    byPair.merge(List.of(from, to), edge, Edge::plus);
                }
            }
        }
        return byPair.values().stream()
                .sorted(BY_URGENCY.thenComparingInt(edge -> -edge.count))
                .toList();
    }

    /** {@code 2 errors}, or {@code 2 unchanged errors}. */
    String tally() {
        return Counts.of(count, (accepted ? "unchanged " : "") + severity.id());
    }

    private Edge plus(Edge other) {
        int order = BY_URGENCY.compare(this, other);
        if (order == 0) {
            return new Edge(from, to, accepted, severity, count + other.count, anchor);
        }
        return order < 0 ? this : other;
    }
}
