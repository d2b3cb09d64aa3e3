package dev.ifaceaudit.cli.terminal;

import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.reports.wording.Tool;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One line that says what a long run is doing. It appears only after a moment, and leaves nothing behind. */
public final class Progress {
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final long FRAME_MILLIS = 200;
    private static final String SPINNER = "|/-\\";
    private static final String ERASE = "\r\033[K";

    /** A line that wrapped on a narrow terminal could not be erased, so wrapping is off while it is drawn. */
    private static final String NO_WRAP = "\033[?7l";

    private static final String WRAP = "\033[?7h";

    private final @Nullable OutputStream screen;
    private final Duration patience;
    private String activity = "";
    private boolean started;
    private boolean visible;
    private boolean ended;

    Progress(@Nullable OutputStream screen, Duration patience) {
        this.screen = screen;
        this.patience = patience;
    }

    public static Progress on(OutputStream screen) {
        return new Progress(screen, PATIENCE);
    }

    public static Progress hidden() {
        return new Progress(null, PATIENCE);
    }

    /** Says what the run does from now on, such as "reading classes". */
    public synchronized void show(String newActivity) {
        activity = newActivity;
        if (screen != null && !started) {
            started = true;
            Thread painter = new Thread(this::paint, "progress");
            painter.setDaemon(true);
            painter.start();
        }
    }

    /** Erases the line for good. */
    public synchronized void end() {
        ended = true;
        erase();
    }

    /** What erases the line, for a caller that may have no memory left to call {@link #end}. */
    public String eraser() {
        return screen == null ? "" : ERASE;
    }

    /** Lets other text reach the terminal. The line comes back below it. */
    synchronized void makeWayFor(Runnable printing) {
        erase();
        printing.run();
    }

    private void paint() {
        long start = System.nanoTime();
        try {
            Thread.sleep(patience.toMillis());
            // For Ctrl-C.
            Runtime.getRuntime().addShutdownHook(new Thread(this::end));
            int frame = 0;
            while (draw(frame++, Duration.ofNanos(System.nanoTime() - start))) {
                Thread.sleep(FRAME_MILLIS);
            }
        } catch (InterruptedException | IllegalStateException | OutOfMemoryError e) {
            // The JVM is stopping, or its heap is full, which the main thread reports.
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean draw(int frame, Duration elapsed) {
        if (!ended) {
            visible = true;
            write(ERASE + NO_WRAP + SPINNER.charAt(frame % SPINNER.length()) + " " + Tool.NAME + ": "
                    + Printable.of(activity) + " (" + elapsed.toSeconds() + " s)" + WRAP);
        }
        return !ended;
    }

    private void erase() {
        if (visible) {
            visible = false;
            write(ERASE);
        }
    }

    private void write(String text) {
        try {
            if (screen != null) {
                screen.write(text.getBytes(StandardCharsets.UTF_8));
                screen.flush();
            }
        } catch (IOException terminalIsGone) {
            ended = true;
        }
    }
}
