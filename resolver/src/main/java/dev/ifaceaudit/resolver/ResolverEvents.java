package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.InputException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.TransferEvent;

/** Passes on what Maven would warn about, each thing once, and what is being downloaded. */
final class ResolverEvents {
    private final Consumer<String> notices;
    private final Consumer<String> progress;
    private final Set<String> noticed = ConcurrentHashMap.newKeySet();
    private final Map<String, String> unreadPoms = new ConcurrentHashMap<>();
    private final Set<String> unreadBefore = ConcurrentHashMap.newKeySet();

    private volatile boolean ofCandidates;

    ResolverEvents(Consumer<String> notices, Consumer<String> progress) {
        this.notices = notices;
        this.progress = progress;
    }

    void listenTo(DefaultRepositorySystemSession session) {
        session.setRepositoryListener(new AbstractRepositoryListener() {
            @Override
            public void artifactDescriptorMissing(RepositoryEvent event) {
                unreadPoms.put(ArtifactNames.idOf(event.getArtifact()), "missing");
            }

            @Override
            public void artifactDescriptorInvalid(RepositoryEvent event) {
                unreadPoms.put(ArtifactNames.idOf(event.getArtifact()), "not valid");
            }
        });
        session.setTransferListener(new AbstractTransferListener() {
            @Override
            public void transferStarted(TransferEvent event) {
                progress.accept("downloading " + fileOf(event));
            }

            /** This is also called for a file that has no checksum, which is common and says nothing. */
            @Override
            public void transferCorrupted(TransferEvent event) {
                if (event.getException() instanceof ChecksumFailureException failure && failure.isRetryWorthy()) {
                    notice(fileOf(event) + ": a download did not match its checksum");
                }
            }
        });
    }

    /** Only for an artifact that is used: the POM of a version that lost does not matter. */
    void noticeUnreadPom(Artifact artifact) {
        String id = ArtifactNames.idOf(artifact);
        String state = unreadPoms.get(id);
        if (state != null) {
            // Without its dependencies a candidate links all the better, and may be another thing on the next machine.
            if (ofCandidates && !unreadBefore.contains(id)) {
                throw new InputException(id, "its POM is " + state);
            }
            unreadBefore.add(id);
            notice(id + ": its POM is " + state + ", so its dependencies are left out");
        }
    }

    /** From here on candidates are resolved, and what Maven says of those is of use to no one. */
    void turnToCandidates() {
        ofCandidates = true;
    }

    void notice(String message) {
        if (!ofCandidates && noticed.add(message)) {
            notices.accept(message);
        }
    }

    private static String fileOf(TransferEvent event) {
        String path = event.getResource().getResourceName();
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
