package dev.ifaceaudit.scan;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Refuses inputs in which there is nothing to audit, since a green result would then mean nothing. */
final class InputChecks {
    private InputChecks() {}

    static void requireClassFiles(List<Path> inputs, List<Origin> origins, boolean bundledMayBeOwn) {
        boolean hasJars = false;
        boolean hasBundled = false;
        for (Origin origin : origins) {
            boolean hasClasses = !origin.classes().isEmpty();
            hasBundled |= hasClasses && origin.role() == Origin.Role.BUNDLED;
            if (origin.role() == Origin.Role.INPUT) {
                if (hasClasses) {
                    return;
                }
                hasJars |= origin.resources().keySet().stream()
                        .anyMatch(path -> path.endsWith(".jar") || path.endsWith(".war"));
            }
        }
        if (!hasBundled || !bundledMayBeOwn) {
            Phrase hint = hasBundled
                    ? Phrase.of(" outside the bundled libraries; say with ", Option.OWN, " which of those are yours")
                    : Phrase.of(hasJars ? "; to audit the archives inside, unpack it and name them" : "");
            throw new InputException(names(inputs), hint.after("no class files found"));
        }
    }

    /** Giving the folder above or below the package root is the usual slip. */
    static void requireOwnClasses(List<Path> inputs, Program program) {
        Definition misplaced = null;
        for (Definition definition : program.definitions()) {
            if (definition.own() && !definition.isMisplaced()) {
                return;
            }
            misplaced = misplaced == null && definition.own() ? definition : misplaced;
        }
        if (misplaced == null) {
            throw new InputException(names(inputs), "no class to audit: the JDK or an earlier jar defines each one");
        }
        String declared = Objects.requireNonNull(misplaced.parsed().info()).name();
        String path = misplaced.name();
        String hint = path.endsWith("/" + declared)
                ? "; the package root is " + path.substring(0, path.length() - declared.length()) + " within it"
                : "; give the folder in which its package starts";
        throw new InputException(
                names(inputs),
                "no class lies under its package's path (" + path + ".class holds " + Names.binary(declared) + ")"
                        + hint);
    }

    private static String names(List<Path> inputs) {
        return inputs.stream().map(Path::toString).collect(Collectors.joining(", "));
    }
}
