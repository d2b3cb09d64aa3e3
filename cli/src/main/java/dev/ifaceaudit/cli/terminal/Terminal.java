package dev.ifaceaudit.cli.terminal;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.OutputException;
import dev.ifaceaudit.pipeline.output.Content;
import dev.ifaceaudit.pipeline.output.Pipes;
import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.reports.wording.Tool;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/**
 * All that a command knows of the process around it, so that a test can stand in for it.
 *
 * @param interactive whether standard output is a terminal
 * @param progress hidden unless standard error is a terminal
 * @param workingFolder where the search for a configuration, sources and build files starts
 */
public record Terminal(
        OutputStream out,
        OutputStream err,
        Map<String, String> environment,
        boolean interactive,
        Progress progress,
        Path workingFolder) {

    public Terminal(
            OutputStream out,
            OutputStream err,
            Map<String, String> environment,
            boolean interactive,
            Progress progress) {
        this(out, err, environment, interactive, progress, Path.of(""));
    }

    public Terminal(OutputStream out, OutputStream err, Map<String, String> environment, boolean interactive) {
        this(out, err, environment, interactive, Progress.hidden());
    }

    /** Whether the variable is set and not empty. */
    public boolean isSet(String variable) {
        return !environment.getOrDefault(variable, "").isEmpty();
    }

    public void print(String text) {
        print(writer -> writer.write(text));
    }

    /** Writes to standard output. A reader that has seen enough, as {@code head} has, is no failure. */
    public void print(Content content) {
        try {
            content.writeTo(out);
        } catch (IOException e) {
            if (!Pipes.isClosed(e)) {
                throw new OutputException("standard output", FileProblems.describe(e));
            }
        }
    }

    /** One line on standard error. It may hold names from a jar. */
    public void notice(String message) {
        printError(Tool.NAME + ": " + Printable.of(message) + "\n");
    }

    /** Our own text on standard error, as it is. */
    public void printError(String text) {
        // A PrintStream drops write errors, and there is nowhere left to report these.
        PrintStream stream = new PrintStream(err, false, StandardCharsets.UTF_8);
        progress.makeWayFor(() -> {
            stream.writeBytes(text.getBytes(StandardCharsets.UTF_8));
            stream.flush();
        });
    }
}
