package dev.ifaceaudit.testdata.bench;

import static dev.ifaceaudit.testdata.bench.Measurement.median;

import dev.ifaceaudit.testdata.extremes.LargeProjects.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * The CPU time of a generated project, against that of one a tenth of its size.
 *
 * @param what the thing that grows, in the plural
 * @param size of the smaller project
 */
record GrowthContest(String tool, String what, int size, IntFunction<Project> projects) implements Measurement {
    private static final int GOAL = 12;

    private record Run(List<String> command, Path folder) {
        double cpuSeconds() throws IOException, InterruptedException {
            return Cost.of(command, folder, 1).cpuSeconds();
        }
    }

    private record Round(double small, double large) {}

    @Override
    public String run(int rounds, Path folder) throws IOException, InterruptedException {
        Run small = prepare(size, folder);
        Run large = prepare(Contests.GROWTH * size, folder);
        List<Round> times = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            times.add(new Round(small.cpuSeconds(), large.cpuSeconds()));
        }
        return String.format(
                Locale.ROOT,
                "%,d %s: %.2f s of CPU%n  %5.2f x the %.2f s of %,d; the goal is at most %d%n",
                Contests.GROWTH * size,
                what,
                median(times, Round::large),
                median(times, round -> round.large() / round.small()),
                median(times, Round::small),
                size,
                GOAL);
    }

    private Run prepare(int count, Path parent) throws IOException {
        Project project = projects.apply(count);
        List<String> command = new ArrayList<>(List.of(tool));
        command.addAll(project.arguments());
        return new Run(command, project.files().folder(Files.createTempDirectory(parent, "project")));
    }
}
