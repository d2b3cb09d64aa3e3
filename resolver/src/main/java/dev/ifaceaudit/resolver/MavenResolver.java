package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.resolver.ResolvedArtifacts.Share;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.ArtifactType;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.artifact.DefaultArtifactType;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.resolution.VersionRequest;
import org.eclipse.aether.util.artifact.ArtifactIdUtils;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.jspecify.annotations.Nullable;

/** Resolves coordinates as Maven would for an application that depends on them, in the order given. */
public final class MavenResolver implements AutoCloseable {
    /** The packagings that name their file's extension. The many others, such as bundle, make a jar. */
    private static final Set<String> NOT_JARS = Set.of("pom", "war", "aar", "ear", "rar", "jmod");

    private static final Set<String> NEWEST = Set.of("RELEASE", "LATEST");

    private final StandaloneRepositories maven;
    private final RepositorySystem system;
    private final DefaultRepositorySystemSession session;
    private final List<RemoteRepository> repositories;
    private final ResolverEvents events;
    private final ResolutionFailures failures;

    /** The artifacts of releases that have several, each with the dependencies that it must do without. */
    private final Map<Coordinates, List<Exclusion>> members = new HashMap<>();

    /**
     * Both listeners may be called on any thread.
     *
     * @param notices hears what Maven would warn about
     * @param progress hears what is being downloaded
     */
    public MavenResolver(
            MavenOptions options,
            Map<String, String> environment,
            Consumer<String> notices,
            Consumer<String> progress) {
        maven = new StandaloneRepositories(options, environment, notices, progress);
        system = maven.system();
        session = maven.session();
        repositories = maven.remote(List.of());
        events = maven.events();
        failures = maven.failures();
    }

    /**
     * Fetches the artifacts with their run-time dependencies.
     *
     * @param code the inputs
     * @param libraries the coordinates on the class path, whose versions are mediated together with the inputs'
     * @throws InputException if an artifact cannot be had
     * @throws UsageException if two of the coordinates are versions of one artifact
     */
    public ResolvedArtifacts resolve(List<Coordinates> code, List<Coordinates> libraries) {
        List<Coordinates> wanted =
                Stream.concat(code.stream(), libraries.stream()).toList();
        return maven.watching(namesOf(wanted), () -> {
            Map<Coordinates, Artifact> inputs = new LinkedHashMap<>();
            wanted.forEach(coordinates -> inputs.computeIfAbsent(coordinates, this::identify));
            requireOneVersionEach(inputs);
            return resolve(inputs, code);
        });
    }

    private ResolvedArtifacts resolve(Map<Coordinates, Artifact> inputs, List<Coordinates> own) {
        DependencyNode application = collect(inputs);
        DependencyTree tree = DependencyTree.ofApplication(application);
        Map<String, DependencyNode> roots = new HashMap<>();
        application.getChildren().forEach(root -> roots.put(ArtifactIdUtils.toVersionlessId(root.getArtifact()), root));
        Map<DependencyNode, Path> files = maven.download(tree, path -> String.join(" -> ", path));

        EmptyJars emptyJars = new EmptyJars(this::fileOf);
        ManagedVersions managed = new ManagedVersions(tree);
        Map<Coordinates, Share> shares = new HashMap<>();
        inputs.forEach((coordinates, artifact) -> {
            DependencyNode root = Objects.requireNonNull(roots.get(ArtifactIdUtils.toVersionlessId(artifact)));
            List<Path> code = filesOf(tree.reachedFrom(root, DependencyTree::isPom), files);
            if (code.isEmpty()) {
                throw new InputException(coordinates, "a POM with no run-time dependencies, so no classes to read");
            }
            emptyJars
                    .hint(coordinates, root, code.get(0), own.contains(coordinates))
                    .filter(hint -> !members.containsKey(coordinates))
                    .ifPresent(events::notice);
            if (own.contains(coordinates)) {
                managed.add(root, describe(artifact).getManagedDependencies());
            }
            shares.put(coordinates, new Share(code, filesOf(tree.reachedFrom(root, node -> true), files)));
        });
        List<DependencyChain> chains = new ArrayList<>();
        files.forEach((node, file) -> {
            Coordinates input =
                    ArtifactNames.coordinatesOf(tree.nodesTo(node).get(0).getArtifact());
            Decision decision = new Decision(Decision.Kind.DECLARED, input, null, null, null, null);
            chains.add(tree.chainOf(node, file, managed.bearingOn(node), decision, List.of()));
        });
        return new ResolvedArtifacts(List.copyOf(files.values()), shares, chains);
    }

    /** The artifact that is meant: at one version, at its present address, and of its packaging's type. */
    Artifact identify(Coordinates coordinates) {
        try {
            Artifact named = artifact(coordinates, coordinates.type().isEmpty() ? "jar" : coordinates.type());
            Artifact highest = named.setVersion(versionOf(named));
            ArtifactDescriptorResult descriptor =
                    system.readArtifactDescriptor(session, new ArtifactDescriptorRequest(highest, repositories, null));
            Artifact found = descriptor.getArtifact();
            Coordinates present = new Coordinates(
                    found.getGroupId(), found.getArtifactId(), found.getVersion(), "", coordinates.classifier());
            if (!descriptor.getRelocations().isEmpty()) {
                events.notice(coordinates + " has moved to " + ArtifactNames.nameOf(found));
            }
            boolean byPackaging =
                    coordinates.type().isEmpty() || !found.getExtension().equals(named.getExtension());
            return artifact(present, byPackaging ? typeOf(descriptor) : coordinates.type());
        } catch (RepositoryException e) {
            throw failures.of(coordinates.toString(), e);
        }
    }

    ArtifactDescriptorResult describe(Artifact artifact) {
        try {
            return system.readArtifactDescriptor(session, new ArtifactDescriptorRequest(artifact, repositories, null));
        } catch (RepositoryException e) {
            throw failures.of(ArtifactNames.nameOf(artifact), e);
        }
    }

    <T> T watching(Coordinates wanted, Supplier<T> resolution) {
        return maven.watching(wanted.toString(), resolution);
    }

    void notice(String line) {
        events.notice(line);
    }

    /**
     * Among the artifacts of one release, a jar without classes is no slip of the user's. Nor is one kept from being
     * compared by another that cannot be had, or by a native library whose classifier only its own build knows.
     */
    void admit(Lineup lineup) {
        for (Coordinates member : lineup.members()) {
            List<Exclusion> without = new ArrayList<>();
            lineup.unavailable()
                    .keySet()
                    .forEach(absent -> without.add(new Exclusion(absent.group(), absent.artifact(), "", "*")));
            describe(identify(member)).getDependencies().stream()
                    .map(Dependency::getArtifact)
                    .filter(needed -> needed.getClassifier().contains("${"))
                    .forEach(needed -> without.add(
                            new Exclusion(needed.getGroupId(), needed.getArtifactId(), needed.getClassifier(), "*")));
            members.put(member, without);
        }
    }

    /** All that it needs at run time. */
    List<Coordinates> dependenciesOf(Coordinates root) {
        return watching(
                root,
                () -> DependencyTree.ofApplication(collect(Map.of(root, identify(root)))).nodes().stream()
                        .skip(1)
                        .map(node -> ArtifactNames.coordinatesOf(node.getArtifact()))
                        .toList());
    }

    /** Downloads POMs and jars side by side, which is faster than as they are needed. */
    void prefetch(List<Coordinates> wanted) {
        try {
            system.resolveArtifacts(
                    session,
                    wanted.stream()
                            .flatMap(it -> Stream.of(artifact(it, "pom"), artifact(it, "jar")))
                            .map(it -> new ArtifactRequest(it, repositories, null))
                            .toList());
        } catch (ArtifactResolutionException e) {
            // Each is asked for again, and its failure told then.
        }
    }

    boolean hasPom(Coordinates coordinates) {
        return fileOf(artifact(coordinates, "pom")).isPresent();
    }

    /**
     * Why no repository has its classes; null if one does.
     *
     * @throws InputException if a repository fails to say, or was never asked and Maven is offline
     */
    @Nullable
    String absenceOf(Coordinates coordinates) {
        Artifact found = hasPom(coordinates) ? identify(coordinates) : artifact(coordinates, "jar");
        if (found.getExtension().equals("pom")) {
            return "it is a POM";
        }
        try {
            download(found);
            return null;
        } catch (ArtifactResolutionException e) {
            Absences absences = new Absences(maven, repositories);
            if (!ResolutionFailures.isAbsent(e) || (session.isOffline() && !absences.isNoted(found))) {
                throw failures.of(coordinates.toString(), e);
            }
            if (!session.isOffline()) {
                absences.note(found);
            }
            return "no repository has it";
        }
    }

    private String versionOf(Artifact named) throws RepositoryException {
        if (NEWEST.contains(named.getVersion())) {
            return system.resolveVersion(session, new VersionRequest(named, repositories, null))
                    .getVersion();
        }
        VersionRangeResult versions =
                system.resolveVersionRange(session, new VersionRangeRequest(named, repositories, null));
        if (versions.getHighestVersion() == null) {
            throw new VersionRangeResolutionException(versions);
        }
        return versions.getHighestVersion().toString();
    }

    /** Some projects with the packaging pom publish a jar all the same, and a dependency on them means that jar. */
    private String typeOf(ArtifactDescriptorResult descriptor) throws ArtifactResolutionException {
        String packaging = Packagings.of(descriptor);
        if (!packaging.equals("pom")) {
            return NOT_JARS.contains(packaging) ? packaging : "jar";
        }
        try {
            download(descriptor.getArtifact());
            return "jar";
        } catch (ArtifactResolutionException e) {
            if (ResolutionFailures.isAbsent(e)) {
                return packaging;
            }
            throw e;
        }
    }

    Optional<Path> fileOf(Artifact optional) {
        try {
            return Optional.of(download(optional));
        } catch (ArtifactResolutionException e) {
            return Optional.empty();
        }
    }

    private Path download(Artifact artifact) throws ArtifactResolutionException {
        return system.resolveArtifact(session, new ArtifactRequest(artifact, repositories, null))
                .getArtifact()
                .getFile()
                .toPath();
    }

    private Artifact artifact(Coordinates coordinates, String typeName) {
        ArtifactType type = session.getArtifactTypeRegistry().get(typeName.equals("bundle") ? "jar" : typeName);
        return new DefaultArtifact(
                coordinates.group(),
                coordinates.artifact(),
                coordinates.classifier().isEmpty() ? null : coordinates.classifier(),
                null,
                coordinates.version(),
                type == null ? new DefaultArtifactType(typeName) : type);
    }

    /** Mediation would drop one without a word, and the user would take it for audited. */
    private static void requireOneVersionEach(Map<Coordinates, Artifact> inputs) {
        Map<String, Map.Entry<Coordinates, Artifact>> seen = new HashMap<>();
        for (Map.Entry<Coordinates, Artifact> input : inputs.entrySet()) {
            Map.Entry<Coordinates, Artifact> earlier =
                    seen.putIfAbsent(ArtifactIdUtils.toVersionlessId(input.getValue()), input);
            if (earlier != null && !ArtifactIdUtils.equalsBaseId(earlier.getValue(), input.getValue())) {
                throw new UsageException(earlier.getKey() + " and " + input.getKey()
                        + " are versions of one artifact, and a class path holds only one; 'diff' compares two");
            }
        }
    }

    private DependencyNode collect(Map<Coordinates, Artifact> inputs) {
        CollectRequest request = new CollectRequest().setRepositories(repositories);
        inputs.forEach((named, artifact) -> request.addDependency(
                new Dependency(artifact, JavaScopes.COMPILE, false, members.getOrDefault(named, List.of()))));
        try {
            return system.collectDependencies(session, request).getRoot();
        } catch (DependencyCollectionException e) {
            throw failures.of(namesOf(inputs.keySet()), e);
        }
    }

    private static List<Path> filesOf(Set<DependencyNode> nodes, Map<DependencyNode, Path> files) {
        return nodes.stream().map(files::get).filter(Objects::nonNull).toList();
    }

    private static String namesOf(Collection<Coordinates> coordinates) {
        return coordinates.stream().map(Coordinates::toString).collect(Collectors.joining(", "));
    }

    @Override
    public void close() {
        maven.close();
    }
}
