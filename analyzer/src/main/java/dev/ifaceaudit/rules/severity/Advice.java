package dev.ifaceaudit.rules.severity;

import dev.ifaceaudit.bytecode.ClassParser;
import dev.ifaceaudit.bytecode.Depth;
import dev.ifaceaudit.bytecode.Symbols;
import dev.ifaceaudit.findings.JarNames;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.EmbeddedPom;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.MaskedCopy;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.MemberInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says what to do about a fault, from what the jars tell about themselves. For one thread. */
final class Advice {
    private final Map<Origin, Map<String, String>> declaredVersions = new HashMap<>();
    private final Map<String, List<MaskedCopy>> maskedCopies = new HashMap<>();
    private final IdentityHashMap<MaskedCopy, Optional<ClassInfo>> maskedClasses = new IdentityHashMap<>();

    Advice(Program program) {
        for (MaskedCopy copy : program.maskedCopies()) {
            maskedCopies
                    .computeIfAbsent(copy.winner().name(), name -> new ArrayList<>())
                    .add(copy);
        }
    }

    List<String> on(Fault fault, boolean own) {
        if (!fault.hint().isEmpty()) {
            return List.of(fault.hint());
        }
        String masking = masking(fault);
        if (masking != null) {
            return List.of(masking);
        }
        List<String> advice = new ArrayList<>(List.of(remedy(fault, own)));
        Origin jar = fault.origin();
        Origin other = fault.conflictsWith();
        String version = other == null || other == jar ? null : builtAgainst(jar, other);
        if (version != null) {
            advice.add(jar + " was built against " + version + ".");
        }
        List<String> involved = furtherJars(fault);
        if (!involved.isEmpty()) {
            advice.add("Supertypes also come from " + String.join(", ", involved)
                    + ", where the version may be the wrong one.");
        }
        return advice;
    }

    private static String remedy(Fault fault, boolean own) {
        Origin jar = fault.origin();
        Origin other = fault.conflictsWith();
        if (fault.site() instanceof Site.Provider provider) {
            return "Correct " + ServiceFile.FOLDER + provider.file().service() + " in " + jar
                    + (own ? ", or the provider." : ", or use a version of that jar in which it is right.");
        }
        if (other == null) {
            String replacement = DroppedPackages.replacementFor(fault.targetClass());
            if (replacement != null) {
                return "The JDK no longer ships this API: add " + replacement + " to the class path.";
            }
            return DroppedPackages.contains(fault.targetClass())
                    ? "The JDK no longer has this package: use a version of " + jar + " that does without it."
                    : "Give the scan the libraries that the code runs with, by --classpath or --classpath-file.";
        }
        if (other.role() == Origin.Role.JDK) {
            return (own ? "Rebuild " + jar + " for " : "Use a version of " + jar + " that supports ") + other
                    + "; if another JDK will run it, name that with --jdk.";
        }
        if (other == jar) {
            return "The classes in " + jar + " were not compiled together: rebuild it from clean, and if it merges"
                    + " several jars, align their versions.";
        }
        return own
                ? "Recompile " + jar + " against " + other + ", or run it with the version that it was built against."
                : "Use versions of " + jar + " and " + other + " that belong together: upgrade the older one.";
    }

    /** Says so if a later jar has a copy of the class that would have done. */
    private @Nullable String masking(Fault fault) {
        List<LinkedClass> suspects = new ArrayList<>();
        LinkedClass examined = fault.site() instanceof Site.Call call ? call.type() : fault.examined();
        if (examined != null) {
            suspects.add(examined);
            suspects.addAll(examined.supertypes());
        }
        for (LinkedClass suspect : suspects) {
            for (MaskedCopy copy : maskedCopies.getOrDefault(suspect.name(), List.of())) {
                if (read(copy).filter(info -> wouldDo(info, suspect, fault)).isPresent()) {
                    return copy.origin() + " has a copy of " + suspect + " that "
                            + (fault.target().member() == null ? "fits" : "has this member as expected") + ", but "
                            + suspect.origin() + " comes first on the class path: remove it, or put it after.";
                }
            }
        }
        return null;
    }

    private static boolean wouldDo(ClassInfo copy, LinkedClass winner, Fault fault) {
        String name = fault.target().member();
        String descriptor = fault.target().descriptor();
        if (name == null || descriptor == null || copy.isInterface() != winner.isInterface()) {
            return winner == fault.examined()
                    && (copy.access() != winner.info().access()
                            || !copy.directSupertypes().equals(winner.info().directSupertypes()));
        }
        MemberKey key = MemberKey.of(name, descriptor);
        MemberInfo there = copy.member(key);
        MemberInfo here = winner.info().member(key);
        return there != null
                && (here == null || here.access() != there.access())
                && !(fault.site() instanceof Site.Call && there.isAbstract());
    }

    private Optional<ClassInfo> read(MaskedCopy copy) {
        return maskedClasses.computeIfAbsent(
                copy,
                key -> Optional.ofNullable(new ClassParser(new Symbols())
                        .parse(key.entry().read(), Depth.HEADERS)
                        .info()));
    }

    /** The artifact and version of {@code other} as the POM in {@code jar} declares it, if that is not the one in use. */
    private @Nullable String builtAgainst(Origin jar, Origin other) {
        Map<String, String> versions = declaredVersions.computeIfAbsent(jar, origin -> {
            List<EmbeddedPom> poms = EmbeddedPom.in(origin);
            return poms.stream()
                    .filter(pom -> poms.size() == 1 || pom.artifactId().equals(JarNames.withoutVersion(origin.name())))
                    .findFirst()
                    .map(EmbeddedPom::dependencyVersions)
                    .orElse(Map.of());
        });
        List<String> artifacts = new ArrayList<>(List.of(JarNames.withoutVersion(other.name())));
        EmbeddedPom.in(other).forEach(pom -> artifacts.add(pom.artifactId()));
        for (String artifact : artifacts) {
            String version = versions.get(artifact);
            if (version != null && !other.name().equals(artifact + "-" + version + ".jar")) {
                return artifact + " " + version;
            }
        }
        return null;
    }

    /** A member that is not found, or not implemented, could have been in any class above. */
    private static List<String> furtherJars(Fault fault) {
        boolean inherited = fault.rule() == Rule.MISSING_METHOD
                || fault.rule() == Rule.MISSING_FIELD
                || fault.rule() == Rule.NOT_A_SUBTYPE;
        LinkedClass type = fault.site() instanceof Site.Call call ? call.type() : inherited ? fault.examined() : null;
        if (type == null || MemberKey.CONSTRUCTOR.equals(fault.target().member())) {
            return List.of();
        }
        return type.supertypes().stream()
                .filter(above -> !above.isJdk() && !(above.isInterface() && fault.site() instanceof Site.Call))
                .map(LinkedClass::origin)
                .filter(origin -> origin != fault.origin() && origin != fault.conflictsWith())
                .map(Origin::name)
                .distinct()
                .toList();
    }
}
