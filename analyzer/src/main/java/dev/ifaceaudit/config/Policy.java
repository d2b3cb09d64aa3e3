package dev.ifaceaudit.config;

import java.util.Locale;

/** How closely a member's types must follow those that are asked for. */
public enum Policy {
    /** Identical types and type arguments. */
    EXACT,
    /** The member could stand in for the declaration. */
    COMPATIBLE,
    /** Also boxing, primitive widening, raw types, and a getter for a field. */
    LENIENT;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
