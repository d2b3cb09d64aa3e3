package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.Family;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Decision.Bom;
import dev.ifaceaudit.build.Decision.Kind;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.build.Exclusion.Means;
import dev.ifaceaudit.build.Line;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Parent;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.version.VersionRange;
import org.jspecify.annotations.Nullable;

/** Finds the lines of a project's POMs that decide what one module depends on. */
final class Decisions {
    private final ReactorModule module;
    private final Reactor reactor;
    private final Lineage lineage;
    private final Map<String, Dependency> declared;
    private final Map<String, Dependency> managed;

    Decisions(ReactorModule module, Reactor reactor, Set<String> givenProperties) {
        this.module = module;
        this.reactor = reactor;
        lineage = new Lineage(module, file -> reactor.moduleAt(file).isPresent(), givenProperties);
        declared = byKey(module.model().getDependencies());
        managed = byKey(Lineage.managedBy(module.model()));
    }

    /** For the last node of a path that starts at a direct dependency. */
    Decision on(List<DependencyNode> path) {
        DependencyNode node = path.get(path.size() - 1);
        Decision decision = stating(path);
        VersionRange range = node.getVersionConstraint().getRange();
        return range == null
                ? decision
                : decision.within(node.getVersionConstraint().toString());
    }

    /** The exclusion that keeps an artifact from the last node of the path, if it is the project's. */
    Optional<Exclusion> excluding(Artifact absent, List<DependencyNode> path) {
        return IntStream.range(0, path.size())
                .boxed()
                .flatMap(step -> Stream.of(declarationOf(path, step), find(managed, path.get(step))))
                .flatMap(Optional::stream)
                .flatMap(dependency -> dependency.getExclusions().stream())
                .filter(exclusion -> matches(exclusion.getGroupId(), absent.getGroupId())
                        && matches(exclusion.getArtifactId(), absent.getArtifactId()))
                .flatMap(exclusion -> Stream.ofNullable(lineage.lineAt(exclusion.getLocation("artifactId")))
                        .map(line -> new Exclusion(
                                ArtifactNames.coordinatesOf(absent),
                                line,
                                "*".equals(exclusion.getArtifactId()) ? Means.WILDCARD : Means.NAME)))
                .findFirst();
    }

    /** The scope that keeps a node for tests, if it is the project's. */
    Optional<Exclusion> confining(DependencyNode node) {
        return find(declared, node)
                .or(() -> find(managed, node))
                .filter(dependency -> "test".equals(dependency.getScope()))
                .map(dependency -> lineage.lineAt(dependency.getLocation("scope")))
                .map(line -> new Exclusion(ArtifactNames.coordinatesOf(node.getArtifact()), line, Means.TEST_SCOPE));
    }

    /** The artifact id of the dependency that names a step of the path, if it is in a POM of the user's. */
    Optional<Line> declarationLine(List<DependencyNode> path, int step) {
        return declarationOf(path, step).map(dependency -> lineage.lineAt(dependency.getLocation("artifactId")));
    }

    boolean hasOwnParent() {
        return lineage.ownPoms().size() > 1;
    }

    /** The topmost POM of this build that the module inherits from. */
    Path topPom() {
        return pomsOfBuild().reduce((child, parent) -> parent).orElse(module.pom());
    }

    /** Where a pin belongs: with the others, or else in the POM of all that need it. */
    Path managingPom(boolean forSeveralModules) {
        return pomsOfBuild()
                .filter(pom -> lineage.ownPoms().getOrDefault(pom, false))
                .findFirst()
                .orElse(forSeveralModules ? topPom() : module.pom());
    }

    private Stream<Path> pomsOfBuild() {
        return lineage.ownPoms().keySet().stream()
                .filter(pom -> reactor.moduleAt(pom).isPresent());
    }

    private Decision stating(List<DependencyNode> path) {
        int last = path.size() - 1;
        Coordinates artifact = ArtifactNames.coordinatesOf(path.get(last).getArtifact());
        // A direct dependency keeps the version that it declares.
        Optional<Dependency> pin = find(managed, path.get(last)).filter(it -> last > 0 && it.getVersion() != null);
        if (pin.isPresent()) {
            return by(pin.get(), artifact);
        }
        return declarerOf(path, last)
                .flatMap(declarer -> find(declarer.declared, path.get(last)).map(it -> declarer.by(it, artifact)))
                .orElseGet(() -> last == 0
                        ? new Decision(Kind.DECLARED, artifact, null, null, null, null)
                        : stating(path.subList(0, last)));
    }

    private Optional<Dependency> declarationOf(List<DependencyNode> path, int step) {
        return declarerOf(path, step).flatMap(declarer -> find(declarer.declared, path.get(step)));
    }

    private Optional<Decisions> declarerOf(List<DependencyNode> path, int step) {
        return step == 0
                ? Optional.of(this)
                : reactor.moduleOf(path.get(step - 1).getArtifact()).map(reactor::decisionsOf);
    }

    /** The effective model keeps with each version the place that it came from. */
    private Decision by(Dependency dependency, Coordinates artifact) {
        InputLocation place = dependency.getLocation("version");
        String key = dependency.getManagementKey();
        String written = lineage.writtenVersionOf(dependency);
        Optional<Decisions> ownBom = Optional.ofNullable(Lineage.fileOf(place))
                .filter(file -> written == null)
                .flatMap(reactor::moduleAt)
                .filter(other -> !other.equals(module))
                .map(reactor::decisionsOf);
        if (ownBom.isPresent()) {
            return ownBom.get().by(dependency, artifact);
        }
        if (lineage.lineAt(place) != null) {
            Dependency pin = managed.get(keyOf(dependency));
            boolean pinned =
                    pin != null && Lineage.keyOf(pin.getLocation("version")).equals(Lineage.keyOf(place));
            return at(dependency, pinned ? Kind.PINNED : Kind.DECLARED, artifact, bomFor(key));
        }
        Optional<ReactorModule.Import> imported = written == null ? module.importOf(key) : Optional.empty();
        Optional<Decisions> importer =
                imported.flatMap(it -> reactor.moduleOf(it.artifact())).map(reactor::decisionsOf);
        if (importer.isPresent()) {
            return importer.get().by(dependency, artifact);
        }
        Dependency source = imported.map(ReactorModule.Import::bom).orElse(dependency);
        return lineage.lineAt(source.getLocation("version")) != null
                ? at(source, Kind.MANAGED, artifact, bomFor(key))
                : byParent(source, artifact);
    }

    /** A parent from a repository states the version, or imports the BOM that does. */
    private Decision byParent(Dependency source, Coordinates artifact) {
        Parent parent = lineage.foreignParent();
        String written = lineage.writtenVersionOf(source);
        if (parent == null || written == null) {
            return new Decision(Kind.MANAGED, artifact, null, null, null, null);
        }
        Coordinates train = trainOf(source, artifact);
        Decision steered = at(source, Kind.PINNED, train == null ? artifact : train, asBom(parent, written));
        if (steered.line() != null && (train == null || steered.overrides())) {
            return steered;
        }
        Bom bom = new Bom(coordinatesOf(parent), artifact.version(), train == null ? propertyOf(written) : null);
        return new Decision(Kind.MANAGED, artifact, lineage.lineAt(parent.getLocation("version")), null, bom, null);
    }

    /** An imported BOM that is numbered apart from its member, as Reactor's is. Its property takes no member's version. */
    private static @Nullable Coordinates trainOf(Dependency source, Coordinates member) {
        return "import".equals(source.getScope())
                        && !Family.of(member).equals(Family.of(member.withVersion(source.getVersion())))
                ? new Coordinates(source.getGroupId(), source.getArtifactId(), source.getVersion(), "", "")
                : null;
    }

    /** At the last of the project's properties that the version passes through, or else where it is written. */
    private Decision at(Dependency dependency, Kind kind, Coordinates artifact, @Nullable Bom bom) {
        String property = lineage.propertiesBehind(lineage.writtenVersionOf(dependency)).stream()
                .filter(name -> lineage.lineOfProperty(name) != null)
                .reduce((first, next) -> next)
                .orElse(null);
        Line line =
                property == null ? lineage.lineAt(dependency.getLocation("version")) : lineage.lineOfProperty(property);
        return new Decision(kind, artifact, line, property, bom, null);
    }

    /** What would manage an artifact if the project said nothing of it. */
    private @Nullable Bom bomFor(String key) {
        Parent parent = lineage.foreignParent();
        Optional<String> inherited = lineage.foreignVersionOf(key);
        if (parent != null && inherited.isPresent()) {
            return asBom(parent, inherited.get());
        }
        Bom imported = importedBomFor(module, key).orElse(null);
        // The user cannot move a BOM that no line of the project names.
        return parent != null
                        && imported != null
                        && module.importOf(key).filter(this::isLeftToParent).isPresent()
                ? new Bom(coordinatesOf(parent), imported.version(), null)
                : imported;
    }

    private boolean isLeftToParent(ReactorModule.Import imported) {
        return at(imported.bom(), Kind.MANAGED, ArtifactNames.coordinatesOf(imported.artifact()), null)
                        .line()
                == null;
    }

    /** A BOM that is a module is the project's own word, unless it only hands on that of a BOM which it imports. */
    private Optional<Bom> importedBomFor(ReactorModule importer, String key) {
        return importer.importOf(key).flatMap(imported -> {
            String version = imported.versionOf(key).orElseThrow();
            Optional<ReactorModule> own = reactor.moduleOf(imported.artifact());
            return own.isPresent()
                    ? importedBomFor(own.get(), key).filter(bom -> bom.version().equals(version))
                    : Optional.of(new Bom(ArtifactNames.coordinatesOf(imported.artifact()), version, null));
        });
    }

    private Bom asBom(Parent parent, String written) {
        return new Bom(coordinatesOf(parent), lineage.byDefault(written), propertyOf(written));
    }

    private @Nullable String propertyOf(String written) {
        return lineage.propertiesBehind(written).stream().findFirst().orElse(null);
    }

    private static Coordinates coordinatesOf(Parent parent) {
        return new Coordinates(parent.getGroupId(), parent.getArtifactId(), parent.getVersion(), "pom", "");
    }

    /** A POM may name an artifact by the address that it has moved from. */
    private static Optional<Dependency> find(Map<String, Dependency> dependencies, DependencyNode node) {
        return Stream.concat(Stream.of(node.getArtifact()), node.getRelocations().stream())
                .map(artifact -> dependencies.get(ArtifactNames.keyOf(artifact)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static Map<String, Dependency> byKey(List<Dependency> dependencies) {
        Map<String, Dependency> byKey = new HashMap<>();
        dependencies.forEach(dependency -> byKey.putIfAbsent(keyOf(dependency), dependency));
        return byKey;
    }

    private static String keyOf(Dependency dependency) {
        String implied = dependency.getType().equals("test-jar") ? "tests" : "";
        return dependency.getGroupId() + ":" + dependency.getArtifactId() + ":"
                + Objects.requireNonNullElse(dependency.getClassifier(), implied);
    }

    private static boolean matches(@Nullable String pattern, String name) {
        return "*".equals(pattern) || name.equals(pattern);
    }
}
