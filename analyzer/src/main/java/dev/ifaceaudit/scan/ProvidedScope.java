package dev.ifaceaudit.scan;

import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Use;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells which of a war's provided libraries can stand for its container. A build keeps one copy of each artifact, so a
 * library that both sides need is on the war's side alone, though the container has its own. A provided library that
 * needs such a one would not find it from a parent loader, and stays in the war's.
 */
final class ProvidedScope {
    private ProvidedScope() {}

    /** Those of the provided roots that need nothing but one another. The program has all in one loader. */
    static Set<Origin> selfContained(Program flat, Set<Origin> provided) {
        Map<Origin, Set<String>> needs = new HashMap<>();
        for (LinkedClass type : flat.classes()) {
            if (provided.contains(type.origin())) {
                Set<String> names = needs.computeIfAbsent(type.origin(), origin -> new HashSet<>());
                Stream.ofNullable(type.info().superName()).forEach(names::add);
                names.addAll(type.info().interfaces());
                type.info().methods().allCode().references().stream()
                        .filter(reference -> reference.use() != Use.NAME && reference.use() != Use.NAME_IN_TEXT)
                        .forEach(reference -> names.add(reference.owner()));
            }
        }
        Set<Origin> parent = new HashSet<>(provided);
        for (boolean shrinks = true; shrinks; ) {
            Set<String> there = new HashSet<>();
            parent.forEach(origin -> there.addAll(origin.classes().keySet()));
            shrinks = parent.removeIf(origin -> needs.getOrDefault(origin, Set.of()).stream()
                    .anyMatch(name -> !there.contains(name) && isOnClassPath(flat, name)));
        }
        return parent;
    }

    private static boolean isOnClassPath(Program program, String name) {
        LinkedClass type = program.find(name);
        return type != null && !type.isJdk();
    }
}
