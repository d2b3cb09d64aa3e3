package dev.ifaceaudit.testdata.bench;

import dev.ifaceaudit.testdata.extremes.LargeProjects;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The benchmark's command line; {@code testdata/benchmark.sh} starts it. */
public final class Benchmark {
    private Benchmark() {}

    /** Takes the tool's command, a folder to work in, the number of rounds, and the contests to run; by default all. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[1]);
        int rounds = Integer.parseInt(arguments[2]);
        Contests contests = new Contests(arguments[0], folder);
        Map<String, Supplier<Measurement>> all = new LinkedHashMap<>();
        all.put("guava", contests::guava);
        all.put("spring", () -> contests.smallProgram("spring-boot-jpa"));
        all.put("spark", () -> contests.smallProgram("spark"));
        all.put("spark-inputs", () -> contests.everyJar("spark"));
        all.put("spring-cache", () -> contests.cache("spring-boot-jpa"));
        all.put("spark-cache", () -> contests.cache("spark"));
        all.put("diff", contests::diff);
        all.put("boot-jar", () -> contests.bootJar("spring-boot-jpa"));
        all.put("project", contests::project);
        all.put("plugins", () -> new PluginContest(arguments[0]));
        all.put("fix", () -> new FixContest(arguments[0]));
        all.put("agent", () -> new AgentContest(arguments[0]));
        all.put("relink", () -> contests.relink("spring-boot-old-logback-core"));
        all.put("growth", () -> contests.growth("spark"));
        all.put("sources", () -> contests.growth("source files of one name", 2_000, LargeProjects::sourcesOfOneName));
        all.put("ignores", () -> contests.growth("ignore entries", 1_900, LargeProjects::ignoreEntries));
        all.put("compare", () -> contests.growth("methods in compare", 6_000, LargeProjects::comparedMethods));
        all.put("changes", () -> contests.growth("changes in one file", 6_000, LargeProjects::changesInOneFile));
        all.put("contracts", () -> contests.growth("contracts", 1_000, LargeProjects::contracts));
        all.put("chain", () -> contests.growth("calls in a chain", 5_000, LargeProjects::callChain));
        List<String> chosen = List.of(arguments).subList(3, arguments.length);
        if (!all.keySet().containsAll(chosen)) {
            System.err.println("benchmark: the contests are " + String.join(", ", all.keySet()));
            System.exit(2);
        }
        System.out.printf(
                "Medians of %d rounds on %d cores, Java %s%n",
                rounds, Runtime.getRuntime().availableProcessors(), Runtime.version());
        for (Map.Entry<String, Supplier<Measurement>> contest : all.entrySet()) {
            if (chosen.isEmpty() || chosen.contains(contest.getKey())) {
                System.out.print(contest.getValue().get().run(rounds, folder));
            }
        }
    }
}
