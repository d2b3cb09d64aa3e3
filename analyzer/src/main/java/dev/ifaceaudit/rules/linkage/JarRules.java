package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.Launchers;
import dev.ifaceaudit.input.JarManifest;
import dev.ifaceaudit.input.JarSignatures;
import dev.ifaceaudit.input.Launch;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.wording.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What keeps a loader from every class of a jar: a signature that does not verify, or an index that leaves it out. */
final class JarRules {
    private final Program program;

    JarRules(Program program) {
        this.program = program;
    }

    void check(Origin jar, List<Fault> faults) {
        JarSignatures signatures = new JarSignatures(jar);
        // Verifying every signed library would slow each scan, so only where a build has been at the manifest.
        if (!signatures.paths().isEmpty() && isVerified(jar) && (signatures.hasLostItsDigests() || isStarted(jar))) {
            checkSignature(jar, signatures, faults);
        }
        String indexed = jar.cutOffBy();
        List<LinkedClass> classes = indexed == null ? List.of() : classesOf(jar);
        if (!classes.isEmpty()) {
            faults.add(fault(
                    Rule.CLASS_PATH_IGNORED,
                    JvmError.NO_CLASS_DEF_FOUND,
                    classes,
                    program.jdk().origin() + " finds no class of " + jar + ", since " + indexed
                            + " has an index that leaves it out and switches Class-Path off",
                    "Remove META-INF/INDEX.LIST from " + indexed + ", or put " + jar + " on the class path itself."));
        }
    }

    /** A container unpacks a war, and only {@code java -jar} looks at its signature. */
    private boolean isVerified(Origin jar) {
        return (jar.launch().host() != Launch.Host.CONTAINER || isStarted(jar)) && !isNestedInBoot(jar);
    }

    /** Boot's loader defines the classes of a packed jar's libraries without their signers. */
    boolean isNestedInBoot(Origin jar) {
        return jar.role() == Origin.Role.BUNDLED
                && jar.whole().artifact().file() == null
                && program.origins().stream()
                        .filter(input -> input.role() == Origin.Role.INPUT)
                        .anyMatch(input ->
                                Launchers.isBootLauncher(JarManifest.of(input).attribute("Main-Class")));
    }

    private static boolean isStarted(Origin jar) {
        return jar.role() == Origin.Role.INPUT
                && !JarManifest.of(jar).attribute("Main-Class").isEmpty();
    }

    private void checkSignature(Origin jar, JarSignatures signatures, List<Fault> faults) {
        List<LinkedClass> classes = classesOf(jar);
        String refusal = refusalOf(signatures, classes);
        if (refusal != null) {
            faults.add(fault(
                    Rule.INVALID_SIGNATURE,
                    JvmError.SECURITY,
                    classes,
                    "no class of " + jar + " can be loaded, since its signature does not verify: " + refusal,
                    "Leave " + String.join(", ", signatures.paths()) + " out of " + jar
                            + ". A build that merges jars has to exclude META-INF/*.SF, *.RSA, *.DSA and *.EC."));
        }
    }

    /** The signature files are checked against the manifest before any class is read. */
    private static @Nullable String refusalOf(JarSignatures signatures, List<LinkedClass> classes) {
        return classes.isEmpty() ? null : signatures.verify(List.of()).refusal();
    }

    private List<LinkedClass> classesOf(Origin jar) {
        return Site.Refused.inOrder(
                program.classes().stream().filter(type -> type.origin() == jar).toList());
    }

    private static Fault fault(Rule rule, JvmError error, List<LinkedClass> classes, String message, String advice) {
        Site site = new Site.Refused(classes, List.of());
        return new Fault(rule, error, site, Locations.of(classes.get(0)), message, null, null, Phrase.of(advice));
    }
}
