package dev.ifaceaudit.protocol;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A JVM that runs the jobs of one build, one after another, since each uses all cores. It starts with the first job, and
 * ends when it is closed, when the build's JVM ends, or when it has long been idle. Any thread may call.
 */
public final class Worker implements AutoCloseable {

    /** The exit status of a JVM that ran out of memory, as with {@code -XX:+ExitOnOutOfMemoryError}. */
    public static final int OUT_OF_MEMORY = 3;

    private final Path jar;
    private final Map<String, String> environment;
    private final Duration idle;
    private final Lock turn = new ReentrantLock(true);
    private volatile @Nullable WorkerProcess process;
    private volatile @Nullable File root;
    private long jobs;

    /** A daemon's own environment need not be that of the build. */
    public Worker(Path jar, Map<String, String> environment, Duration idle) {
        this.jar = jar;
        this.environment = Map.copyOf(environment);
        this.idle = idle;
    }

    /** Waits for its turn and for the outcome. An interrupt, or an exception from the host, ends the JVM. */
    public Outcome run(Job job, Host host) {
        try {
            job.removeReports();
        } catch (IOException e) {
            return new Outcome(Outcome.Status.NO_VERDICT, "cannot remove the earlier report " + e.getMessage());
        }
        try {
            turn.lockInterruptibly();
            try {
                return runInTurn(job, host);
            } finally {
                turn.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Outcome(Outcome.Status.NO_VERDICT, "the build was interrupted");
        } catch (IOException e) {
            return new Outcome(Outcome.Status.NO_VERDICT, "the worker's JVM did not start: " + e.getMessage());
        }
    }

    private Outcome runInTurn(Job job, Host host) throws IOException, InterruptedException {
        long number = ++jobs;
        WorkerProcess current = process;
        // Reports name files from the working folder, which a JVM cannot change.
        if (current == null || !current.isAlive() || !job.setup().root().equals(root)) {
            close();
            WorkerCommand.checkOptions(job.setup().root(), environment);
            current = new WorkerProcess(WorkerCommand.of(jar, job.setup().root(), environment));
            root = job.setup().root();
            process = current;
        }
        try {
            Outcome outcome = current.run(job, host);
            CompletableFuture.delayedExecutor(idle.toMillis(), TimeUnit.MILLISECONDS)
                    .execute(() -> closeIfIdleSince(number));
            return outcome;
        } catch (InterruptedException | RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    private void closeIfIdleSince(long number) {
        if (turn.tryLock()) {
            try {
                if (jobs == number) {
                    close();
                }
            } finally {
                turn.unlock();
            }
        }
    }

    /** Ends the JVM. A further job would start another. */
    @Override
    public void close() {
        WorkerProcess current = process;
        if (current != null) {
            current.stop();
        }
        root = null;
    }
}
