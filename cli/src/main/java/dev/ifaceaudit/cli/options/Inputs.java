package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.resolver.MavenOptions;
import dev.ifaceaudit.resolver.MavenProject;
import dev.ifaceaudit.resolver.MavenResolver;
import dev.ifaceaudit.resolver.ResolvedArtifacts;
import dev.ifaceaudit.scan.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Arguments that name code, as files, Maven coordinates or POMs, and the files that they stand for together. */
public final class Inputs {
    private static final String OFFLINE = "--offline";
    private static final String SETTINGS = "--settings";
    private static final String PROFILES = "--activate-profiles";
    private static final String DEFINE = "--define";

    /** The arguments that make one application: its own code, and the entries of its class path. */
    public record Names(List<String> code, List<String> classPath) {}

    private final Names names;
    private final ResolvedArtifacts resolved;

    private final Map<String, Project> projects;

    private Inputs(Names names, ResolvedArtifacts resolved, Map<String, Project> projects) {
        this.names = names;
        this.resolved = resolved;
        this.projects = projects;
    }

    static void addOptionsTo(CommandSpec command) {
        command.addOption(Options.flag("Resolve from the local Maven repository alone.", OFFLINE));
        command.addOption(Options.single("FILE", "Maven's settings; by default ~/.m2/settings.xml.", SETTINGS));
        command.addOption(Options.repeatable("IDS", "As on mvn: a project's profiles. Repeatable.", "-P", PROFILES));
        command.addOption(Options.repeatable("NAME=VALUE", "As on mvn: a property. Repeatable.", "-D", DEFINE));
    }

    /** The positional arguments from {@code first} on; without any, the project of the working folder. */
    public static Inputs of(ParseResult arguments, int first, Terminal terminal) {
        List<String> code = Poms.orUsual(arguments.matchedPositionalValue(first, List.of()));
        return ofEach(List.of(new Names(code, ClassPathOptions.entries(arguments))), arguments, terminal)
                .get(0);
    }

    /** Each group of names is resolved as one application. Without coordinates or a POM, Maven is not started. */
    public static List<Inputs> ofEach(List<Names> groups, ParseResult arguments, Terminal terminal) {
        Map<String, Project> projects = projectsIn(groups, arguments, terminal);
        List<Coordinates> wanted = coordinatesIn(groups.stream()
                .flatMap(names -> Stream.concat(names.code().stream(), names.classPath().stream()))
                .toList());
        if (wanted.isEmpty()) {
            return groups.stream()
                    .map(names -> new Inputs(names, ResolvedArtifacts.NONE, projects))
                    .toList();
        }
        terminal.progress().show("resolving dependencies");
        try (MavenResolver maven = new MavenResolver(
                mavenOptions(arguments), terminal.environment(), terminal::notice, terminal.progress()::show)) {
            return groups.stream()
                    .map(names -> new Inputs(
                            names,
                            maven.resolve(coordinatesIn(names.code()), coordinatesIn(names.classPath())),
                            projects))
                    .toList();
        }
    }

    private static Map<String, Project> projectsIn(List<Names> groups, ParseResult arguments, Terminal terminal) {
        Map<String, Project> projects = new HashMap<>();
        for (String pom : groups.stream()
                .flatMap(names -> names.code().stream())
                .filter(Poms::isPom)
                .distinct()
                .toList()) {
            terminal.progress().show("reading " + pom);
            projects.put(
                    pom,
                    MavenProject.read(
                            Values.path(pom),
                            mavenOptions(arguments),
                            terminal.environment(),
                            terminal::notice,
                            terminal.progress()::show));
        }
        for (String option : List.of(PROFILES, DEFINE)) {
            if (projects.isEmpty() && arguments.hasMatchedOption(option)) {
                throw new UsageException(option + " applies to a Maven project, and no input is a POM");
            }
        }
        return projects;
    }

    static MavenOptions mavenOptions(ParseResult arguments) {
        return new MavenOptions(
                settingsFile(arguments),
                null,
                arguments.matchedOptionValue(OFFLINE, false),
                arguments.matchedOptionValue(PROFILES, List.of()),
                arguments.matchedOptionValue(DEFINE, List.of()));
    }

    /** The modules of all POMs among the inputs; none if there is no POM. */
    public Project project() {
        return names.code().stream().map(this::projectOf).reduce(Project.NONE, Project::plus);
    }

    /** The other inputs, and the class path. */
    public Inputs besideProject() {
        List<String> others = names.code().stream()
                .filter(name -> !projects.containsKey(name))
                .toList();
        return new Inputs(new Names(others, names.classPath()), resolved, Map.of());
    }

    private Project projectOf(String name) {
        return projects.getOrDefault(name, Project.NONE);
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
            if (coordinates != null) {
                files.addAll(resolved.of(coordinates).code());
            } else {
                files.addAll(projects.containsKey(name) ? projectOf(name).code() : List.of(Values.path(name)));
            }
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

    /** The dependencies of all the coordinates and projects. */
    public List<Path> libraries() {
        List<Path> libraries = new ArrayList<>(resolved.classPath());
        libraries.addAll(project().libraries());
        libraries.removeAll(code());
        return libraries;
    }

    /** Those that one of the names needs. */
    public List<Path> librariesOf(String name) {
        Coordinates coordinates = Coordinates.in(name);
        if (coordinates == null) {
            return projectOf(name).libraries();
        }
        return libraries().stream()
                .filter(resolved.of(coordinates).needed()::contains)
                .distinct()
                .toList();
    }

    public List<DependencyChain> chains() {
        return Stream.concat(resolved.chains().stream(), project().chains().stream())
                .toList();
    }

    static List<Coordinates> coordinatesIn(List<String> names) {
        return names.stream().map(Coordinates::in).filter(Objects::nonNull).toList();
    }
}
