package dev.ifaceaudit.testdata.field;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs a main class and ends the JVM with it. A program that breaks may leave threads behind, or wait for ever. */
public final class MainRunner {
    private static final int SECONDS_ALLOWED = 60;

    private MainRunner() {}

    /** The one argument is the class. */
    public static void main(String[] arguments) {
        CompletableFuture.delayedExecutor(SECONDS_ALLOWED, TimeUnit.SECONDS)
                .execute(() -> Runtime.getRuntime().halt(1));
        try {
            Class.forName(arguments[0]).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
            System.exit(0);
        } catch (ReflectiveOperationException | LinkageError e) {
            e.printStackTrace(System.err);
            System.exit(1);
        }
    }
}
