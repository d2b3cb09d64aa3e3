package dev.ifaceaudit.pipeline;

import org.jspecify.annotations.Nullable;

/** Recognizes a full heap behind a failure, and says what to do about it. */
public final class OutOfMemory {
    private static final int MAX_CAUSES = 20;

    private OutOfMemory() {}

    public static String advice() {
        long gibibytes = Runtime.getRuntime().maxMemory() >> 30;
        return "out of memory; give it more, as in IFACE_AUDIT_OPTS=-Xmx" + 2 * (gibibytes + 1) + "g";
    }

    /** A worker thread's error may arrive wrapped. */
    public static boolean caused(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
            if (cause instanceof OutOfMemoryError
                    || (cause instanceof ExceptionInInitializerError && namesIt(cause.getMessage()))) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }

    /** Of an error that broke a static initializer on another thread, the JVM keeps only the name. */
    private static boolean namesIt(@Nullable String message) {
        return message != null && message.contains(OutOfMemoryError.class.getName());
    }
}
