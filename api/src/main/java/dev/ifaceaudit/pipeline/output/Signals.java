package dev.ifaceaudit.pipeline.output;

import dev.ifaceaudit.failure.OutputException;
import java.util.concurrent.Semaphore;

/** Makes SIGTERM and Ctrl-C, which run no finally block, wait for a short step that must not be left half done. */
final class Signals {
    private final Semaphore released = new Semaphore(0);
    private final Thread hook = new Thread(released::acquireUninterruptibly, "signals");

    private Signals() {}

    /** Holds signals back until {@link #release}. If one has already come, the step must not begin. */
    static Signals hold(Object file) {
        Signals signals = new Signals();
        try {
            Runtime.getRuntime().addShutdownHook(signals.hook);
        } catch (IllegalStateException stopping) {
            throw new OutputException(file, "the run was stopped");
        }
        return signals;
    }

    void release() {
        released.release();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException stopping) {
            // The hook is running, and has just been let go.
        }
    }
}
