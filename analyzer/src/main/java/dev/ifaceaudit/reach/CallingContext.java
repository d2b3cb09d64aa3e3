package dev.ifaceaudit.reach;

import org.jspecify.annotations.Nullable;

/**
 * How the program gets somewhere, and under which exception handlers.
 *
 * @param chain the first way there
 * @param guard the errors that are caught on every direct way there, as a set of {@code JvmError}
 */
public record CallingContext(CallChain chain, int guard) {

    /** Both ways together. The chain shown is one that has the fewer guards. */
    static CallingContext merge(@Nullable CallingContext first, CallingContext second) {
        if (first == null) {
            return second;
        }
        int guard = first.guard & second.guard;
        return guard == first.guard ? first : new CallingContext(second.chain, guard);
    }
}
