package dev.ifaceaudit.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Maps a list on several threads. Results, and the failure that is thrown, are those of a plain loop. A step may map a
 * list of its own. All lists then take turns at the threads that were asked for: more would starve the JVM's compiler.
 */
public final class Workers {
    /** Room for ASM's recursion over nested annotations and signatures. Untouched stack costs no memory. */
    private static final long STACK_BYTES = 16L << 20;

    private final int threads;
    private final Semaphore turns;

    public Workers(int threads) {
        this.threads = Math.max(1, threads);
        this.turns = new Semaphore(this.threads);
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
        return threads == 1 ? onDemand(task) : beside(task);
    }

    /** A task that runs when its result is first asked for, if ever. One thread may ask. */
    public <R> Supplier<R> onDemand(Supplier<R> task) {
        List<R> result = new ArrayList<>(1);
        return () -> {
            if (result.isEmpty()) {
                result.add(beside(task).get());
            }
            return result.get(0);
        };
    }

    /** Gives each thread a step of its own, so that steps may keep buffers. */
    public <T, R> List<R> mapPerThread(List<T> items, Supplier<Function<? super T, ? extends R>> steps) {
        Run<T, R> run = new Run<>(items);
        List<Thread> started = new ArrayList<>();
        for (int i = 0; i < Math.min(threads, items.size()); i++) {
            Thread thread = new Worker(() -> run.work(steps), turns);
            thread.start();
            started.add(thread);
        }
        return run.await(started);
    }

    /** A single long task would end last if it had to wait for the lists, so it has a turn of its own. */
    private static <R> Supplier<R> beside(Supplier<R> task) {
        Run<Supplier<R>, R> run = new Run<>(List.of(task));
        Thread thread = new Worker(() -> run.work(() -> Supplier::get), new Semaphore(1));
        thread.start();
        return () -> run.await(List.of(thread)).get(0);
    }

    /** A thread that works only while it has a turn. */
    private static final class Worker extends Thread {
        private final Semaphore turns;

        Worker(Runnable work, Semaphore turns) {
            super(null, work, "iface-audit", STACK_BYTES);
            this.turns = turns;
            setDaemon(true);
        }

        @Override
        public void run() {
            turns.acquireUninterruptibly();
            try {
                super.run();
            } finally {
                turns.release();
            }
        }
    }

    private static final class Run<T, R> {
        private final List<T> items;
        private final List<R> results;
        private final AtomicInteger next = new AtomicInteger();
        private @Nullable Throwable failure;
        private int failedAt;

        Run(List<T> items) {
            this.items = items;
            this.results = new ArrayList<>(Collections.nCopies(items.size(), null));
        }

        void work(Supplier<Function<? super T, ? extends R>> steps) {
            int index = -1;
            try {
                Function<? super T, ? extends R> step = steps.get();
                while ((index = next.getAndIncrement()) < items.size()) {
                    results.set(index, step.apply(items.get(index)));
                }
            } catch (RuntimeException | Error e) {
                fail(index, e);
            }
        }

        /** A worker that waits passes its turn on. */
        List<R> await(List<Thread> started) {
            if (!(Thread.currentThread() instanceof Worker worker)) {
                return join(started);
            }
            worker.turns.release();
            try {
                return join(started);
            } finally {
                worker.turns.acquireUninterruptibly();
            }
        }

        private List<R> join(List<Thread> started) {
            for (Thread thread : started) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    fail(-1, new IllegalStateException("interrupted", e));
                }
            }
            return results();
        }

        synchronized void fail(int index, Throwable cause) {
            next.set(items.size());
            if (failure == null || index < failedAt) {
                failure = cause;
                failedAt = index;
            }
        }

        synchronized List<R> results() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
            return results;
        }
    }
}
