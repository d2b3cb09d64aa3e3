package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.InputException;
import eu.maveniverse.maven.mima.context.Context;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.util.graph.transformer.ConflictResolver;
import org.eclipse.aether.util.listener.ChainedRepositoryListener;

/** Maven's repository system, started with the user's settings, and watched for downloads that cannot be trusted. */
final class StandaloneRepositories implements Repositories, AutoCloseable {
    private final Stalls stalls = new Stalls();
    private final ForeignFiles foreignFiles = new ForeignFiles();
    private final MavenSettings settings = new MavenSettings(stalls::watching);
    private final Context context;
    private final DefaultRepositorySystemSession session;
    private final ResolverEvents events;
    private final ResolutionFailures failures;

    StandaloneRepositories(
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

    @Override
    public RepositorySystem system() {
        return context.repositorySystem();
    }

    <T> T component(Class<T> type) {
        return context.lookup().lookup(type).orElseThrow();
    }

    @Override
    public DefaultRepositorySystemSession session() {
        return session;
    }

    MavenSettings settings() {
        return settings;
    }

    @Override
    public ResolverEvents events() {
        return events;
    }

    @Override
    public ResolutionFailures failures() {
        return failures;
    }

    @Override
    public List<RemoteRepository> remote(List<RemoteRepository> declared) {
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

    @Override
    public void lookFirstIn(Reactor reactor) {
        session.setWorkspaceReader(reactor);
    }

    @Override
    public void requireSoundDownloads() {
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
