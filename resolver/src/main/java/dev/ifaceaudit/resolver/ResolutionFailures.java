package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.io.File;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.UnsolvableVersionConflictException;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.eclipse.aether.transfer.MetadataTransferException;
import org.eclipse.aether.transfer.RepositoryOfflineException;
import org.jspecify.annotations.Nullable;

/**
 * Turns the resolver's exceptions into one line. Their messages hold the repositories' URLs, and a URL may hold a
 * password or a token. So a repository is named by its id, and no exception is kept as a cause.
 */
final class ResolutionFailures {
    private static final int MAX_CAUSES = 20;

    private final RepositorySystemSession session;

    ResolutionFailures(RepositorySystemSession session) {
        this.session = session;
    }

    /** {@code wanted} is what was asked for; the line also names the POM or dependency of it that is at fault. */
    InputException of(String wanted, Exception failure) {
        List<Throwable> causes = causesOf(failure);
        List<String> steps = new ArrayList<>(List.of(wanted));
        for (Throwable cause : causes) {
            Artifact artifact = artifactOf(cause);
            String name = artifact == null ? "" : ArtifactNames.idOf(artifact);
            if (steps.stream().noneMatch(step -> step.contains(name))) {
                steps.add(name);
            }
        }
        String subject = String.join(" -> ", steps);
        return causes.get(causes.size() - 1) instanceof UnknownHostException
                ? new InputException(
                        subject,
                        Phrase.of(
                                reason(causes) + "; without a network, ", Option.OFFLINE, " uses the local repository"))
                : new InputException(subject, reason(causes));
    }

    static boolean isAbsent(ArtifactResolutionException failure) {
        return failure.getCause() instanceof ArtifactNotFoundException;
    }

    private String reason(List<Throwable> causes) {
        for (Throwable cause : causes) {
            if (cause instanceof UnsolvableVersionConflictException conflict) {
                return "no version of " + subjectOf(conflict) + " lies in all of "
                        + new TreeSet<>(conflict.getVersions());
            }
            if (cause instanceof ArtifactTransferException failed && !(cause instanceof ArtifactNotFoundException)) {
                return cannotDownload(failed.getRepository(), causes);
            }
            if (cause instanceof MetadataTransferException failed && !(cause instanceof MetadataNotFoundException)) {
                return cannotDownload(failed.getRepository(), causes);
            }
        }
        if (session.isOffline()
                || first(causes, RepositoryOfflineException.class).isPresent()) {
            return notLocal(causes);
        }
        return first(causes, ArtifactResolutionException.class)
                .map(ResolutionFailures::notFound)
                .orElseGet(() -> causes.stream().anyMatch(ResolutionFailures::isAboutVersions)
                        ? "no repository has such a version"
                        : describe(causes.get(causes.size() - 1), null));
    }

    private String notLocal(List<Throwable> causes) {
        // The result knows this too, but not in Maven 3.8, whose resolver the plugin runs on.
        boolean present = first(causes, ArtifactResolutionException.class)
                .map(failure -> failure.getResult().getRequest().getArtifact())
                .map(session.getLocalRepositoryManager()::getPathForLocalArtifact)
                .map(path -> new File(session.getLocalRepository().getBasedir(), path).isFile())
                .orElse(false);
        return (present
                        ? "the local copy came from a repository that the settings do not name"
                        : "not in the local repository "
                                + session.getLocalRepository().getBasedir())
                + ", and Maven is offline";
    }

    private static String notFound(ArtifactResolutionException failure) {
        ArtifactResult result = failure.getResult();
        List<String> asked = new ArrayList<>();
        for (Exception answer : result.getExceptions()) {
            if (answer instanceof ArtifactNotFoundException absent && absent.getRepository() != null) {
                asked.add("'" + absent.getRepository().getId() + "'");
            }
        }
        if (asked.isEmpty()) {
            boolean snapshot = result.getRequest().getArtifact().isSnapshot();
            return "not in the local repository, and no other serves " + (snapshot ? "snapshots" : "releases");
        }
        return "not found in repository "
                + String.join(" or ", asked.stream().distinct().toList());
    }

    private static String cannotDownload(@Nullable RemoteRepository repository, List<Throwable> causes) {
        if (repository == null) {
            return describe(causes.get(causes.size() - 1), null);
        }
        String why = repository.isBlocked()
                ? "the settings block it, as Maven's do for plain HTTP"
                : describe(causes.get(causes.size() - 1), repository);
        return "cannot download from repository '" + repository.getId() + "': " + why;
    }

    private static String describe(Throwable cause, @Nullable RemoteRepository repository) {
        if (cause instanceof UnknownHostException) {
            return "its host is unknown";
        }
        String message =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        // First as a whole, since a malformed URL may hold spaces.
        String plain = repository == null ? message : message.replace(repository.getUrl(), "its URL");
        return plain.replaceAll("\\w+://\\S+", "its URL")
                .replaceAll("\\S+@", "")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static String subjectOf(UnsolvableVersionConflictException conflict) {
        return conflict.getPaths().stream()
                .findFirst()
                .map(path -> path.get(path.size() - 1).getArtifact())
                .map(artifact -> artifact.getGroupId() + ":" + artifact.getArtifactId())
                .orElse("a dependency");
    }

    private static boolean isAboutVersions(Throwable cause) {
        return cause instanceof VersionResolutionException || cause instanceof VersionRangeResolutionException;
    }

    private static @Nullable Artifact artifactOf(Throwable cause) {
        if (cause instanceof ArtifactDescriptorException failure) {
            return failure.getResult().getRequest().getArtifact();
        }
        if (cause instanceof VersionRangeResolutionException failure) {
            return failure.getResult().getRequest().getArtifact();
        }
        return cause instanceof ArtifactResolutionException failure
                ? failure.getResult().getRequest().getArtifact()
                : null;
    }

    private static <T> Optional<T> first(List<Throwable> causes, Class<T> kind) {
        return causes.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    private static List<Throwable> causesOf(Throwable failure) {
        List<Throwable> causes = new ArrayList<>();
        for (Throwable cause = failure; cause != null && causes.size() < MAX_CAUSES; cause = cause.getCause()) {
            causes.add(cause);
        }
        return causes;
    }
}
