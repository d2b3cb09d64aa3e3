package dev.ifaceaudit.generics;

import dev.ifaceaudit.model.Flags;

/** Who can use a type or member from outside its package (JLS 6.6), from nobody to all. */
public enum Accessibility {
    HIDDEN,
    PROTECTED,
    PUBLIC;

    public static Accessibility of(int access) {
        return (access & Flags.PUBLIC) != 0 ? PUBLIC : (access & Flags.PROTECTED) != 0 ? PROTECTED : HIDDEN;
    }

    public boolean isBelow(Accessibility other) {
        return compareTo(other) < 0;
    }

    public Accessibility atMost(Accessibility other) {
        return isBelow(other) ? this : other;
    }
}
