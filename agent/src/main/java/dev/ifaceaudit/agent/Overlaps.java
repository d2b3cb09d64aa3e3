package dev.ifaceaudit.agent;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Tells whether checked calls of several threads are under way on one object. A clause runs without the object's locks,
 * so what it then reads of {@code self} proves nothing. Objects that share a slot only lose a check.
 */
final class Overlaps {
    private static final int SLOTS = 1 << 14;
    private static final long CALLS = Integer.MAX_VALUE;
    private static final long SHARED = CALLS + 1;

    /** Each holds the first thread's number, whether another has joined it, and how many calls are under way. */
    private static final AtomicLongArray USES = new AtomicLongArray(SLOTS);

    private Overlaps() {}

    /** Returns the object's slot. */
    static int enter(Object self, int thread) {
        int slot = System.identityHashCode(self) & (SLOTS - 1);
        while (true) {
            long use = USES.get(slot);
            long joined = (int) (use >> Integer.SIZE) == thread ? use : use | SHARED;
            long next = (use & CALLS) == 0 ? (long) thread << Integer.SIZE : joined;
            if (USES.compareAndSet(slot, use, next + 1)) {
                return slot;
            }
        }
    }

    /** Once true, it stays so until the last of the calls has left. */
    static boolean isShared(int slot) {
        return (USES.get(slot) & SHARED) != 0;
    }

    static void leave(int slot) {
        USES.decrementAndGet(slot);
    }
}
