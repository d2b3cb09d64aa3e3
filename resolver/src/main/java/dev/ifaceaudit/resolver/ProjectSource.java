package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.repair.Build;
import dev.ifaceaudit.scan.Project;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.ArtifactTypeRegistry;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.jspecify.annotations.Nullable;

/** Where a Maven project comes from: its POM, its options and the repositories. It can be read any number of times. */
public final class ProjectSource implements AutoCloseable {
    private final Path pom;
    private final MavenOptions options;
    private final StandaloneRepositories repositories;
    private final ExcludedDependencies excluded;
    private final List<Coordinates> inputs;
    private final EditedPoms poms;
    private final Map<String, List<String>> releases = new HashMap<>();
    private @Nullable MavenProject original;

    private ProjectSource(
            Path pom,
            EditedPoms poms,
            List<Coordinates> inputs,
            MavenOptions options,
            StandaloneRepositories repositories) {
        this.pom = pom;
        this.poms = poms;
        this.inputs = inputs;
        this.options = options;
        this.repositories = repositories;
        DefaultRepositorySystemSession session = repositories.session();
        excluded = MavenProject.keepReasonsIn(session);
        // In a build, the bundle plugin adds this type.
        ArtifactTypeRegistry types = session.getArtifactTypeRegistry();
        session.setArtifactTypeRegistry(type -> types.get(type.equals("bundle") ? "jar" : type));
    }

    /**
     * A POM and its modules, with the listeners of a {@link MavenResolver}. If the POM is itself a module, the others of
     * that build are found too, as far as it depends on them.
     *
     * @param given these come before the project's own {@code .mvn/maven.config}
     */
    public static ProjectSource of(
            Path pom,
            MavenOptions given,
            Map<String, String> environment,
            Consumer<String> notices,
            Consumer<String> progress) {
        Path file = pom.toAbsolutePath().normalize();
        MavenConfig config = new MavenConfig(Objects.requireNonNull(file.getParent()));
        MavenOptions options = given.over(config.options());
        StandaloneRepositories repositories = new StandaloneRepositories(options, environment, notices, progress);
        MavenConfig.ROOT_PROPERTIES.forEach(name ->
                repositories.session().setSystemProperty(name, config.root().toString()));
        return new ProjectSource(file, EditedPoms.NONE, List.of(), options, repositories);
    }

    /** An application that depends on coordinates. Its POM is in memory alone, and the inputs are its own code. */
    public static ProjectSource of(
            List<Coordinates> inputs,
            List<Coordinates> libraries,
            MavenOptions options,
            Map<String, String> environment,
            Consumer<String> notices,
            Consumer<String> progress) {
        Path pom = Path.of("(coordinates)", "pom.xml").toAbsolutePath();
        EditedPoms poms = EditedPoms.NONE.with(
                pom,
                new PomText(
                        pom,
                        pomOf(Stream.concat(inputs.stream(), libraries.stream()).toList())));
        return new ProjectSource(
                pom, poms, inputs, options, new StandaloneRepositories(options, environment, notices, progress));
    }

    /**
     * The build as the user has it. It serves until this is closed.
     *
     * @throws InputException if a POM does not build, an artifact cannot be had, or a module is not compiled
     */
    public Build build() {
        return new MavenBuild(this);
    }

    /** The project of a POM, for a run that tries no edit. */
    public static Project readOnce(
            Path pom,
            MavenOptions given,
            Map<String, String> environment,
            Consumer<String> notices,
            Consumer<String> progress) {
        try (ProjectSource source = of(pom, given, environment, notices, progress)) {
            return source.build().project();
        }
    }

    EditedPoms poms() {
        return poms;
    }

    boolean hasFiles() {
        return poms.texts().isEmpty();
    }

    MavenProject read(EditedPoms edited) {
        if (original != null) {
            repositories.events().turnToCandidates();
            if (original.sharesPoms()) {
                // The cache knows a POM by its coordinates, which an edit does not change.
                repositories.session().setCache(new DefaultRepositoryCache());
            }
        }
        MavenProject project = watching(() -> {
            ReactorReader reader = new ReactorReader(repositories, options, edited);
            repositories.lookFirstIn(reader.reactor());
            return new MavenProject(repositories, excluded, reader.reactor(), reader.read(pom), pom);
        });
        original = original == null ? project : original;
        return project;
    }

    Project projectOf(MavenProject resolved) {
        return watching(() -> hasFiles() ? resolved.project() : resolved.application(inputs));
    }

    /** Offline, those that the local repository has. */
    List<String> releasesOf(Coordinates artifact, List<RemoteRepository> remote) {
        return releases.computeIfAbsent(artifact.key(), key -> {
            DefaultRepositorySystemSession session = repositories.session();
            Artifact any = new DefaultArtifact(artifact.group(), artifact.artifact(), "pom", "[0,)");
            if (session.isOffline()) {
                LocalRepositoryManager local = session.getLocalRepositoryManager();
                File folder = new File(
                        local.getRepository().getBasedir(), local.getPathForLocalArtifact(any.setVersion("0")));
                return List.of(Objects.requireNonNullElse(
                        folder.getParentFile().getParentFile().list(), new String[0]));
            }
            try {
                return repositories
                        .system()
                        .resolveVersionRange(session, new VersionRangeRequest(any, remote, null))
                        .getVersions()
                        .stream()
                        .map(Object::toString)
                        .toList();
            } catch (VersionRangeResolutionException e) {
                return List.of();
            }
        });
    }

    <T> T watching(Supplier<T> step) {
        try {
            return repositories.watching(PomPlaces.of(pom), step);
        } catch (InvalidPathException e) {
            throw new InputException(PomPlaces.of(pom), "names '" + e.getInput() + "', which is not a valid path", e);
        }
    }

    private static byte[] pomOf(List<Coordinates> dependencies) {
        Model model = new Model();
        model.setModelVersion("4.0.0");
        model.setGroupId("your");
        model.setArtifactId("application");
        model.setVersion("0");
        for (Coordinates artifact : dependencies) {
            Dependency dependency = new Dependency();
            dependency.setGroupId(artifact.group());
            dependency.setArtifactId(artifact.artifact());
            dependency.setVersion(artifact.version());
            dependency.setType(artifact.type().isEmpty() ? "jar" : artifact.type());
            dependency.setClassifier(artifact.classifier().isEmpty() ? null : artifact.classifier());
            model.addDependency(dependency);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new MavenXpp3Writer().write(out, model);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    @Override
    public void close() {
        repositories.close();
    }
}
