package dev.ifaceaudit.testdata.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What one whole process took, as GNU time measures it. */
record Cost(double seconds, double mebibytes) {
    private static final String TIME = "/usr/bin/time";

    /** Runs a command in a folder, and fails if its exit status is above the given one. */
    static Cost of(List<String> command, Path folder, int highestStatus) throws IOException, InterruptedException {
        Path memory = folder.resolve("memory.txt");
        Path errors = folder.resolve("errors.txt");
        List<String> timed = new ArrayList<>(List.of(TIME, "--quiet", "--format=%M", "--output=" + memory));
        timed.addAll(command);
        long start = System.nanoTime();
        int status = new ProcessBuilder(timed)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status > highestStatus) {
            throw new IOException(command.get(0) + " exited " + status + ":\n" + Files.readString(errors));
        }
        return new Cost(seconds, Long.parseLong(Files.readString(memory).strip()) / 1024.0);
    }
}
