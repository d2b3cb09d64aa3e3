package dev.ifaceaudit.repair;

import java.util.List;
import java.util.function.Supplier;

/**
 * One way to mend a cause.
 *
 * @param reason why it would, as a sentence
 * @param rungs how far to go, the smallest step first. Of a rung's moves, the first that can be had counts. They are
 *     looked up only if the route is taken
 */
record Route(Kind kind, String reason, Supplier<List<List<Move>>> rungs) {
    /** Repairs of one kind are the same idea, so only the best of them is shown. */
    enum Kind {
        UNDO,
        RAISE_LIBRARY,
        RAISE_USER,
        RAISE_BOM,
        LOWER_LIBRARY,
        LOWER_USER,
        ADD,
        REMOVE,
        REMOVE_NEWER,
        REPLACE;

        boolean raises() {
            return this == RAISE_LIBRARY || this == RAISE_USER;
        }
    }

    static Route of(Kind kind, String reason, Move only) {
        return new Route(kind, reason, () -> List.of(List.of(only)));
    }
}
