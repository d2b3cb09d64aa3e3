package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.Unchecked;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Gathers the classes for want of which a verdict stayed open. Safe for several threads. */
final class MissingClasses {
    private final Release before;
    private final Release after;
    private final Map<String, Set<String>> typesByMissingClass = new TreeMap<>();

    MissingClasses(Release before, Release after) {
        this.before = before;
        this.after = after;
    }

    synchronized void add(String missingClass, String type) {
        typesByMissingClass
                .computeIfAbsent(missingClass, name -> new TreeSet<>())
                .add(Names.binary(type));
    }

    /** Records what keeps the new release from knowing all supertypes of a class, and says whether anything does. */
    boolean recordIfIncomplete(String className, LinkedClass affected) {
        LinkedClass found = after.program().find(className);
        LinkedClass earlier = before.program().find(className);
        // A class that the release itself dropped is known to be gone.
        boolean isDropped = earlier != null && (earlier.isOwn() || earlier.isJdk());
        Set<String> missing = found != null ? found.missingSupertypes() : isDropped ? Set.of() : Set.of(className);
        missing.forEach(name -> add(name, affected.name()));
        return !missing.isEmpty();
    }

    synchronized List<Unchecked> unchecked() {
        for (Release release : List.of(before, after)) {
            for (Definition definition : release.program().definitions()) {
                if (definition.own() && definition.parsed().info() == null) {
                    add(definition.name(), definition.name());
                }
            }
        }
        List<Unchecked> all = new ArrayList<>();
        typesByMissingClass.forEach((name, types) -> all.add(
                new Unchecked(Names.binary(name), lacks(before, name), lacks(after, name), List.copyOf(types))));
        all.addAll(unread());
        all.sort(Comparator.comparing(Unchecked::missingClass));
        return all;
    }

    private List<Unchecked> unread() {
        Map<String, Unchecked> gaps = new TreeMap<>();
        for (Release release : List.of(before, after)) {
            release.unread().forEach((type, reason) -> {
                String name = type.toString();
                boolean inOld = release == before || gaps.containsKey(name);
                gaps.put(name, new Unchecked(name, inOld, release == after, List.of(name), reason));
            });
        }
        return List.copyOf(gaps.values());
    }

    private static boolean lacks(Release release, String className) {
        return release.program().find(className) == null;
    }
}
