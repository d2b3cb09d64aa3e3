package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.resolver.MavenResolver;
import dev.ifaceaudit.resolver.ResolvedArtifacts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Arguments that name code, as files or as Maven coordinates, and the files that they stand for together. */
public final class Inputs {
    private static final String OFFLINE = "--offline";
    private static final String SETTINGS = "--settings";

    /** The arguments that make one application: its own code, and the entries of its class path. */
    public record Names(List<String> code, List<String> classPath) {}

    private final Names names;
    private final ResolvedArtifacts resolved;

    private Inputs(Names names, ResolvedArtifacts resolved) {
        this.names = names;
        this.resolved = resolved;
    }

    static void addOptionsTo(CommandSpec command) {
        command.addOption(Options.flag("Resolve coordinates from the local Maven repository alone.", OFFLINE));
        command.addOption(Options.single("FILE", "Maven's settings; by default ~/.m2/settings.xml.", SETTINGS));
    }

    /** The positional arguments from {@code first} on. */
    public static Inputs of(ParseResult arguments, int first, Terminal terminal) {
        Names names =
                new Names(arguments.matchedPositionalValue(first, List.of()), ClassPathOptions.entries(arguments));
        return ofEach(List.of(names), arguments, terminal).get(0);
    }

    /** Each group of names is resolved as one application. Without coordinates, no class of the resolver is loaded. */
    public static List<Inputs> ofEach(List<Names> groups, ParseResult arguments, Terminal terminal) {
        List<Inputs> inputs = new ArrayList<>();
        List<Coordinates> wanted = coordinatesIn(groups.stream()
                .flatMap(names -> Stream.concat(names.code().stream(), names.classPath().stream()))
                .toList());
        if (wanted.isEmpty()) {
            groups.forEach(names -> inputs.add(new Inputs(names, ResolvedArtifacts.NONE)));
            return inputs;
        }
        Path settings = settingsFile(arguments);
        terminal.progress().show("resolving dependencies");
        try (MavenResolver maven = new MavenResolver(
                settings,
                arguments.matchedOptionValue(OFFLINE, false),
                terminal.environment(),
                terminal::notice,
                terminal.progress()::show)) {
            for (Names names : groups) {
                inputs.add(new Inputs(
                        names, maven.resolve(coordinatesIn(names.code()), coordinatesIn(names.classPath()))));
            }
        }
        return inputs;
    }

    static @Nullable Path settingsFile(ParseResult arguments) {
        return Values.path(arguments, SETTINGS);
    }

    List<Path> code() {
        return codeOf(names.code());
    }

    /** The files of some of the names. */
    public List<Path> codeOf(List<String> some) {
        List<Path> files = new ArrayList<>();
        for (String name : some) {
            Coordinates coordinates = Coordinates.in(name);
            files.addAll(
                    coordinates == null
                            ? List.of(Values.path(name))
                            : resolved.of(coordinates).code());
        }
        return files;
    }

    List<String> entries() {
        return names.classPath();
    }

    List<Path> classPath() {
        return classPathOf(names.classPath());
    }

    /** The files of some entries of the class path. Coordinates are followed by their dependencies. */
    public List<Path> classPathOf(List<String> entries) {
        List<Path> files = new ArrayList<>();
        Set<Path> placed = new HashSet<>(code());
        for (String entry : entries) {
            Coordinates coordinates = Coordinates.in(entry);
            if (coordinates == null) {
                files.addAll(ClassPathOptions.filesOf(entry));
            } else {
                resolved.of(coordinates).needed().stream().filter(placed::add).forEach(files::add);
            }
        }
        return files;
    }

    /** The dependencies of all the coordinates. */
    public List<Path> libraries() {
        List<Path> libraries = new ArrayList<>(resolved.classPath());
        libraries.removeAll(code());
        return libraries;
    }

    /** Those that one of the names needs. */
    public List<Path> librariesOf(String name) {
        Coordinates coordinates = Coordinates.in(name);
        List<Path> needed =
                coordinates == null ? List.of() : resolved.of(coordinates).needed();
        return libraries().stream().filter(needed::contains).toList();
    }

    public List<DependencyChain> chains() {
        return resolved.chains();
    }

    private static List<Coordinates> coordinatesIn(List<String> names) {
        return names.stream().map(Coordinates::in).filter(Objects::nonNull).toList();
    }
}
