package dev.ifaceaudit.testdata.bench;

import static dev.ifaceaudit.testdata.bench.Measurement.median;

import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The CPU time of published test suites under the agent, against that without it. */
record AgentContest(String tool) implements Measurement {
    @Override
    public String run(int rounds, Path folder) throws IOException, InterruptedException {
        StringBuilder text = new StringBuilder();
        for (Suite suite : Cases.suites()) {
            Finished prepared = Finished.run(
                    List.of(
                            tool,
                            "agent",
                            folder.resolve(suite.name()).toString(),
                            suite.jar().toString()),
                    folder);
            if (prepared.status() != 0) {
                throw new IOException(prepared.output());
            }
            List<List<Cost>> costs = new ArrayList<>();
            for (int round = 0; round < rounds; round++) {
                // Some tests fail without their source tree, with or without the agent.
                costs.add(List.of(
                        Cost.of(suite.command(List.of(prepared.output().strip())), folder, 1),
                        Cost.of(suite.command(List.of()), folder, 1)));
            }
            text.append(String.format(
                    Locale.ROOT,
                    "the tests of %s under the agent: %.1f s of CPU time%n  %5.2f x that without it%n",
                    suite,
                    median(costs, pair -> pair.get(0).cpuSeconds()),
                    median(costs, pair -> pair.get(0).cpuSeconds() / pair.get(1).cpuSeconds())));
        }
        return text.toString();
    }
}
