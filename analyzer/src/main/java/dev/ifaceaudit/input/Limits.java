package dev.ifaceaudit.input;

/** Bounds on what is read, far above what real builds produce. Past one there is no verdict. */
public final class Limits {
    /** Inflated size of one class or resource. */
    public static final int ENTRY_BYTES = 32 << 20;

    /** Length of a chain of supertypes. */
    public static final int HIERARCHY_DEPTH = 1_000;

    /** Nesting of a generic signature. A deeper one is read as its erasure, which is all that the JVM reads. */
    public static final int SIGNATURE_DEPTH = 100;

    private Limits() {}
}
