package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.resolver.MavenResolver;
import dev.ifaceaudit.resolver.ResolvedArtifacts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Arguments that name code, as files or as Maven coordinates, and the files that they stand for together. */
public final class Inputs {
    private static final String OFFLINE = "--offline";
    private static final String SETTINGS = "--settings";

    private final List<String> names;
    private final ResolvedArtifacts resolved;

    private Inputs(List<String> names, ResolvedArtifacts resolved) {
        this.names = names;
        this.resolved = resolved;
    }

    static void addOptionsTo(CommandSpec command) {
        command.addOption(Options.flag("Resolve coordinates from the local Maven repository alone.", OFFLINE));
        command.addOption(Options.single("FILE", "Maven's settings; by default ~/.m2/settings.xml.", SETTINGS));
    }

    /** The positional arguments from {@code first} on. */
    public static Inputs of(ParseResult arguments, int first, Terminal terminal) {
        List<String> names = arguments.matchedPositionalValue(first, List.of());
        return ofEach(List.of(names), arguments, terminal).get(0);
    }

    /** Each group of names is resolved as one application. Without coordinates, no class of the resolver is loaded. */
    public static List<Inputs> ofEach(List<List<String>> groups, ParseResult arguments, Terminal terminal) {
        List<Inputs> inputs = new ArrayList<>();
        if (groups.stream().allMatch(names -> coordinatesIn(names).isEmpty())) {
            groups.forEach(names -> inputs.add(new Inputs(names, ResolvedArtifacts.NONE)));
            return inputs;
        }
        List<List<Coordinates>> wanted =
                groups.stream().map(Inputs::coordinatesIn).toList();
        Path settings = settingsFile(arguments);
        terminal.progress().show("resolving dependencies");
        try (MavenResolver maven = new MavenResolver(
                settings,
                arguments.matchedOptionValue(OFFLINE, false),
                terminal.environment(),
                terminal::notice,
                terminal.progress()::show)) {
            for (int i = 0; i < groups.size(); i++) {
                inputs.add(new Inputs(groups.get(i), maven.resolve(wanted.get(i))));
            }
        }
        return inputs;
    }

    static @Nullable Path settingsFile(ParseResult arguments) {
        return Values.path(arguments, SETTINGS);
    }

    List<Path> code() {
        return codeOf(names);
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

    /** The dependencies of all the coordinates. */
    public List<Path> libraries() {
        List<Path> libraries = new ArrayList<>(resolved.classPath());
        libraries.removeAll(code());
        return libraries;
    }

    /** Those that one of the names needs. */
    public List<Path> librariesOf(String name) {
        Coordinates coordinates = Coordinates.in(name);
        Set<Path> needed =
                coordinates == null ? Set.of() : resolved.of(coordinates).needed();
        return libraries().stream().filter(needed::contains).toList();
    }

    public List<DependencyChain> chains() {
        return resolved.chains();
    }

    private static List<Coordinates> coordinatesIn(List<String> names) {
        return names.stream().map(Coordinates::in).filter(Objects::nonNull).toList();
    }
}
