package dev.ifaceaudit.failure;

/** Bounds on what is read, far above what real builds produce. docs/limits.md lists them. */
public final class Limits {
    /** Inflated size of one class or resource. */
    public static final int ENTRY_BYTES = 32 << 20;

    /** Size of a service file, each line of which may become a finding. */
    public static final int SERVICE_FILE_BYTES = 1 << 20;

    /** Size of an archive within another. */
    public static final int NESTED_ARCHIVE_BYTES = 1 << 30;

    /** How far a large archive within another may inflate. Its content is compressed already, so it hardly does. */
    public static final int NESTED_ARCHIVE_RATIO = 100;

    /** Inflated size of all that may be read from one archive and those within it. */
    public static final long ARCHIVE_BYTES = 4L << 30;

    /** Files in one archive or folder. */
    public static final int ENTRIES = 1_000_000;

    /** Size of a stored report. That of every jar of Spark has 8 MB. */
    public static final int REPORT_BYTES = 256 << 20;

    /** Archives within one another, the outermost included. */
    public static final int ARCHIVE_DEPTH = 10;

    /** Length of a chain of supertypes. */
    public static final int HIERARCHY_DEPTH = 1_000;

    /**
     * Nesting of a generic signature, and how many supertypes up its type arguments are followed. Beyond it a type is
     * taken as its erasure, which is all that the JVM reads.
     */
    public static final int SIGNATURE_DEPTH = 100;

    private Limits() {}

    /** How a message names a limit in bytes, which is a whole number of mebibytes. */
    public static String describe(long bytes) {
        return "the limit of " + (bytes >= 1 << 30 ? (bytes >> 30) + " GiB" : (bytes >> 20) + " MiB");
    }
}
