package dev.ifaceaudit.testdata.bench;

import static dev.ifaceaudit.testdata.bench.Measurement.median;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One piece of work for the tool, and the commands that it is held against. */
record Contest(String name, Contender tool, List<Contender> others) implements Measurement {
    /**
     * A command line.
     *
     * @param highestStatus the highest exit status that is no failure
     */
    record Contender(String name, List<String> command, int highestStatus) {}

    /** Runs all in turn, round after round, so that what else the machine does touches them alike. */
    @Override
    public String run(int rounds, Path folder) throws IOException, InterruptedException {
        List<Contender> all = new ArrayList<>(List.of(tool));
        all.addAll(others);
        List<List<Cost>> costs = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            List<Cost> row = new ArrayList<>();
            for (Contender contender : all) {
                row.add(Cost.of(contender.command(), folder, contender.highestStatus()));
            }
            costs.add(row);
        }
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%s: %.2f s, %.0f MiB%n",
                name,
                median(costs, row -> row.get(0).seconds()),
                median(costs, row -> row.get(0).mebibytes())));
        for (int i = 1; i < all.size(); i++) {
            int other = i;
            text.append(String.format(
                    Locale.ROOT,
                    "  %5.2f x the time and %.2f x the memory of %s%n",
                    median(costs, row -> row.get(0).seconds() / row.get(other).seconds()),
                    median(costs, row -> row.get(0).mebibytes() / row.get(other).mebibytes()),
                    all.get(i).name()));
        }
        return text.toString();
    }
}
