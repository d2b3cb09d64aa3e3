package dev.ifaceaudit.testdata.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What one whole process took, as GNU time measures it. */
record Cost(double seconds, double cpuSeconds, double mebibytes) {
    private static final String TIME = "/usr/bin/time";

    /** Runs a command in a folder, and fails if its exit status is above the given one. */
    static Cost of(List<String> command, Path folder, int highestStatus) throws IOException, InterruptedException {
        Path usage = folder.resolve("usage.txt");
        Path errors = folder.resolve("errors.txt");
        List<String> timed = new ArrayList<>(List.of(TIME, "--quiet", "--format=%U %S %M", "--output=" + usage));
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
        String[] figures = Files.readString(usage).strip().split(" ", -1);
        return new Cost(
                seconds,
                Double.parseDouble(figures[0]) + Double.parseDouble(figures[1]),
                Long.parseLong(figures[2]) / 1024.0);
    }
}
