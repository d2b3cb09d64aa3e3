package dev.ifaceaudit.scan;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The problems of several modules, each once. A fault between the same files is the same, wherever it was found. */
final class ModuleProblems {
    private final List<String> order;
    private final Map<List<?>, SortedMap<Integer, Problem>> sightings = new LinkedHashMap<>();

    /** The order of the modules is that in which a problem names them. */
    ModuleProblems(List<String> order) {
        this.order = order;
    }

    void add(String module, List<Problem> problems) {
        int index = order.indexOf(module);
        // Equal problems of one module stay apart, as they do in a scan of its class path.
        Map<List<?>, Integer> occurrences = new HashMap<>();
        for (Problem problem : problems) {
            List<?> fault = faultOf(problem);
            sightings
                    .computeIfAbsent(List.of(fault, occurrences.merge(fault, 1, Integer::sum)), key -> new TreeMap<>())
                    .put(index, problem);
        }
    }

    /** Each at its worst, with the modules in which it is that bad: one module may reach what another does not. */
    List<Problem> list() {
        List<Problem> problems = new ArrayList<>();
        for (SortedMap<Integer, Problem> byModule : sightings.values()) {
            Problem worst = Collections.min(
                    byModule.values(),
                    Comparator.comparing(Problem::severity)
                            .thenComparing(problem -> !problem.explanation().certain()));
            List<String> modules = byModule.entrySet().stream()
                    .filter(seen -> seen.getValue().severity() == worst.severity())
                    .map(seen -> order.get(seen.getKey()))
                    .toList();
            problems.add(worst.with(worst.explanation().inModules(modules)));
        }
        return problems;
    }

    private static List<?> faultOf(Problem problem) {
        Location target = problem.target();
        return Arrays.asList(
                problem.rule(),
                problem.subject().symbol(),
                target == null ? null : target.symbol(),
                problem.artifacts().toList(),
                problem.explanation().clause());
    }
}
