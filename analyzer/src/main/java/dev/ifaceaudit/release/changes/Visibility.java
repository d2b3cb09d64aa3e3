package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.model.Flags;

/** Which clients can use a type or member, from none to all. */
enum Visibility {
    HIDDEN,
    PROTECTED,
    PUBLIC;

    static Visibility of(int access) {
        return (access & Flags.PUBLIC) != 0 ? PUBLIC : (access & Flags.PROTECTED) != 0 ? PROTECTED : HIDDEN;
    }

    boolean isBelow(Visibility other) {
        return compareTo(other) < 0;
    }

    Visibility atMost(Visibility other) {
        return isBelow(other) ? this : other;
    }
}
