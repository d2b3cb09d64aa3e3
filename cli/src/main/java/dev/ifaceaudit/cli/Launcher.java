package dev.ifaceaudit.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The jar's half of its agreement with the {@code iface-audit} shell script. Under {@code java -jar} there is none. */
final class Launcher {
    /** The script sets this to "terminal" or "redirected", by what standard output is. */
    private static final String PROPERTY = "iface-audit.launcher";

    /** The same for standard error. */
    private static final String ERRORS_PROPERTY = "iface-audit.errors";

    /** A JVM that cannot start exits 1, so the script believes only codes that carry this offset. */
    private static final int EXIT_OFFSET = 100;

    private static final long WATCH_MILLIS = 500;

    private final @Nullable String output = System.getProperty(PROPERTY);

    int exitStatus(ExitCode code) {
        return code.number() + (output == null ? 0 : EXIT_OFFSET);
    }

    boolean writesToTerminal() {
        return output == null ? hasTerminal() : output.equals("terminal");
    }

    /** Java has no way to ask. Without the script, only Linux tells. */
    boolean errorsGoToTerminal() {
        if (output != null) {
            return "terminal".equals(System.getProperty(ERRORS_PROPERTY));
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return false;
        }
    }

    /** The script passes signals on, but cannot pass on the SIGKILL of a time limit. */
    void stopWithScript() {
        if (output != null) {
            Thread watcher = new Thread(Launcher::exitWhenOrphaned, "launcher-watcher");
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    private static void exitWhenOrphaned() {
        try {
            Optional<ProcessHandle> script = ProcessHandle.current().parent();
            do {
                Thread.sleep(WATCH_MILLIS);
            } while (script.equals(ProcessHandle.current().parent()));
            System.exit(ExitCode.TOOL_FAULT.number());
        } catch (InterruptedException | OutOfMemoryError e) {
            // The main thread reports a full heap; watching is only a courtesy.
            Thread.currentThread().interrupt();
        }
    }

    /** Java 22 to 24 have a console even when redirected, and a new method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
