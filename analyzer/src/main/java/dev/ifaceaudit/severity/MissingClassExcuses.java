package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The signs that code expects a class to be missing although its package is there. */
final class MissingClassExcuses {
    private final Program program;
    private final Map<Origin, Set<String>> caught = new HashMap<>();
    private final Map<Origin, Map<String, Integer>> namespaceSizes = new HashMap<>();

    MissingClassExcuses(Program program, List<Fault> faults) {
        this.program = program;
        for (Fault fault : faults) {
            if (fault.rule() == Rule.MISSING_CLASS
                    && fault.site() instanceof Site.Code code
                    && fault.error().isIn(code.guard())) {
                caught.computeIfAbsent(fault.origin(), origin -> new HashSet<>())
                        .add(fault.targetClass());
            }
        }
    }

    /** Why a missing class is no sign of a jar at the wrong version, or null if it is one. */
    @Nullable
    String excuseFor(Fault fault) {
        LinkedClass user = Objects.requireNonNull(fault.site().type());
        String missing = fault.targetClass();
        String packageName = Names.packageOf(missing);
        if (caught.getOrDefault(user.origin(), Set.of()).contains(missing)) {
            return "its jar catches the absence of that class elsewhere";
        }
        if (probesByName(user, packageName)) {
            return "its class checks by name which version of that package it has";
        }
        if (program.jdk().findPackage(packageName) != null) {
            return user.isOwn() ? null : "libraries keep code for other versions of the JDK";
        }
        return isSplitPackage(user, missing) ? "its jar has a part of that package, and the rest is optional" : null;
    }

    private boolean probesByName(LinkedClass user, String packageName) {
        return user.info().methods().stream()
                .flatMap(method -> method.body().references().stream())
                .anyMatch(reference -> reference.use() == Use.NAME
                        && !packageName.isEmpty()
                        && Names.packageOf(reference.owner()).equals(packageName)
                        && program.isAbsent(reference.owner()));
    }

    private boolean isSplitPackage(LinkedClass user, String missing) {
        Origin jar = user.origin();
        if (!program.holdersOf(Names.packageOf(missing)).contains(jar)) {
            return false;
        }
        // An uber-jar holds every package; the user's former jar is taken to be its own package alone.
        if (program.ownership().isMixed(jar)) {
            return !user.isOwn() && user.packageName().equals(Names.packageOf(missing));
        }
        return !user.isOwn() || isGuest(jar, missing);
    }

    /** Own code that lacks a class of its own has lost it; it is a guest only in a package of somebody else's. */
    private boolean isGuest(Origin jar, String missing) {
        Map<String, Integer> sizes = namespaceSizes.computeIfAbsent(jar, origin -> {
            Map<String, Integer> counts = new HashMap<>();
            origin.classes().keySet().forEach(name -> counts.merge(Ownership.namespaceOf(name), 1, Integer::sum));
            return counts;
        });
        return sizes.getOrDefault(Ownership.namespaceOf(missing), 0) * 2
                <= jar.classes().size();
    }
}
