package dev.ifaceaudit.testdata.judge;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs many trials in one child JVM, and starts another when a trial aborts it. */
public final class Judge {
    private static final String ABORTED = "aborted";
    private static final int PATIENCE_MINUTES = 10;

    private Judge() {}

    /** The outcomes of each trial's probes, in order; empty for a trial that aborted the JVM. */
    public static List<Optional<List<Outcome>>> run(List<Trial> trials, Path workFolder)
            throws IOException, InterruptedException {
        Path input = workFolder.resolve("trials.bin");
        Path output = workFolder.resolve("outcomes.txt");
        Path log = workFolder.resolve("child.log");
        try (ObjectOutputStream out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(input)))) {
            out.writeObject(trials.toArray(new Trial[0]));
        }
        List<String> lines = new ArrayList<>();
        while (lines.size() < trials.size()) {
            Files.writeString(output, "");
            int exit = runChild(input, output, lines.size(), log);
            // An abort prints nothing, whereas a JVM that could not do its job says why.
            String said = Files.readString(log);
            if (exit != 0 && (said.contains("Exception") || said.contains("Error"))) {
                throw new IOException("The child JVM failed: " + said);
            }
            lines.addAll(Files.readAllLines(output));
            if (lines.size() < trials.size()) {
                lines.add(ABORTED);
            }
        }
        return lines.stream().map(Judge::parse).toList();
    }

    private static int runChild(Path input, Path output, int first, Path log) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:+SuppressFatalErrorMessage",
                        "-XX:-CreateCoredumpOnCrash",
                        "-cp",
                        ownClassPath(),
                        ChildJvm.class.getName(),
                        input.toString(),
                        output.toString(),
                        Integer.toString(first))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            if (!child.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw new IOException("The child JVM hangs");
            }
            return child.exitValue();
        } finally {
            child.destroyForcibly();
        }
    }

    static String ownClassPath() {
        return Path.of(URI.create(ChildJvm.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .toString();
    }

    private static Optional<List<Outcome>> parse(String line) {
        if (line.equals(ABORTED)) {
            return Optional.empty();
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (String text : line.split(ChildJvm.BETWEEN_OUTCOMES, -1)) {
            String[] parts = text.split(ChildJvm.BEFORE_MESSAGE, 2);
            outcomes.add(new Outcome(parts[0], parts.length > 1 ? parts[1] : ""));
        }
        return Optional.of(outcomes);
    }
}
