package dev.ifaceaudit.sources;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The types that lie directly within a type or a file, in the order of the source. */
final class NestedTypes {
    private final List<Outline.Type> all = new ArrayList<>();
    private final Map<String, List<Outline.Type>> byName = new HashMap<>();

    void add(Outline.Type type) {
        all.add(type);
        byName.computeIfAbsent(type.name(), unused -> new ArrayList<>()).add(type);
    }

    List<Outline.Type> all() {
        return all;
    }

    /** Anonymous classes have the empty name. */
    List<Outline.Type> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** Those with the longest name that a binary name starts with. A name may hold a dollar sign itself. */
    List<Outline.Type> leading(String binaryName) {
        for (int end = binaryName.length(); end >= 0; end = binaryName.lastIndexOf('$', end - 1)) {
            List<Outline.Type> found = named(binaryName.substring(0, end));
            if (end > 0 && !found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }
}
