package dev.ifaceaudit.resolver;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.maven.model.Model;
import org.apache.maven.repository.internal.MavenWorkspaceReader;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/** The repositories of one module of a running Maven, which itself reports its downloads and their faults. */
final class SessionRepositories implements Repositories {
    private final RepositorySystem system;
    private final DefaultRepositorySystemSession session;
    private final Optional<WorkspaceReader> ofMaven;
    private final List<RemoteRepository> remote;
    private final Predicate<Artifact> isLeftOut;
    private final ResolverEvents events;

    /** {@code isLeftOut} tells the modules of the build that this run does not make, as under {@code -pl}. */
    SessionRepositories(
            RepositorySystem system,
            RepositorySystemSession running,
            List<RemoteRepository> remote,
            Predicate<Artifact> isLeftOut,
            Consumer<String> notices) {
        this.system = system;
        this.remote = remote;
        this.isLeftOut = isLeftOut;
        session = new DefaultRepositorySystemSession(running);
        ofMaven = Optional.ofNullable(running.getWorkspaceReader());
        events = new ResolverEvents(notices, download -> {});
    }

    @Override
    public RepositorySystem system() {
        return system;
    }

    @Override
    public DefaultRepositorySystemSession session() {
        return session;
    }

    @Override
    public ResolverEvents events() {
        return events;
    }

    @Override
    public ResolutionFailures failures() {
        return new ResolutionFailures(session);
    }

    /** Maven has merged them already. */
    @Override
    public List<RemoteRepository> remote(List<RemoteRepository> declared) {
        return remote;
    }

    /** The compiler and the tests got that jar, whatever the module's own folder holds. */
    @Override
    public boolean isInstalled(Artifact module) {
        return isLeftOut.test(module)
                && session.getLocalRepositoryManager()
                                .find(
                                        session,
                                        new LocalArtifactRequest(
                                                module.setVersion(module.getBaseVersion()), remote, null))
                                .getFile()
                        != null;
    }

    @Override
    public void requireSoundDownloads() {
        // Maven's own policy holds.
    }

    @Override
    public void lookFirstIn(Reactor reactor) {
        session.setWorkspaceReader(new MavenWorkspaceReader() {
            @Override
            public @Nullable File findArtifact(Artifact artifact) {
                File own = isInstalled(artifact) ? null : reactor.findArtifact(artifact);
                return own != null
                        ? own
                        : ofMaven.map(reader -> reader.findArtifact(artifact)).orElse(null);
            }

            @Override
            public @Nullable Model findModel(Artifact artifact) {
                Model own = isInstalled(artifact) ? null : reactor.findModel(artifact);
                return own == null && ofMaven.orElse(null) instanceof MavenWorkspaceReader reader
                        ? reader.findModel(artifact)
                        : own;
            }

            @Override
            public List<String> findVersions(Artifact artifact) {
                return ofMaven.map(reader -> reader.findVersions(artifact)).orElse(List.of());
            }

            @Override
            public WorkspaceRepository getRepository() {
                return reactor.getRepository();
            }
        });
    }
}
