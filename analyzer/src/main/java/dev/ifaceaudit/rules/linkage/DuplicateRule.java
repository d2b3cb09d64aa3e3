package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.bytecode.ClassFile;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.MaskedCopy;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.wording.Phrase;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Pairs of jars that define the same classes differently, so that their order decides what runs. */
public final class DuplicateRule {
    private DuplicateRule() {}

    public static List<Problem> check(Program program, Workers workers) {
        List<MaskedCopy> copies = program.maskedCopies().stream()
                .filter(copy -> !copy.winner().name().endsWith("package-info"))
                .filter(copy -> !(copy.origin().isOfContainer()
                        && copy.winner().origin().isOfContainer()))
                .toList();
        List<Boolean> differs = workers.map(copies, DuplicateRule::differs);
        Map<List<Origin>, SortedSet<String>> byPair = new LinkedHashMap<>();
        for (int i = 0; i < copies.size(); i++) {
            MaskedCopy copy = copies.get(i);
            if (differs.get(i)) {
                byPair.computeIfAbsent(List.of(copy.winner().origin(), copy.origin()), pair -> new TreeSet<>())
                        .add(Names.binary(copy.winner().name()));
            }
        }
        List<Problem> problems = new ArrayList<>();
        byPair.forEach((pair, names) -> {
            boolean hidesOwn =
                    names.stream().anyMatch(name -> program.ownership().isOwn(pair.get(1), Names.internal(name)));
            problems.add(problem(pair.get(0), pair.get(1), names, hidesOwn));
        });
        return problems;
    }

    private static boolean differs(MaskedCopy copy) {
        return !ClassFile.areIdentical(copy.winner().file().entry(), copy.entry());
    }

    private static Problem problem(Origin first, Origin masked, SortedSet<String> names, boolean hidesOwn) {
        int others = names.size() - 1;
        String classes =
                names.first() + (others == 0 ? "" : " and " + others + (others == 1 ? " more class" : " more classes"));
        String advice =
                "Keep one of " + first + " and " + masked + ", unless one is meant to replace classes of the other.";
        return new Problem(
                Rule.DUPLICATE_CLASS,
                first + " comes before " + masked + " and hides its different " + (others == 0 ? "copy" : "copies")
                        + " of " + classes,
                Location.ofClass(names.first(), masked.artifact()),
                Location.ofClass(names.first(), first.artifact()),
                Explanation.of(first.artifact(), List.of(Phrase.of(advice)), !hidesOwn));
    }
}
