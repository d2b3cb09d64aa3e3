package dev.ifaceaudit.agent;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What the hooks keep for each thread. */
final class ThreadState {
    private static final ThreadLocal<ThreadState> CURRENT = new ThreadLocal<>();

    /** Counts faults and effects. A method reads it as it starts, to tell later what happened within its call. */
    private static final AtomicLong CLOCK = new AtomicLong();

    private static final AtomicInteger THREADS = new AtomicInteger();

    final int number = THREADS.incrementAndGet();

    /** Set while the agent calls the program's code, whose hooks then check nothing. */
    boolean busy;

    /** The innermost call under way on an object with invariants. */
    @Nullable
    Call open;

    /** The broken precondition of the innermost call under way that has one. */
    @Nullable
    Clause unmet;

    private final Map<Clause, Long> lastBlame = new HashMap<>();
    private final long[] lastFault = new long[Rule.values().length];
    private long lastEffect;

    static ThreadState get() {
        ThreadState state = CURRENT.get();
        if (state == null) {
            state = new ThreadState();
            CURRENT.set(state);
        }
        return state;
    }

    static long now() {
        return CLOCK.get();
    }

    /** Notes a fault, and tells whether it is the first of its rule since then, and so not one that a wrapper repeats. */
    @SuppressWarnings("EnumOrdinal")
    boolean fault(Rule rule, long since) {
        boolean first = lastFault[rule.ordinal()] <= since;
        lastFault[rule.ordinal()] = CLOCK.incrementAndGet();
        return first;
    }

    void blamed(Clause clause) {
        lastBlame.put(clause, CLOCK.incrementAndGet());
    }

    boolean hasBlamed(Clause clause, long since) {
        return lastBlame.getOrDefault(clause, 0L) > since;
    }

    /** Notes a call that must not be repeated, neither by itself nor through a wrapper. */
    void effect() {
        lastEffect = CLOCK.incrementAndGet();
    }

    boolean hadEffect(long since) {
        return lastEffect > since;
    }
}
