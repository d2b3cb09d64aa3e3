package dev.ifaceaudit.repair;

import java.util.List;
import java.util.function.Supplier;

/**
 * One way to mend a cause.
 *
 * @param reason why it would, as a sentence
 * @param rungs how far to go, the smallest step first. Of a rung's moves, the first that can be had counts. They are
 *     looked up only if the route is taken
 * @param asked whether it leads to the very release that a library was built against
 */
record Route(Kind kind, String reason, Supplier<List<List<Move>>> rungs, boolean asked) {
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

    Route(Kind kind, String reason, Supplier<List<List<Move>>> rungs) {
        this(kind, reason, rungs, false);
    }

    static Route of(Kind kind, String reason, Move only) {
        return new Route(kind, reason, () -> List.of(List.of(only)));
    }

    /** The same way, by one other move. */
    Route by(Move only) {
        return new Route(kind, reason, () -> List.of(List.of(only)), asked);
    }

    /** What a BOM or a library asks for is made for the rest, and may have optional features of its own. */
    boolean isVouchedFor() {
        return asked || kind == Kind.UNDO;
    }
}
