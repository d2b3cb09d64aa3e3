package dev.ifaceaudit.testdata.bench;

import static dev.ifaceaudit.testdata.bench.Measurement.median;

import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Incident;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** {@code fix} against {@code scan}, on every crash that has a POM and an error. */
record FixContest(String tool) implements Measurement {
    private record Times(String name, double fix, double ratio) {}

    @Override
    public String run(int rounds, Path folder) throws IOException, InterruptedException {
        List<Times> cases = new ArrayList<>();
        for (Incident incident : Cases.projects()) {
            String pom = incident.projectIn(folder.resolve(incident.name())).toString();
            // This also fetches the jars of every candidate.
            if (Finished.run(List.of(tool, "fix", pom, Contests.NO_CACHE), folder)
                            .status()
                    == 0) {
                continue;
            }
            List<Times> times = new ArrayList<>();
            for (int round = 0; round < rounds; round++) {
                double fix = Cost.of(List.of(tool, "fix", pom, Contests.NO_CACHE), folder, 1)
                        .seconds();
                times.add(new Times(
                        incident.name(),
                        fix,
                        fix
                                / Cost.of(List.of(tool, "scan", pom, Contests.NO_CACHE), folder, 1)
                                        .seconds()));
            }
            cases.add(new Times(incident.name(), median(times, Times::fix), median(times, Times::ratio)));
        }
        Times worst = Collections.max(cases, Comparator.comparingDouble(Times::ratio));
        return String.format(
                Locale.ROOT,
                "fix, the median of %d projects: %.2f s%n  %5.2f x the time of a scan; at worst %.1f x, in %s%n",
                cases.size(),
                median(cases, Times::fix),
                median(cases, Times::ratio),
                worst.ratio(),
                worst.name());
    }
}
