package dev.ifaceaudit.testdata.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Work that is timed round after round. */
interface Measurement {
    /** Runs in a folder, and returns the lines of its result. */
    String run(int rounds, Path folder) throws IOException, InterruptedException;

    static <T> double median(List<T> rounds, ToDoubleFunction<T> figure) {
        double[] sorted = rounds.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
