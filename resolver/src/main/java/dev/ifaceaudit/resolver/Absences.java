package dev.ifaceaudit.resolver;

import java.io.File;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.impl.UpdateCheck;
import org.eclipse.aether.impl.UpdateCheckManager;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.util.repository.SimpleResolutionErrorPolicy;

/**
 * Notes in the local repository which artifacts the others lack. Offline, nothing else tells one that was never
 * published from one that was never downloaded.
 */
final class Absences {
    /** Keeps the note from Maven itself, which would not ask again for a day. */
    private static final String SUFFIX = ".absent";

    private final UpdateCheckManager notes;
    private final RepositorySystemSession session;
    private final List<RemoteRepository> repositories;

    Absences(StandaloneRepositories maven, List<RemoteRepository> repositories) {
        this.notes = maven.component(UpdateCheckManager.class);
        this.session = new DefaultRepositorySystemSession(maven.session())
                .setResolutionErrorPolicy(new SimpleResolutionErrorPolicy(true, false));
        this.repositories = repositories;
    }

    void note(Artifact artifact) {
        try {
            checksOf(artifact)
                    .forEach(check -> notes.touchArtifact(
                            session,
                            check.setException(new ArtifactNotFoundException(artifact, check.getRepository()))));
        } catch (UncheckedIOException e) {
            // The local repository is read-only. A later run offline then has no verdict, and says so.
        }
    }

    boolean isNoted(Artifact artifact) {
        return checksOf(artifact).allMatch(check -> {
            notes.checkArtifact(session, check);
            return check.getException() instanceof ArtifactNotFoundException;
        });
    }

    private Stream<UpdateCheck<Artifact, ArtifactTransferException>> checksOf(Artifact artifact) {
        LocalRepositoryManager local = session.getLocalRepositoryManager();
        File file = new File(local.getRepository().getBasedir(), local.getPathForLocalArtifact(artifact) + SUFFIX);
        return repositories.stream()
                .map(remote -> new UpdateCheck<Artifact, ArtifactTransferException>()
                        .setItem(artifact)
                        .setFile(file)
                        .setRepository(remote)
                        .setPolicy(RepositoryPolicy.UPDATE_POLICY_NEVER));
    }
}
