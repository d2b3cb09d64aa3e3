package dev.ifaceaudit.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Maps a list on several threads. Results, and the failure that is thrown, are those of a plain loop. A step may map a
 * list of its own. All lists share the threads that were asked for: more would starve the JVM's compiler.
 */
public final class Workers implements AutoCloseable {
    /** Room for ASM's recursion over nested annotations and signatures. A ForkJoinPool's threads cannot be given it. */
    private static final long STACK_BYTES = 16L << 20;

    private final int threads;
    private final Queue<Thread> made = new ConcurrentLinkedQueue<>();
    private final ExecutorService forLists;

    /** A task must not wait for the lists, whose steps may be waiting for it. */
    private final ExecutorService forTasks = Executors.newCachedThreadPool(Worker::new);

    private final class Worker extends Thread {
        Worker(Runnable work) {
            super(null, work, "iface-audit", STACK_BYTES);
            setDaemon(true);
            made.add(this);
        }
    }

    public Workers(int threads) {
        this.threads = Math.max(1, threads);
        this.forLists = Executors.newFixedThreadPool(this.threads, Worker::new);
    }

    public <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> step) {
        return mapPerThread(items, () -> step);
    }

    /** Runs tasks that need nothing of each other. */
    public void runAll(Runnable... tasks) {
        map(List.of(tasks), task -> {
            task.run();
            return task;
        });
    }

    /** Starts a task beside the caller's own work; the result waits for it. With one thread, it runs when first asked for. */
    public <R> Supplier<R> start(Supplier<R> task) {
        if (threads == 1) {
            return onDemand(task);
        }
        FutureTask<R> result = new FutureTask<>(task::get);
        forTasks.execute(result);
        return () -> await(result);
    }

    /**
     * The same for a long task that should have a core to itself. It takes a thread from the lists, or a new one if it
     * is asked for before one is free.
     */
    public <R> Supplier<R> startFirst(Supplier<R> task) {
        FutureTask<R> result = new FutureTask<>(task::get);
        if (threads > 1) {
            forLists.execute(result);
        }
        return whenAsked(result);
    }

    /** A task that runs when its result is first asked for, if ever. */
    public <R> Supplier<R> onDemand(Supplier<R> task) {
        return whenAsked(new FutureTask<>(task::get));
    }

    /** A task runs once, however many threads are given it. */
    private <R> Supplier<R> whenAsked(FutureTask<R> result) {
        return () -> {
            if (!result.isDone()) {
                forTasks.execute(result);
            }
            return await(result);
        };
    }

    /** Gives each thread a step of its own, so that steps may keep buffers. */
    public <T, R> List<R> mapPerThread(List<T> items, Supplier<Function<? super T, ? extends R>> steps) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        SortedMap<Integer, Throwable> failures = Collections.synchronizedSortedMap(new TreeMap<>());
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            int index = -1;
            try {
                Function<? super T, ? extends R> step = steps.get();
                while ((index = next.getAndIncrement()) < items.size()) {
                    results.set(index, step.apply(items.get(index)));
                }
            } catch (RuntimeException | Error e) {
                next.set(items.size());
                failures.put(index, e);
            }
        };
        List<FutureTask<?>> loops = new ArrayList<>();
        while (loops.size() < Math.min(threads, items.size())) {
            loops.add(new FutureTask<>(loop, true));
        }
        try {
            loops.forEach(forLists::execute);
            // A worker that only waited could wait for itself. A loop that another has taken returns at once.
            if (Thread.currentThread() instanceof Worker) {
                loops.forEach(Runnable::run);
            }
            loops.forEach(Workers::await);
        } finally {
            next.set(items.size());
        }
        if (!failures.isEmpty()) {
            throw unchecked(failures.get(failures.firstKey()));
        }
        return results;
    }

    /** Waits for every thread to end, also for a task whose result nobody asked for. */
    @Override
    public void close() {
        forLists.shutdown();
        forTasks.shutdown();
        boolean interrupted = false;
        for (Thread thread : made) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static <R> R await(FutureTask<R> task) {
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw unchecked(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }

    private static RuntimeException unchecked(@Nullable Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException exception ? exception : new IllegalStateException(failure);
    }
}
