package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MemberInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.linkage.Fault;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signs that a package is present only in part, because the jar with the rest of it was not given. */
final class PartialPackages {
    /** A guest has at most this many classes among those of another publisher. */
    private static final int FEW_CLASSES = 10;

    /** One or two classes get lost by accident. From this many on, they are taken to lie in another jar. */
    private static final int SEVERAL_CLASSES = 3;

    private static final Pattern CLASS_IN_DESCRIPTOR = Pattern.compile("L([^;]+);");

    private final Program program;

    /** By jar and package, the classes that its code and its supertypes lack there. */
    private final Map<Origin, Map<String, Set<String>>> lacking = new HashMap<>();

    private final Map<Origin, Map<String, Long>> namespaceSizes = new HashMap<>();
    private final Map<Origin, Set<String>> partialPackages = new HashMap<>();

    PartialPackages(Program program, List<Fault> faults) {
        this.program = program;
        for (Fault fault : faults) {
            if (fault.rule() == Rule.MISSING_CLASS) {
                lacking.computeIfAbsent(fault.origin(), jar -> new HashMap<>())
                        .computeIfAbsent(Names.packageOf(fault.targetClass()), name -> new HashSet<>())
                        .add(fault.targetClass());
            }
        }
    }

    boolean isInSplitPackage(Fault fault) {
        LinkedClass user = Objects.requireNonNull(fault.site().type());
        String missing = fault.targetClass();
        Origin jar = user.origin();
        if (!holdersOutsideJdk(fault).contains(jar)) {
            return false;
        }
        // An uber-jar holds every package; the user's former jar is taken to be its own package alone.
        if (program.ownership().isMixed(jar)) {
            return !user.isOwn() && user.packageName().equals(Names.packageOf(missing));
        }
        return !user.isOwn() || isInForeignNamespace(jar, missing);
    }

    /** A library puts a class into another's package to get at what is not public, and lacks the rest like anyone. */
    boolean hasOnlyGuests(Fault fault) {
        String missing = fault.targetClass();
        Set<Origin> holders = holdersOutsideJdk(fault);
        return !holders.isEmpty()
                && holders.stream()
                        .allMatch(jar -> lacking.getOrDefault(jar, Map.of()).containsKey(Names.packageOf(missing))
                                && sizeOfNamespace(jar, missing) <= FEW_CLASSES
                                && isInForeignNamespace(jar, missing));
    }

    /** Whether a jar that is no application came with no class path, and lacks several classes of that package. */
    boolean isScannedWithoutTheRest(Fault fault) {
        String missing = fault.targetClass();
        Origin jar = fault.origin();
        return program.origins().stream().allMatch(origin -> origin.role() == Origin.Role.INPUT)
                && holdersOutsideJdk(fault).equals(Set.of(jar))
                && jar.launch().mainClass().isEmpty()
                && program.isAbsent(topLevelOf(missing))
                && partialPackages.computeIfAbsent(jar, this::partialPackagesOf).contains(Names.packageOf(missing));
    }

    private Set<String> partialPackagesOf(Origin jar) {
        Stream<String> declared = program.classes().stream()
                .filter(type -> type.origin() == jar)
                .<MemberInfo>flatMap(type -> type.info().members())
                .flatMap(member ->
                        CLASS_IN_DESCRIPTOR.matcher(member.descriptor().text()).results())
                .map(match -> match.group(1));
        Stream<String> used =
                lacking.getOrDefault(jar, Map.of()).values().stream().flatMap(Set::stream);
        Map<String, Long> absent = Stream.concat(declared, used)
                .map(PartialPackages::topLevelOf)
                .distinct()
                .filter(program::isAbsent)
                .collect(Collectors.groupingBy(Names::packageOf, HashMap::new, Collectors.counting()));
        absent.values().removeIf(count -> count < SEVERAL_CLASSES);
        return absent.keySet();
    }

    private static String topLevelOf(String className) {
        int nested = className.indexOf('$', className.lastIndexOf('/') + 2);
        return nested < 0 ? className : className.substring(0, nested);
    }

    private Set<Origin> holdersOutsideJdk(Fault fault) {
        String packageName = Names.packageOf(fault.targetClass());
        return program.jdk().findPackage(packageName) == null ? fault.holdersOf(packageName, program) : Set.of();
    }

    /** Own code that lacks a class of its own has lost it; only another publisher's package can be split. */
    private boolean isInForeignNamespace(Origin jar, String missing) {
        return sizeOfNamespace(jar, missing) * 2 <= jar.classes().size();
    }

    private long sizeOfNamespace(Origin jar, String className) {
        return namespaceSizes
                .computeIfAbsent(
                        jar,
                        origin -> origin.classes().keySet().stream()
                                .collect(Collectors.groupingBy(Ownership::namespaceOf, Collectors.counting())))
                .getOrDefault(Ownership.namespaceOf(className), 0L);
    }
}
