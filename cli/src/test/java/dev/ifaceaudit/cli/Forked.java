package dev.ifaceaudit.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a main class of the tests' class path in a JVM of its own, for what holds for a whole process. */
final class Forked {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Forked() {}

    static Process start(List<String> options, Class<?> main, Object... arguments) throws IOException {
        return command(options, main, arguments).start();
    }

    static ProcessBuilder command(List<String> options, Class<?> main, Object... arguments) {
        List<String> words = new ArrayList<>();
        words.add(JAVA);
        words.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        words.addAll(options);
        words.add(main.getName());
        words.addAll(List.of(Run.words(arguments)));
        ProcessBuilder builder = new ProcessBuilder(words);
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }

    /** Runs to the end, with the streams in files of a folder, since the output may be more than a pipe holds. */
    static Run finish(ProcessBuilder command, Path folder) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        int status = command.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Run(status, Files.readString(out), Files.readString(err));
    }

    static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }
}
