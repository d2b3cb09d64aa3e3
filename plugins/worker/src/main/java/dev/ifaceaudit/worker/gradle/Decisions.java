package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.protocol.GradleModules;
import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.protocol.GradleModules.Graph;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the lines of a Gradle build that decide what one project runs with. */
final class Decisions {
    private final Requests requests;
    private final List<File> shared;
    private final Texts texts;
    private final CachedPoms poms;
    private final Map<String, Scripts> scripts = new HashMap<>();
    private final SpringManagement spring;
    private final @Nullable List<File> unpacked;

    /** {@code shared} are the catalogs and properties of the build. */
    Decisions(Graph graph, List<File> shared, Texts texts) {
        this.shared = shared;
        this.texts = texts;
        requests = new Requests(graph);
        unpacked = graph.unpacked();
        poms = new CachedPoms(requests.components()
                .filter(component -> component.kind() == GradleModules.Kind.LIBRARY)
                .flatMap(component -> component.files().stream().map(File::toPath))
                .toList());
        spring = new SpringManagement(scriptsOf(requests.root()), poms);
    }

    /** Of a war, the files that it does not pack; null for any other project. */
    @Nullable
    List<File> unpacked() {
        return unpacked;
    }

    Requests requests() {
        return requests;
    }

    SpringManagement spring() {
        return spring;
    }

    Scripts scriptsOf(Component project) {
        return scripts.computeIfAbsent(
                project.id(),
                id -> new Scripts(
                        Stream.concat(project.scripts().stream(), shared.stream())
                                .map(File::toPath)
                                .distinct()
                                .toList(),
                        texts));
    }

    Decision on(Component library, Coordinates artifact) {
        Decision decision = stated(library, artifact).or(() -> brought(library)).orElseGet(() -> unknown(artifact));
        return requests.winning(library)
                .flatMap(request -> Stream.ofNullable(request.edge().requested()))
                .reduce((first, next) -> Requests.isDynamic(first) ? next : first)
                .filter(Requests::isDynamic)
                .map(decision::within)
                .orElse(decision);
    }

    /** The project's own rule that gives an artifact its version. */
    Optional<Statement> ruleFor(Coordinates artifact) {
        return scriptsOf(requests.root())
                .all(Statement.Role.RULE)
                .filter(rule -> rule.covers(artifact.key()) && rule.states(artifact.version()))
                // A rule whose condition was not understood counts only where no request explains the version.
                .filter(rule -> !rule.module().equals("*:*")
                        || requests.find(artifact.key()).stream()
                                .flatMap(requests::winning)
                                .findAny()
                                .isEmpty())
                .min(Comparator.comparing(rule -> rule.module().contains("*")));
    }

    /** Every place at which the build asks for a module, or rules its version. */
    Stream<Version> versionsOf(Component component, Coordinates module) {
        return Stream.concat(
                        ruleFor(module).stream(),
                        requests.of(component).stream().flatMap(request -> statementOf(request, module.key()).stream()))
                .flatMap(statement -> Stream.ofNullable(statement.version()))
                .filter(version -> !Requests.isDynamic(version.value()))
                .distinct();
    }

    /** Whether the project names a version for it, which no BOM of Spring's plugin then overrules. */
    boolean hasOwnVersion(String module) {
        return scriptsOf(requests.root())
                .all(Statement.Role.DEPENDENCY, Statement.Role.RULE)
                .anyMatch(statement ->
                        statement.covers(module) && !statement.module().equals("*:*") && statement.version() != null);
    }

    /** Whether a platform leaves a constraint no say on it. */
    boolean isEnforced(Coordinates artifact) {
        return requests.find(artifact.key()).stream()
                .flatMap(library -> requests.of(library).stream())
                .filter(request -> request.edge().constraint())
                .map(Requests.Request::by)
                .flatMap(platform -> requests.of(platform).stream()
                        .flatMap(use -> Stream.ofNullable(Requests.coordinatesOf(platform))
                                .flatMap(bom -> statementOf(use, bom.key()).stream())))
                .anyMatch(statement -> texts.at(statement.line()).contains("enforcedPlatform"));
    }

    /** Whether a higher request would win in the real build. A substitution hides those of libraries in a candidate. */
    boolean isOutbid(Component library, String version) {
        Coordinates artifact = Requests.coordinatesOf(library);
        boolean held = artifact == null
                || spring.isApplied()
                || isEnforced(artifact)
                || ruleFor(artifact).isPresent()
                || requests.winning(library)
                        .anyMatch(request ->
                                request.edge().strict() && request.by().equals(requests.root()));
        return !held
                && requests.overruled(library).stream()
                        .anyMatch(lost -> JarName.VERSIONS.compare(lost.version(), version) > 0);
    }

    /** Where a project makes a request. A version that is computed has the line of its declaration. */
    Optional<Statement> statementOf(Requests.Request request, String module) {
        if (!Requests.isProject(request.by())) {
            return Optional.empty();
        }
        Statement.Role role = request.edge().constraint() ? Statement.Role.CONSTRAINT : Statement.Role.DEPENDENCY;
        List<Statement> named = scriptsOf(request.by())
                .all(role, Statement.Role.CATALOG)
                .filter(statement -> statement.module().equals(module))
                .toList();
        return named.stream()
                .filter(statement -> statement.states(request.edge().requested()))
                .findFirst()
                .or(() -> named.stream()
                        .filter(statement -> statement.role() == role)
                        .findFirst()
                        .map(computed -> new Statement(role, module, computed.line(), null, null)));
    }

    /** What a library's POM requires, and a line of the build keeps out. */
    List<Exclusion> exclusionsAt(Component library, Coordinates artifact, Path jar) {
        List<Component> path = requests.pathTo(library);
        List<Statement> rules = path.stream()
                .filter(Requests::isProject)
                .flatMap(project -> scriptsOf(project).all(Statement.Role.EXCLUSION))
                .filter(rule -> rule.below() == null
                        || path.stream().anyMatch(step -> step.id().startsWith(rule.below() + ":")))
                .toList();
        if (rules.isEmpty()) {
            return List.of();
        }
        List<Exclusion> exclusions = new ArrayList<>();
        for (Coordinates need :
                poms.requiredBy(artifact, jar, key -> requests.find(key).isEmpty())) {
            rules.stream()
                    .filter(rule -> rule.covers(need.key()))
                    .findFirst()
                    .ifPresent(rule -> exclusions.add(new Exclusion(
                            need,
                            rule.line(),
                            rule.module().endsWith("*") ? Exclusion.Means.WILDCARD : Exclusion.Means.NAME)));
        }
        return exclusions;
    }

    private Optional<Decision> stated(Component library, Coordinates artifact) {
        return ruleFor(artifact)
                .map(rule -> at(rule, Decision.Kind.PINNED, artifact, bomOf(library, artifact)))
                .or(() -> declared(
                        library,
                        artifact,
                        request -> !spring.isApplied() || request.by().equals(requests.root())))
                .or(() -> bySpring(artifact))
                .or(() -> declared(library, artifact, request -> true))
                .or(() -> requests.winning(library)
                        .flatMap(request -> byPlatform(request, artifact).stream())
                        .findFirst());
    }

    private Optional<Decision> declared(Component library, Coordinates artifact, Predicate<Requests.Request> counts) {
        return requests.winning(library)
                .filter(counts)
                .flatMap(request -> statementOf(request, artifact.key()).stream()
                        .map(statement -> at(
                                statement,
                                request.edge().constraint() ? Decision.Kind.PINNED : Decision.Kind.DECLARED,
                                artifact,
                                bomOf(library, artifact))))
                .findFirst();
    }

    private Optional<Decision> bySpring(Coordinates artifact) {
        SpringManagement.Entry entry = spring.of(artifact.key());
        Version steering = entry == null ? null : entry.steering();
        if (entry != null && steering != null) {
            return Optional.of(
                    new Decision(Decision.Kind.PINNED, artifact, steering.line(), steering.name(), entry.bom(), null));
        }
        return Optional.ofNullable(entry)
                .filter(managed -> managed.bom().version().equals(artifact.version()))
                .map(managed ->
                        new Decision(Decision.Kind.MANAGED, artifact, managed.line(), null, managed.bom(), null));
    }

    /** Only a platform that the build itself names is its BOM. A library may bring one to align its family. */
    private Optional<Decision> byPlatform(Requests.Request request, Coordinates artifact) {
        Coordinates platform = Requests.coordinatesOf(request.by());
        String version = request.edge().requested();
        if (request.by().kind() != GradleModules.Kind.PLATFORM || platform == null || version == null) {
            return Optional.empty();
        }
        return requests.winning(request.by())
                .flatMap(use -> statementOf(use, platform.key()).stream())
                .findFirst()
                .map(statement ->
                        at(statement, Decision.Kind.MANAGED, artifact, new Decision.Bom(platform, version, null)));
    }

    /** What would manage an artifact if the project said nothing of it. */
    private Decision.@Nullable Bom bomOf(Component library, Coordinates artifact) {
        SpringManagement.Entry entry = spring.of(artifact.key());
        return entry != null
                ? entry.bom()
                : requests.of(library).stream()
                        .flatMap(request -> byPlatform(request, artifact).stream())
                        .findFirst()
                        .map(Decision::bom)
                        .orElse(null);
    }

    /** The decision on the nearest that brings a winning request, which may be a constraint. */
    private Optional<Decision> brought(Component library) {
        Set<String> seen = new HashSet<>(Set.of(library.id()));
        for (Deque<Component> queue = new ArrayDeque<>(List.of(library)); !queue.isEmpty(); ) {
            Component component = queue.remove();
            Coordinates artifact = Requests.coordinatesOf(component);
            Optional<Decision> stated = artifact == null ? Optional.empty() : stated(component, artifact);
            if (stated.isPresent()) {
                return stated;
            }
            List<Requests.Request> winning = requests.winning(component).toList();
            (winning.isEmpty() ? requests.of(component) : winning)
                    .stream()
                            .map(Requests.Request::by)
                            .filter(by -> !Requests.isProject(by) && seen.add(by.id()))
                            .forEach(queue::add);
        }
        return Optional.empty();
    }

    private static Decision unknown(Coordinates artifact) {
        return new Decision(Decision.Kind.DECLARED, artifact, null, null, null, null);
    }

    private static Decision at(
            Statement statement, Decision.Kind kind, Coordinates artifact, Decision.@Nullable Bom bom) {
        Version version = statement.version();
        return version == null
                ? new Decision(kind, artifact, statement.line(), null, bom, null)
                : new Decision(kind, artifact, version.line(), version.name(), bom, null);
    }
}
