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

/** The signs that code expects a class to be missing although its package is there. */
final class OptionalClasses {
    private final Program program;
    private final Map<Origin, Set<String>> caught = new HashMap<>();
    private final Map<Origin, Map<String, Integer>> namespaceSizes = new HashMap<>();

    OptionalClasses(Program program, List<Fault> faults) {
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

    boolean isCaughtInItsJar(Fault fault) {
        return caught.getOrDefault(fault.origin(), Set.of()).contains(fault.targetClass());
    }

    /** Whether the class at fault names, in a string, an absent class of the same package. */
    boolean isProbedByName(Fault fault) {
        String packageName = Names.packageOf(fault.targetClass());
        return userOf(fault).info().methods().stream()
                .flatMap(method -> method.body().references().stream())
                .anyMatch(reference -> reference.use() == Use.NAME
                        && !packageName.isEmpty()
                        && Names.packageOf(reference.owner()).equals(packageName)
                        && program.isAbsent(reference.owner()));
    }

    boolean isOfAnotherJdk(Fault fault) {
        return !userOf(fault).isOwn() && isInJdkPackage(fault.targetClass());
    }

    /** Modules of one release may do without each other, whereas mixed versions are a real fault. */
    static boolean isBetweenJarsOfOneVersion(Fault fault) {
        Origin holder = fault.conflictsWith();
        return holder != null
                && holder.artifact()
                        .jarName()
                        .version()
                        .equals(fault.origin().artifact().jarName().version());
    }

    boolean isInSplitPackage(Fault fault) {
        LinkedClass user = userOf(fault);
        String missing = fault.targetClass();
        Origin jar = user.origin();
        if (isInJdkPackage(missing)
                || !program.holdersOf(Names.packageOf(missing)).contains(jar)) {
            return false;
        }
        // An uber-jar holds every package; the user's former jar is taken to be its own package alone.
        if (program.ownership().isMixed(jar)) {
            return !user.isOwn() && user.packageName().equals(Names.packageOf(missing));
        }
        return !user.isOwn() || isInForeignNamespace(jar, missing);
    }

    /** Own code that lacks a class of its own has lost it; only another publisher's package can be split. */
    private boolean isInForeignNamespace(Origin jar, String missing) {
        Map<String, Integer> sizes = namespaceSizes.computeIfAbsent(jar, origin -> {
            Map<String, Integer> counts = new HashMap<>();
            origin.classes().keySet().forEach(name -> counts.merge(Ownership.namespaceOf(name), 1, Integer::sum));
            return counts;
        });
        return sizes.getOrDefault(Ownership.namespaceOf(missing), 0) * 2
                <= jar.classes().size();
    }

    private boolean isInJdkPackage(String className) {
        return program.jdk().findPackage(Names.packageOf(className)) != null;
    }

    private static LinkedClass userOf(Fault fault) {
        return Objects.requireNonNull(fault.site().type());
    }
}
