package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.release.DiffRequest.Member;
import dev.ifaceaudit.resolver.Lineup;
import dev.ifaceaudit.resolver.Lineups;
import dev.ifaceaudit.resolver.MavenResolver;
import dev.ifaceaudit.resolver.ProjectSource;
import dev.ifaceaudit.resolver.ResolvedArtifacts;
import dev.ifaceaudit.resolver.ResolvedArtifacts.Share;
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
import picocli.CommandLine.ParseResult;

/** Arguments that name code, as files, Maven coordinates or POMs, and the files that they stand for together. */
public final class Inputs {
    /** The arguments that make one application: its own code, and the entries of its class path. */
    public record Names(List<String> code, List<String> classPath) {}

    private final Names names;
    private final ResolvedArtifacts resolved;

    private final Map<String, Project> projects;
    private final Map<Coordinates, Lineup> lineups;
    private final List<Path> provided;

    private Inputs(
            Names names,
            ResolvedArtifacts resolved,
            Map<String, Project> projects,
            Map<Coordinates, Lineup> lineups,
            List<Path> provided) {
        this.provided = provided;
        this.lineups = lineups;
        this.names = names;
        this.resolved = resolved;
        this.projects = projects;
    }

    /** The positional arguments from {@code first} on; without any, the project of the working folder. */
    public static Inputs of(ParseResult arguments, int first, Terminal terminal) {
        List<String> code = Poms.orUsual(arguments.matchedPositionalValue(first, List.of()));
        return ofEach(List.of(new Names(code, ClassPathOptions.entries(arguments))), List.of(), arguments, terminal)
                .get(0);
    }

    /**
     * Each group of names is resolved as one application. Without coordinates or a POM, Maven is not started.
     *
     * @param releases the names that may stand for several artifacts, as a BOM's does
     */
    public static List<Inputs> ofEach(
            List<Names> groups, List<String> releases, ParseResult arguments, Terminal terminal) {
        Map<String, Project> projects = projectsIn(groups, arguments, terminal);
        return ofEach(groups, releases, projects, DeploymentOptions.provided(arguments, terminal), arguments, terminal);
    }

    /** The files of a class path that stands alone. */
    static List<Path> filesOf(List<String> entries, ParseResult arguments, Terminal terminal) {
        return ofEach(List.of(new Names(List.of(), entries)), List.of(), Map.of(), List.of(), arguments, terminal)
                .get(0)
                .classPath();
    }

    private static List<Inputs> ofEach(
            List<Names> groups,
            List<String> releases,
            Map<String, Project> projects,
            List<Path> provided,
            ParseResult arguments,
            Terminal terminal) {
        List<Coordinates> wanted = coordinatesIn(groups.stream()
                .flatMap(names -> Stream.concat(names.code().stream(), names.classPath().stream()))
                .toList());
        if (wanted.isEmpty()) {
            return groups.stream()
                    .map(names -> new Inputs(names, ResolvedArtifacts.NONE, projects, Map.of(), provided))
                    .toList();
        }
        terminal.progress().show("resolving dependencies");
        try (MavenResolver maven = new MavenResolver(
                ResolverOptions.of(arguments), terminal.environment(), terminal::notice, terminal.progress()::show)) {
            List<String> modules = releases.stream()
                    .flatMap(name -> projects.getOrDefault(name, Project.NONE).moduleNames().stream())
                    .toList();
            Map<Coordinates, Lineup> lineups = new Lineups(maven).of(coordinatesIn(releases), modules);
            return groups.stream()
                    .map(names -> new Inputs(
                            names,
                            maven.resolve(
                                    coordinatesIn(names.code()).stream()
                                            .flatMap(named -> lineupIn(lineups, named).members().stream())
                                            .toList(),
                                    coordinatesIn(names.classPath())),
                            projects,
                            lineups,
                            provided))
                    .toList();
        }
    }

    private static Lineup lineupIn(Map<Coordinates, Lineup> lineups, Coordinates named) {
        return lineups.getOrDefault(named, new Lineup(List.of(named), Map.of()));
    }

    private List<Share> sharesOf(Coordinates named) {
        return lineupIn(lineups, named).members().stream().map(resolved::of).toList();
    }

    /** The artifacts or modules of a release; none if it is named as a file. */
    public List<Member> membersOf(String name) {
        Coordinates named = Coordinates.in(name);
        List<Member> members = new ArrayList<>();
        if (named == null) {
            Project project = projectOf(name);
            for (Path entry : project.code()) {
                String owner = Objects.requireNonNull(project.owners().get(entry));
                List<Path> needed = project.modules().stream()
                        .filter(module -> module.name().equals(owner))
                        .flatMap(module -> module.classPath().stream())
                        .toList();
                members.add(new Member(owner, entry, needed, false));
            }
            return members;
        }
        for (Coordinates member : lineupIn(lineups, named).members()) {
            Share share = resolved.of(member);
            if (share.code().size() == 1) {
                members.add(new Member(
                        member.artifact(),
                        share.code().get(0),
                        share.needed(),
                        Lineups.isHollow(share.code().get(0))));
            }
        }
        return members;
    }

    /** The artifacts of a release that cannot be had, each with the reason. */
    public Map<Coordinates, String> unavailableIn(String name) {
        Coordinates named = Coordinates.in(name);
        return named == null ? Map.of() : lineupIn(lineups, named).unavailable();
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
                    ProjectSource.readOnce(
                            Values.path(pom),
                            ResolverOptions.of(arguments),
                            terminal.environment(),
                            terminal::notice,
                            terminal.progress()::show));
        }
        if (projects.isEmpty()) {
            ResolverOptions.refuseThoseOfProjects(arguments);
        }
        return projects;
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
        return new Inputs(new Names(others, names.classPath()), resolved, Map.of(), Map.of(), provided);
    }

    /** The container's jars and folders. */
    public List<Path> provided() {
        return provided;
    }

    private Project projectOf(String name) {
        return projects.getOrDefault(name, Project.NONE);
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
                sharesOf(coordinates).forEach(share -> files.addAll(share.code()));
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
        Set<Path> needed = new HashSet<>();
        sharesOf(coordinates).forEach(share -> needed.addAll(share.needed()));
        return libraries().stream().filter(needed::contains).distinct().toList();
    }

    public List<DependencyChain> chains() {
        return Stream.concat(resolved.chains().stream(), project().chains().stream())
                .toList();
    }

    static List<Coordinates> coordinatesIn(List<String> names) {
        return names.stream().map(Coordinates::in).filter(Objects::nonNull).toList();
    }
}
