package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.InputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.spi.connector.transport.GetTask;
import org.eclipse.aether.spi.connector.transport.PeekTask;
import org.eclipse.aether.spi.connector.transport.PutTask;
import org.eclipse.aether.spi.connector.transport.Transporter;
import org.eclipse.aether.spi.connector.transport.TransporterProvider;
import org.eclipse.aether.util.ConfigUtils;
import org.jspecify.annotations.Nullable;

/**
 * Ends all downloads once a repository has left one waiting in vain. Maven would wait half an hour, and then as long
 * again for each further file, checksum and repository.
 */
final class Stalls {
    private static final String TIMEOUT = ConfigurationProperties.REQUEST_TIMEOUT;
    private static final int DEFAULT_MILLIS = 30_000;

    private final AtomicReference<@Nullable InputException> first = new AtomicReference<>();

    /** By repository. Connecting has a shorter timeout, after which another repository may still serve the file. */
    private final Map<String, InterruptedIOException> unreachable = new ConcurrentHashMap<>();

    /** A timeout that the user has set stays. */
    static void limit(DefaultRepositorySystemSession session) {
        session.setConfigProperty(TIMEOUT, ConfigUtils.getInteger(session, DEFAULT_MILLIS, TIMEOUT));
    }

    TransporterProvider watching(TransporterProvider provider) {
        return (session, repository) -> new Watched(provider.newTransporter(session, repository), session, repository);
    }

    /** The resolver passes over a failed download of a checksum or of metadata, so its result does not tell. */
    void requireNone() {
        InputException stall = first.get();
        if (stall != null) {
            throw stall;
        }
    }

    private final class Watched implements Transporter {
        private final Transporter transporter;
        private final String repositoryId;
        private final Duration timeout;

        Watched(Transporter transporter, RepositorySystemSession session, RemoteRepository repository) {
            this.transporter = transporter;
            repositoryId = repository.getId();
            timeout = Duration.ofMillis(
                    ConfigUtils.getInteger(session, DEFAULT_MILLIS, TIMEOUT + "." + repositoryId, TIMEOUT));
        }

        @Override
        public void get(GetTask task) throws Exception {
            if (first.get() != null) {
                throw new IOException("not tried, since another download stalled");
            }
            InterruptedIOException earlier = unreachable.get(repositoryId);
            if (earlier != null) {
                throw earlier;
            }
            long start = System.nanoTime();
            try {
                transporter.get(task);
            } catch (IOException e) {
                // The time tells, not the exception: a gateway may hang up on each retry just before the timeout.
                Duration waited = Duration.ofNanos(System.nanoTime() - start);
                if (classify(e) != ERROR_NOT_FOUND && timeout.toMillis() > 0 && waited.compareTo(timeout) >= 0) {
                    first.compareAndSet(null, stallOf(task));
                } else if (e instanceof InterruptedIOException notConnected) {
                    unreachable.putIfAbsent(repositoryId, notConnected);
                }
                throw e;
            }
        }

        private InputException stallOf(GetTask task) {
            return new InputException(
                    task.getLocation().getPath(),
                    "cannot download from repository '" + repositoryId + "': timed out; to wait longer than "
                            + timeout.toMillis() + " ms, set that server's requestTimeout in the Maven settings");
        }

        @Override
        public int classify(Throwable error) {
            return transporter.classify(error);
        }

        @Override
        public void peek(PeekTask task) throws Exception {
            transporter.peek(task);
        }

        @Override
        public void put(PutTask task) throws Exception {
            transporter.put(task);
        }

        @Override
        public void close() {
            transporter.close();
        }
    }
}
