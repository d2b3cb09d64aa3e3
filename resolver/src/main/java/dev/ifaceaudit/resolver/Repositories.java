package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.InputException;
import eu.maveniverse.maven.mima.context.Context;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.util.graph.transformer.ConflictResolver;
import org.eclipse.aether.util.listener.ChainedRepositoryListener;

/** Maven's repository system, started with the user's settings, and watched for downloads that cannot be trusted. */
final class Repositories implements AutoCloseable {
    /** A dependency of another type, such as a native library or a zip of resources, is on no class path. */
    private static final Set<String> ON_CLASS_PATH = Set.of("jar", "aar");

    private final Stalls stalls = new Stalls();
    private final ForeignFiles foreignFiles = new ForeignFiles();
    private final MavenSettings settings = new MavenSettings(stalls::watching);
    private final Context context;
    private final DefaultRepositorySystemSession session;
    private final ResolverEvents events;
    private final ResolutionFailures failures;

    Repositories(
            MavenOptions options,
            Map<String, String> environment,
            Consumer<String> notices,
            Consumer<String> progress) {
        context = settings.start(options, environment);
        session = new DefaultRepositorySystemSession(context.repositorySystemSession());
        session.setOffline(options.offline() || settings.isOffline());
        session.setUserProperties(options.userProperties());
        session.setConfigProperty(ConflictResolver.CONFIG_PROP_VERBOSE, true);
        session.setConfigProperty(Packagings.SETTING, new Packagings(this::isAbsent));
        Stalls.limit(session);
        events = new ResolverEvents(notices, progress);
        events.listenTo(session);
        session.setRepositoryListener(
                ChainedRepositoryListener.newInstance(session.getRepositoryListener(), foreignFiles));
        failures = new ResolutionFailures(session);
    }

    RepositorySystem system() {
        return context.repositorySystem();
    }

    <T> T component(Class<T> type) {
        return context.lookup().lookup(type).orElseThrow();
    }

    DefaultRepositorySystemSession session() {
        return session;
    }

    MavenSettings settings() {
        return settings;
    }

    ResolverEvents events() {
        return events;
    }

    ResolutionFailures failures() {
        return failures;
    }

    /** Those that a POM declares and then those of the settings, with mirrors, proxies and credentials applied. */
    List<RemoteRepository> remote(List<RemoteRepository> declared) {
        return system().newResolutionRepositories(
                        session,
                        Stream.concat(declared.stream(), settings.repositories().stream())
                                .toList());
    }

    /** Runs a resolution of what {@code wanted} names. A bad download counts before any failure that follows from it. */
    <T> T watching(String wanted, Supplier<T> resolution) {
        T resolved;
        try {
            resolved = resolution.get();
        } catch (InputException e) {
            requireSoundDownloads();
            throw e;
        } catch (UncheckedIOException e) {
            requireSoundDownloads();
            // The resolver's notes in the local repository could not be read or written.
            throw failures.of(wanted, e);
        }
        requireSoundDownloads();
        return resolved;
    }

    /** The files of the inputs and of the class path, in its order. {@code subject} words the way to one that fails. */
    Map<DependencyNode, Path> download(DependencyTree tree, Function<List<String>, String> subject) {
        List<DependencyNode> nodes = tree.nodes().stream()
                .filter(node -> DependencyTree.isPom(node)
                        || ON_CLASS_PATH.contains(node.getArtifact().getExtension())
                        || tree.pathTo(node).size() == 1)
                .toList();
        List<ArtifactResult> results;
        try {
            results = system().resolveArtifacts(
                            session, nodes.stream().map(ArtifactRequest::new).toList());
        } catch (ArtifactResolutionException e) {
            results = e.getResults();
        }
        Map<DependencyNode, Path> files = new LinkedHashMap<>();
        for (ArtifactResult result : results) {
            DependencyNode node = result.getRequest().getDependencyNode();
            if (!result.isResolved()) {
                throw failures.of(subject.apply(tree.pathTo(node)), new ArtifactResolutionException(List.of(result)));
            }
            if (!DependencyTree.isPom(node)) {
                files.put(node, result.getArtifact().getFile().toPath());
            }
        }
        requireSoundDownloads();
        nodes.forEach(node -> events.noticeUnreadPom(node.getArtifact()));
        return files;
    }

    /** Maven passes over these faults, or fails on a mere consequence of one. */
    private void requireSoundDownloads() {
        stalls.requireNone();
        foreignFiles.requireNone();
    }

    private boolean isAbsent(ArtifactRequest request) {
        try {
            system().resolveArtifact(session, request);
            return false;
        } catch (ArtifactResolutionException e) {
            return ResolutionFailures.isAbsent(e);
        }
    }

    @Override
    public void close() {
        context.close();
    }
}
