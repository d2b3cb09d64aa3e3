package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.JarManifest;
import dev.ifaceaudit.input.JarSignatures;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.wording.Phrase;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A loader takes one package from two jars only if neither seals it, and both have the same signers. For one thread. */
final class SplitPackageRule {
    private final Program program;
    private final JarRules jars;

    /** The classes of each split package, by jar. */
    private final Map<String, Map<Origin, List<LinkedClass>>> packages = new LinkedHashMap<>();

    private final Map<Origin, JarManifest> manifests = new HashMap<>();
    private final Map<Origin, JarSignatures.Verdict> verdicts = new HashMap<>();

    SplitPackageRule(Program program, JarRules jars) {
        this.jars = jars;
        this.program = program;
    }

    void check(List<Fault> faults) {
        findSplitPackages();
        packages.values().forEach(byJar -> {
            List<List<LinkedClass>> parts = List.copyOf(byJar.values());
            for (int i = 0; i < parts.size(); i++) {
                for (List<LinkedClass> later : parts.subList(i + 1, parts.size())) {
                    check(parts.get(i), later, faults);
                }
            }
        });
    }

    private void findSplitPackages() {
        String current = null;
        boolean split = false;
        for (LinkedClass type : program.classes()) {
            // A jar's classes come package by package, which spares most look-ups.
            if (!type.packageName().equals(current)) {
                current = type.packageName();
                split = program.holdersOf(current).size() > 1;
            }
            if (split) {
                packages.computeIfAbsent(type.packageName(), name -> new LinkedHashMap<>())
                        .computeIfAbsent(type.origin(), jar -> new ArrayList<>())
                        .add(type);
            }
        }
    }

    private void check(List<LinkedClass> earlier, List<LinkedClass> later, List<Fault> faults) {
        Origin first = earlier.get(0).origin();
        Origin second = later.get(0).origin();
        String name = earlier.get(0).packageName();
        if (first.loader().tier() != second.loader().tier()) {
            return;
        }
        String split = (name.isEmpty() ? "the unnamed package" : "package " + Names.binary(name)) + " is split between "
                + first.nameBeside(second) + " and " + second.nameBeside(first);
        Origin sealer = seals(first, name) ? first : seals(second, name) ? second : null;
        // Boot's loader heeds a seal only if the sealed jar's class comes first, and own code starts before it.
        boolean sealComesLate = sealer != null
                && jars.isNestedInBoot(sealer)
                && (sealer == first ? later : earlier).stream().anyMatch(LinkedClass::isOwn);
        if (sealer != null && !sealComesLate) {
            faults.add(fault(
                    Rule.SEALED_PACKAGE_SPLIT,
                    earlier,
                    later,
                    split + ", but " + sealer + " seals it",
                    "Keep one of the two jars if they are versions of one library; else move the other's classes"
                            + " out of the package."));
            return;
        }
        if (jars.isNestedInBoot(first) || jars.isNestedInBoot(second)) {
            return;
        }
        JarSignatures.Verdict ofFirst = verdictOn(first);
        JarSignatures.Verdict ofSecond = verdictOn(second);
        Set<Certificate> firstSigners = ofFirst.of(sampleOf(earlier));
        Set<Certificate> secondSigners = ofSecond.of(sampleOf(later));
        if (ofFirst.refusal() == null && ofSecond.refusal() == null && !firstSigners.equals(secondSigners)) {
            String problem = firstSigners.isEmpty() || secondSigners.isEmpty()
                    ? ", and only " + (firstSigners.isEmpty() ? second : first) + " is signed"
                    : ", which have different signers";
            faults.add(fault(
                    Rule.SIGNER_MISMATCH,
                    earlier,
                    later,
                    split + problem,
                    "Use versions of the two that were released together, keep the package in one jar, or remove"
                            + " the signature files from both."));
        }
    }

    private boolean seals(Origin jar, String packageName) {
        return manifests.computeIfAbsent(jar, JarManifest::of).seals(packageName);
    }

    /** One verification for each jar, with one class of each of its split packages. */
    private JarSignatures.Verdict verdictOn(Origin origin) {
        return verdicts.computeIfAbsent(
                origin,
                jar -> new JarSignatures(jar)
                        .verify(packages.values().stream()
                                .filter(byJar -> byJar.containsKey(jar))
                                .map(byJar -> sampleOf(Objects.requireNonNull(byJar.get(jar))))
                                .toList()));
    }

    private static Entry sampleOf(List<LinkedClass> part) {
        return part.get(0).definition().file().entry();
    }

    /** Own classes count as loaded, so the fault lies with the library's, which the program may not get to. */
    private static Fault fault(
            Rule rule, List<LinkedClass> earlier, List<LinkedClass> later, String message, String advice) {
        boolean laterIsOwn = later.stream().anyMatch(LinkedClass::isOwn);
        List<LinkedClass> refused = Site.Refused.inOrder(laterIsOwn ? earlier : later);
        List<LinkedClass> rivals = Site.Refused.inOrder(laterIsOwn ? later : earlier);
        LinkedClass rival = rivals.get(0);
        return new Fault(
                rule,
                JvmError.SECURITY,
                new Site.Refused(refused, rivals),
                Locations.of(rival),
                message,
                rival.origin(),
                null,
                Phrase.of(advice));
    }
}
