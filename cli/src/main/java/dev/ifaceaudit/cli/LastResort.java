package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.pipeline.OutOfMemory;
import dev.ifaceaudit.reports.wording.Tool;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * Ends the process when a thread dies, as the main one does if the heap is too full even to say so. Whatever that takes
 * is made and linked beforehand, since linking needs memory too.
 */
final class LastResort implements Thread.UncaughtExceptionHandler {
    private final Runtime runtime = Runtime.getRuntime();
    private final Terminal terminal;
    private final OutputStream err;
    private final byte[] outOfMemory;
    private final int status;

    private LastResort(Terminal terminal, int status) {
        this.terminal = terminal;
        this.status = status;
        err = terminal.err();
        outOfMemory = (terminal.progress().eraser() + Tool.NAME + ": " + OutOfMemory.advice() + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    static LastResort install(Terminal terminal, int status) {
        LastResort resort = new LastResort(terminal, status);
        resort.write(new byte[0]);
        try {
            // What Runtime.halt uses.
            Class.forName("java.lang.Shutdown");
        } catch (ClassNotFoundException anotherJvm) {
            // It halts in some other way.
        }
        Thread.setDefaultUncaughtExceptionHandler(resort);
        return resort;
    }

    /** This halts, since the thread may be a shutdown hook, in which an exit would wait for ever. */
    @Override
    public synchronized void uncaughtException(Thread thread, Throwable failure) {
        try {
            terminal.progress().end();
            FailedRun.report(failure, terminal);
        } catch (Throwable noRoomToReport) {
            write(outOfMemory);
        } finally {
            runtime.halt(status);
        }
    }

    synchronized void haltForWantOfMemory() {
        try {
            write(outOfMemory);
        } finally {
            runtime.halt(status);
        }
    }

    private void write(byte[] bytes) {
        try {
            err.write(bytes);
        } catch (IOException e) {
            // There is nowhere left to report it.
        }
    }
}
