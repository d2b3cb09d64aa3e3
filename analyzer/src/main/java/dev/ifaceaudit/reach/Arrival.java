package dev.ifaceaudit.reach;

import org.jspecify.annotations.Nullable;

/**
 * That the program gets somewhere.
 *
 * @param step the first way there
 * @param guard the errors that are caught on every direct way there, as a set of {@code JvmError}
 */
public record Arrival(Step step, int guard) {

    /** Both ways together. The step shown is one that has the fewer guards. */
    static Arrival either(@Nullable Arrival first, Arrival second) {
        if (first == null) {
            return second;
        }
        int guard = first.guard & second.guard;
        return guard == first.guard ? first : new Arrival(second.step, guard);
    }
}
