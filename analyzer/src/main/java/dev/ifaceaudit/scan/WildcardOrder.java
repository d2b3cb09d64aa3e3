package dev.ifaceaudit.scan;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.bytecode.ClassFile;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.input.Expansion;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.MaskedCopy;
import dev.ifaceaudit.wording.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Java takes the jars of {@code lib/*} in the folder's order, which varies from one disk to the next. Where two of them
 * are versions of one library, the program has to link whichever comes first.
 */
final class WildcardOrder {
    /** Each order costs a part of a scan. With more hidden jars than this, several come to the front at once. */
    private static final int MOST_ORDERS = 8;

    /** A jar, and the earlier one of the same wildcard that hides it. */
    private record Rivals(Expansion wildcard, Origin first, Origin hidden) {}

    private WildcardOrder() {}

    /** The problems of the sorted order, with the errors that only another order has. */
    static List<Problem> addErrors(Workspace workspace, List<Problem> sorted) {
        List<Rivals> rivals = rivalsIn(workspace);
        if (rivals.isEmpty()) {
            return sorted;
        }
        List<Problem> problems = new ArrayList<>(sorted);
        Set<List<String>> errors = new HashSet<>();
        sorted.stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .forEach(problem -> errors.add(keyOf(problem)));
        for (int order = 0; order < Math.min(rivals.size(), MOST_ORDERS); order++) {
            List<Origin> origins = new ArrayList<>(workspace.program().origins());
            List<Phrase> swaps = new ArrayList<>();
            for (int i = order; i < rivals.size(); i += MOST_ORDERS) {
                Rivals pair = rivals.get(i);
                origins.remove(pair.hidden());
                origins.add(origins.indexOf(pair.first()), pair.hidden());
                swaps.add(Phrase.of("This happens if " + pair.hidden() + " comes before " + pair.first()
                        + ": java takes the jars of " + pair.wildcard().text()
                        + " in the folder's order, which varies."));
            }
            LinkageProblems.Started reordered =
                    LinkageProblems.start(workspace.reordered(origins), workspace.workers(), workspace.request());
            for (Problem problem : reordered.problems().get()) {
                if (problem.severity() == Severity.ERROR && errors.add(keyOf(problem))) {
                    problems.add(problem.with(problem.explanation().withAdviceFirst(swaps)));
                }
            }
        }
        problems.removeIf(problem -> problem.severity() != Severity.ERROR && errors.contains(keyOf(problem)));
        return problems;
    }

    private static List<Rivals> rivalsIn(Workspace workspace) {
        Map<@Nullable Path, Expansion> wildcards = new HashMap<>();
        for (Expansion wildcard : workspace.request().expansions()) {
            wildcard.jars()
                    .forEach(jar -> wildcards.putIfAbsent(Artifact.at(jar, null).file(), wildcard));
        }
        Map<List<Origin>, List<MaskedCopy>> byPair = new LinkedHashMap<>();
        for (MaskedCopy copy : wildcards.isEmpty()
                ? List.<MaskedCopy>of()
                : workspace.program().maskedCopies()) {
            byPair.computeIfAbsent(List.of(copy.winner().origin(), copy.origin()), pair -> new ArrayList<>())
                    .add(copy);
        }
        List<Rivals> rivals = new ArrayList<>();
        byPair.forEach((pair, copies) -> {
            Origin first = pair.get(0);
            Origin hidden = pair.get(1);
            Expansion wildcard = wildcards.get(hidden.artifact().file());
            if (wildcard != null
                    && first.role() == Origin.Role.LIBRARY
                    && wildcard.equals(wildcards.get(first.artifact().file()))
                    && areVersions(first, hidden, copies)) {
                rivals.add(new Rivals(wildcard, first, hidden));
            }
        });
        return rivals;
    }

    /** A library that was renamed still has most of its classes. Equal copies make no difference. */
    private static boolean areVersions(Origin first, Origin hidden, List<MaskedCopy> copies) {
        boolean sameName = first.artifact()
                .jarName()
                .artifactId()
                .equals(hidden.artifact().jarName().artifactId());
        return (sameName
                        || copies.size() * 2
                                >= Math.min(
                                        first.classes().size(), hidden.classes().size()))
                && copies.stream()
                        .anyMatch(copy ->
                                !ClassFile.areIdentical(copy.winner().file().entry(), copy.entry()));
    }

    private static List<String> keyOf(Problem problem) {
        return List.of(
                problem.rule(),
                problem.subject().symbol(),
                Objects.requireNonNull(problem.target()).symbol());
    }
}
