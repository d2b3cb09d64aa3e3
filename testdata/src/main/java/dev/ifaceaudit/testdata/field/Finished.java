package dev.ifaceaudit.testdata.field;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A child process that has ended, with its standard output and error as one text. */
public record Finished(int status, String output) {
    private static final int MINUTES_ALLOWED = 30;

    public static Finished run(List<String> command, Path folder) {
        try {
            Path log = Files.createTempFile(Files.createDirectories(folder), "output", ".log");
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                if (!process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES)) {
                    throw new IllegalStateException(command.get(0) + " did not end; its output is in " + log);
                }
            } finally {
                process.destroyForcibly();
            }
            return new Finished(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while " + command.get(0) + " ran", e);
        }
    }
}
