package dev.ifaceaudit.testdata.bench;

import static dev.ifaceaudit.testdata.bench.Measurement.median;

import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.field.Swap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Linking a class path again with one jar replaced, against a whole scan in the same JVM. This module is built before
 * the analyzer, so what runs is a source file.
 *
 * @param tool the installed command
 */
record RelinkContest(Swap swap, Path tool) implements Measurement {
    private static final String SOURCE = "testdata/bench/Relink.java";

    @Override
    public String run(int rounds, Path folder) throws IOException, InterruptedException {
        Path output = folder.resolve("relink.txt");
        int status = new ProcessBuilder(
                        Contests.jdkCommand("java"),
                        "-cp",
                        tool.toRealPath().resolveSibling("iface-audit.jar").toString(),
                        SOURCE,
                        String.valueOf(rounds),
                        swap.application()
                                .compileInto(folder.resolve(swap.name()))
                                .toString(),
                        Programs.classPath(Maven.jars(swap.application().jars())),
                        Programs.classPath(Maven.jars(swap.jars())))
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException(SOURCE + " exited " + status);
        }
        List<List<Double>> seconds = Files.readAllLines(output).stream()
                .map(line -> Stream.of(line.split(" ")).map(Double::valueOf).toList())
                .toList();
        return String.format(
                Locale.ROOT,
                "%s linked again with %s: %.2f s%n  %5.2f x the time of a whole scan in the same JVM%n",
                swap.application(),
                swap.jar(),
                median(seconds, row -> row.get(0)),
                median(seconds, row -> row.get(0) / row.get(1)));
    }
}
