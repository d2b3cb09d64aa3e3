package dev.ifaceaudit.advice;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Leads;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.DroppedPackages;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import dev.ifaceaudit.severity.Suppliers;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says what to do about a fault, from what the jars tell about themselves. For one thread. */
public final class Advisor {
    private final BuildVersions versions = new BuildVersions();
    private final Masking masking;
    private final Diagnoses diagnoses;
    private final Suppliers suppliers;

    /** {@code chains} are what a build tells of the libraries. */
    public Advisor(Program program, Suppliers suppliers, List<DependencyChain> chains) {
        this.masking = new Masking(program);
        this.diagnoses = new Diagnoses(program, versions, chains);
        this.suppliers = suppliers;
    }

    public Diagnosis on(Fault fault, boolean own) {
        if (fault.hint() != null) {
            return diagnoses.on(fault, own, List.of(), null, List.of(fault.hint()));
        }
        Masking.Hiding masked = masking.explain(fault);
        Origin jar = fault.origin();
        Origin other = fault.conflictsWith();
        JarName wanted = other == null || other == jar ? null : versions.builtAgainst(jar, other);
        List<Phrase> advice =
                new ArrayList<>(List.of(masked != null ? Phrase.of(masked.advice()) : remedy(fault, own, wanted)));
        if (wanted != null) {
            advice.add(Phrase.of(jar + " was built against " + wanted + "."));
        }
        if (masked != null) {
            return diagnoses.on(masked, advice);
        }
        List<Origin> involved = furtherJars(fault);
        if (!involved.isEmpty()) {
            String names = involved.stream().map(Origin::name).distinct().collect(Collectors.joining(" and "));
            advice.add(Phrase.of(
                    "The class also inherits from " + names + ", so the wrong version may be there instead."));
        }
        return diagnoses.on(fault, own, involved, fault.rule() == Rule.MISSING_CLASS ? lacking(fault) : null, advice);
    }

    /** For a package that is absent from a class path on which it should be. */
    public Diagnosis onLostJar(Fault fault, boolean own, @Nullable Exclusion exclusion) {
        if (exclusion != null) {
            return new Diagnosis(
                    List.of(Phrase.of(LostJarAdvice.on(exclusion))),
                    Reasons.of(exclusion, fault.origin())
                            .with(new Leads(null, List.of(), null, null, exclusion.artifact(), exclusion)));
        }
        if (fault.hint() != null) {
            return on(fault, own);
        }
        String advice = LostJarAdvice.on(fault, suppliers);
        return diagnoses.on(
                fault,
                own,
                List.copyOf(suppliers.holdersAbove(fault)),
                lacking(fault),
                List.of(Phrase.of(advice == null ? forDroppedPackage(fault) : advice)));
    }

    private @Nullable Coordinates lacking(Fault fault) {
        return suppliers
                .likelyArtifactFor(fault)
                .filter(need -> !need.toString().contains("${"))
                .map(need -> new Coordinates(need.groupId(), need.artifactId(), need.version(), "", ""))
                .orElse(null);
    }

    private static Phrase remedy(Fault fault, boolean own, @Nullable JarName builtAgainst) {
        Origin jar = fault.origin();
        Origin other = fault.conflictsWith();
        if (fault.site() instanceof Site.Provider provider) {
            return Phrase.of(forProvider(provider, own));
        }
        if (other == null) {
            return DroppedPackages.contains(fault.targetClass())
                    ? Phrase.of(forDroppedPackage(fault))
                    : Phrase.SUPPLY_LIBRARIES;
        }
        if (other.role() == Origin.Role.JDK) {
            String move = own || jar.isFolder()
                    ? "Rebuild " + codeOf(jar, jar) + " for "
                    : "Replace " + jar + " with a version that supports ";
            return Phrase.of(move + other + "; if another JDK will run it, name that with ", Option.JDK, ".");
        }
        return Phrase.of(between(jar, other, own, builtAgainst));
    }

    private static String forDroppedPackage(Fault fault) {
        String replacement = DroppedPackages.replacementFor(fault.targetClass());
        return replacement != null
                ? "The JDK no longer ships this API: add " + replacement + " to the class path."
                : "The JDK no longer has this package: replace " + fault.origin()
                        + " with a version that does without it.";
    }

    private static String between(Origin jar, Origin other, boolean own, @Nullable JarName builtAgainst) {
        if (other == jar) {
            return "The classes in " + jar + " were not compiled together: rebuild it from clean, and if it merges"
                    + " several jars, align their versions.";
        }
        // A folder is a module of the same build, which has no versions to choose from.
        return own || jar.isFolder()
                ? "Recompile " + codeOf(jar, other) + " against " + codeOf(other, jar)
                        + ", or run it with the version that it was built against."
                : VersionChoice.between(jar, other, builtAgainst);
    }

    private static String forProvider(Site.Provider provider, boolean own) {
        Origin jar = provider.file().origin();
        String file = provider.file().path();
        String mend = own || jar.isFolder()
                ? "Correct " + file + " in " + jar
                : "Replace " + jar + " with a version that corrects " + file;
        if (provider.type() == null && provider.line().isWellFormed()) {
            return mend + ", or add the jar that has the provider.";
        }
        return own && provider.type() != null ? mend + ", or the provider." : mend + ".";
    }

    /** A folder's bare name, such as "classes", would read as a word of the sentence. */
    private static String codeOf(Origin origin, Origin beside) {
        return origin.isFolder() ? "the code in " + origin.artifact().label() : origin.nameBeside(beside);
    }

    /** A member that is not found, or not implemented, could have been in any class above. */
    private static List<Origin> furtherJars(Fault fault) {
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
                .distinct()
                .toList();
    }
}
