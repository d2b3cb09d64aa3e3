package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.findings.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Edges of one urgency that share a jar, the hub. A graph that is cut into fans has no crossing lines however many jars
 * there are, and the hub is usually the jar at the wrong version.
 *
 * @param inward whether the edges end at the hub, or start there
 */
record Fan(String hub, boolean inward, List<Edge> edges) {
    /** A taller fan would put its hub out of sight of its ends. */
    static final int MAX_EDGES = 10;

    private record Hub(String jar, boolean inward) {}

    /** Every edge in one fan: the most urgent first, and among equals the jar with the most edges first. */
    static List<Fan> covering(List<Edge> edges) {
        List<Fan> fans = new ArrayList<>();
        Map<Edge, Set<Edge>> byUrgency = new TreeMap<>(Edge.BY_URGENCY);
        edges.forEach(edge ->
                byUrgency.computeIfAbsent(edge, unused -> new LinkedHashSet<>()).add(edge));
        for (Set<Edge> left : byUrgency.values()) {
            while (!left.isEmpty()) {
                Fan widest = widestIn(left);
                widest.edges.forEach(left::remove);
                fans.addAll(widest.inEvenParts());
            }
        }
        return fans;
    }

    Severity severity() {
        return edges.get(0).severity();
    }

    boolean accepted() {
        return edges.get(0).accepted();
    }

    private List<Fan> inEvenParts() {
        int parts = (edges.size() + MAX_EDGES - 1) / MAX_EDGES;
        return IntStream.range(0, parts)
                .mapToObj(part -> edges.subList(edges.size() * part / parts, edges.size() * (part + 1) / parts))
                .map(some -> new Fan(hub, inward, some))
                .toList();
    }

    private static Fan widestIn(Set<Edge> edges) {
        Map<Hub, List<Edge>> byHub = new LinkedHashMap<>();
        for (Edge edge : edges) {
            byHub.computeIfAbsent(new Hub(edge.to(), true), unused -> new ArrayList<>())
                    .add(edge);
            byHub.computeIfAbsent(new Hub(edge.from(), false), unused -> new ArrayList<>())
                    .add(edge);
        }
        return byHub.entrySet().stream()
                .map(entry -> new Fan(entry.getKey().jar(), entry.getKey().inward(), entry.getValue()))
                .max(Comparator.comparingInt(fan -> fan.edges.size()))
                .orElseThrow();
    }
}
