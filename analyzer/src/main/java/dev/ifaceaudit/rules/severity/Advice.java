package dev.ifaceaudit.rules.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.ArrayList;
import java.util.List;

/** Says what to do about a fault, from what the jars tell about themselves. For one thread. */
final class Advice {
    private final BuildVersions versions = new BuildVersions();
    private final Masking masking;

    Advice(Program program) {
        this.masking = new Masking(program);
    }

    List<String> on(Fault fault, boolean own) {
        if (!fault.hint().isEmpty()) {
            return List.of(fault.hint());
        }
        String masked = masking.explain(fault);
        List<String> advice = new ArrayList<>(List.of(masked != null ? masked : remedy(fault, own)));
        Origin jar = fault.origin();
        Origin other = fault.conflictsWith();
        String version = other == null || other == jar ? null : versions.builtAgainst(jar, other);
        if (version != null) {
            advice.add(jar + " was built against " + version + ".");
        }
        List<String> involved = furtherJars(fault);
        if (masked == null && !involved.isEmpty()) {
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
        String user = jar.nameBeside(other);
        String used = other.nameBeside(jar);
        return own
                ? "Recompile " + user + " against " + used + ", or run it with the version that it was built against."
                : "Use versions of " + user + " and " + used + " that belong together: upgrade the older one.";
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
