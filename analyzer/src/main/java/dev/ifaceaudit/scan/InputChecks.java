package dev.ifaceaudit.scan;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.config.Suppressions;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Expansion;
import dev.ifaceaudit.input.Omissions;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Refuses a request that left what matters unread, since a green result would then mean nothing. */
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

    /** Giving the folder above or below the package root is the usual slip. An input may not, and a library is named. */
    static void checkPackageRoots(List<Path> inputs, Program program, Omissions omissions) {
        misplacedThroughout(program).forEach((origin, example) -> {
            if (example.own()) {
                throw new InputException(
                        inputs.size() == 1 ? names(inputs) : origin.artifact().label(), misplacement(example));
            }
            omissions.add(origin.artifact().label(), misplacement(example));
        });
        if (program.definitions().stream().noneMatch(definition -> definition.own() && !definition.isMisplaced())) {
            throw new InputException(
                    names(inputs),
                    program.definitions().stream()
                            .filter(Definition::own)
                            .findFirst()
                            .map(InputChecks::misplacement)
                            .orElse("no class to audit: the JDK or an earlier jar defines each one"));
        }
    }

    /**
     * Own code that lacks packages is only warned about, since a container may bring them. That will not do where the
     * user meant to give the libraries, and a slip left them out.
     */
    static void requireClassPath(Workspace workspace, List<Problem> problems) {
        ScanRequest request = workspace.request();
        Optional<Expansion> wildcard = request.expansions().stream()
                .filter(Expansion::isUnmatchedWildcard)
                .findFirst();
        if (wildcard.isEmpty() && !cameToNothing(request, workspace.program())) {
            return;
        }
        Suppressions accepted = new Suppressions(request.configuration().ignores());
        for (Problem problem : problems) {
            if (problem.is(Rule.MISSING_DEPENDENCY)
                    && !problem.explanation().inLibrary()
                    && problem.explanation().lowered() == null
                    && !accepted.covers(problem)) {
                String lack = ", and own code needs classes that are not on the class path, such as "
                        + Objects.requireNonNull(problem.target()).className();
                throw wildcard.map(it -> new InputException(it.text(), it.problem() + lack))
                        .orElseGet(() -> new InputException(
                                request.classPath().isEmpty() ? "the class path" : names(request.classPath()),
                                "gave no class" + lack));
            }
        }
    }

    /** Whether a class path was given, and brought neither a jar nor a class. */
    private static boolean cameToNothing(ScanRequest request, Program program) {
        if (request.classPath().isEmpty() && !request.expansions().contains(Expansion.EMPTY)) {
            return false;
        }
        Set<@Nullable Path> given = request.classPath().stream()
                .map(entry -> Artifact.at(entry, null).file())
                .collect(Collectors.toSet());
        Set<Origin> misplaced = misplacedThroughout(program).keySet();
        // An entry may also have been reached as an input, by a manifest, or as a library of a release.
        return program.origins().stream()
                .filter(origin -> given.contains(origin.artifact().file())
                        || (origin.role() == Origin.Role.LIBRARY
                                && !origin.classes().isEmpty()))
                .allMatch(origin -> (origin.isFolder() && origin.classes().isEmpty()) || misplaced.contains(origin));
    }

    /** The roots in which no class lies under its package's path, each with its first. */
    private static Map<Origin, Definition> misplacedThroughout(Program program) {
        Map<Origin, Definition> examples = new LinkedHashMap<>();
        Map<Origin, Integer> counts = new HashMap<>();
        for (Definition definition : program.definitions()) {
            if (definition.isMisplaced()) {
                examples.putIfAbsent(definition.origin(), definition);
                counts.merge(definition.origin(), 1, Integer::sum);
            }
        }
        examples.keySet()
                .removeIf(origin ->
                        counts.getOrDefault(origin, 0) < origin.classes().size());
        return examples;
    }

    private static String misplacement(Definition misplaced) {
        String declared = Objects.requireNonNull(misplaced.parsed().info()).name();
        String path = misplaced.name();
        String hint = path.endsWith("/" + declared)
                ? "; the package root is " + path.substring(0, path.length() - declared.length()) + " within it"
                : "; give the folder in which its package starts";
        return "no class lies under its package's path (" + path + ".class holds " + Names.binary(declared) + ")"
                + hint;
    }

    private static String names(List<Path> inputs) {
        return inputs.stream().map(Path::toString).collect(Collectors.joining(", "));
    }
}
