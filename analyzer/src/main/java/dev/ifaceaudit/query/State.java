package dev.ifaceaudit.query;

import java.util.Locale;

/** How a class comes by one method of a type. */
public enum State {
    /** The class declares it. */
    OWN,
    /** A superclass does. */
    INHERITED,
    /** An interface does. */
    DEFAULT,
    /** It only throws, wherever it comes from. */
    STUB,
    /** A call would fail to link. */
    MISSING,
    /** It depends on a supertype that is missing. */
    UNKNOWN;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
