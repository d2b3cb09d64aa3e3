package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.Android;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Nesting;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import dev.ifaceaudit.text.TextFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The signs that code expects a class to be missing although its package is there. */
final class OptionalClasses {
    private final Program program;
    private final Map<Origin, Set<String>> caught = new HashMap<>();
    private final Map<Origin, Set<String>> generated = new HashMap<>();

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
        return probes(userOf(fault), fault);
    }

    /** The same for a class around it, if other packages cannot get at the nested class. */
    boolean isProbedByOuterClass(Fault fault) {
        Set<LinkedClass> seen = new HashSet<>();
        for (LinkedClass type = hiderOf(userOf(fault)); type != null && seen.add(type); type = hiderOf(type)) {
            if (probes(type, fault)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable LinkedClass hiderOf(LinkedClass type) {
        Nesting nesting = type.info().nesting();
        String outer = nesting.outer();
        boolean exposed = nesting.kind() == Nesting.Kind.MEMBER
                && (nesting.declaredAccess() & (Flags.PUBLIC | Flags.PROTECTED)) != 0;
        return outer == null || exposed ? null : program.find(type, outer);
    }

    private boolean probes(LinkedClass type, Fault fault) {
        String packageName = Names.packageOf(fault.targetClass());
        return type.info().methods().allCode().references().stream()
                .anyMatch(reference -> ClassProbes.isProbe(type, reference, packageName, program));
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

    /** Whether the user's aar, or one that holds the package, lists the resources that this class is made from. */
    boolean isMadeFromResources(Fault fault) {
        String missing = fault.targetClass();
        String simpleName = missing.substring(missing.lastIndexOf('/') + 1);
        return Stream.concat(Stream.of(fault.origin()), program.holdersOf(Names.packageOf(missing)).stream())
                .anyMatch(jar -> generated
                        .computeIfAbsent(jar, OptionalClasses::generatedFor)
                        .contains(simpleName));
    }

    private static Set<String> generatedFor(Origin jar) {
        Entry symbols = jar.resources().get(Android.SYMBOLS);
        return symbols == null ? Set.of() : Android.classesMadeFrom(TextFile.decode(symbols.read()));
    }

    private boolean isInJdkPackage(String className) {
        return program.jdk().findPackage(Names.packageOf(className)) != null;
    }

    private static LinkedClass userOf(Fault fault) {
        return Objects.requireNonNull(fault.site().type());
    }
}
