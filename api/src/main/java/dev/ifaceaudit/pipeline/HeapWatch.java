package dev.ifaceaudit.pipeline;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;

/**
 * Notices a heap that is just too small. Most collectors then free a few bytes at a time, for minutes, before they
 * throw an {@link OutOfMemoryError}.
 */
public final class HeapWatch {
    private static final long LOOK_MILLIS = 1_000;
    private static final long PATIENCE_MILLIS = 10_000;
    private static final double FULL = 0.85;
    private static final double STALLED = 0.95;

    /** One collection of a very large heap may outlast our patience, and free most of it. */
    private static final int MIN_COLLECTIONS = 5;

    /** The time, and the collectors' totals until then. */
    public record Sample(long millis, long collectingMillis, long collections) {

        public boolean isLongAfter(Sample earlier) {
            return millis - earlier.millis >= PATIENCE_MILLIS && collections - earlier.collections >= MIN_COLLECTIONS;
        }

        public boolean isStalledSince(Sample earlier) {
            return collectingMillis - earlier.collectingMillis >= STALLED * (millis - earlier.millis);
        }
    }

    private HeapWatch() {}

    /** {@code halt} must need no memory. */
    public static void start(Runnable halt) {
        Thread watcher = new Thread(() -> watch(halt), "heap-watcher");
        watcher.setDaemon(true);
        watcher.start();
    }

    private static void watch(Runnable halt) {
        try {
            awaitStall();
            halt.run();
        } catch (InterruptedException | LinkageError e) {
            // A runtime without java.management is left to its collector.
        }
    }

    /** The collectors are asked only while the heap is nearly full, since asking loads many classes. */
    private static void awaitStall() throws InterruptedException {
        Runtime runtime = Runtime.getRuntime();
        Sample first = null;
        while (true) {
            Thread.sleep(LOOK_MILLIS);
            if (runtime.totalMemory() - runtime.freeMemory() < FULL * runtime.maxMemory()) {
                first = null;
                continue;
            }
            Sample now = sample();
            if (first == null || !now.isStalledSince(first)) {
                first = now;
            } else if (now.isLongAfter(first)) {
                return;
            }
        }
    }

    private static Sample sample() {
        long collecting = 0;
        long collections = 0;
        List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();
        for (GarbageCollectorMXBean collector : collectors) {
            // These count time in which the program runs too.
            if (!collector.getName().endsWith(" Cycles")) {
                collecting += collector.getCollectionTime();
                collections += collector.getCollectionCount();
            }
        }
        return new Sample(System.nanoTime() / 1_000_000, collecting, collections);
    }
}
