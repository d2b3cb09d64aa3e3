package dev.ifaceaudit.testdata.bench;

import static dev.ifaceaudit.testdata.bench.Measurement.median;

import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Service;
import dev.ifaceaudit.testdata.field.Workstation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What each plugin adds to a build of the service, with every module audited, against the command line. */
record PluginContest(String tool) implements Measurement {
    private static final String GOAL = "dev.ifaceaudit:iface-audit-maven-plugin:scan";

    /** A command, and the same without the audit; nothing, if it does no more than audit. */
    private record Pair(List<String> with, List<String> without) {
        double addedSeconds(Path folder) throws IOException, InterruptedException {
            double rest = without.isEmpty() ? 0 : Cost.of(without, folder, 0).seconds();
            return Cost.of(with, folder, 0).seconds() - rest;
        }
    }

    @Override
    public String run(int rounds, Path folder) throws IOException, InterruptedException {
        Service service = Service.compiledIn(folder.resolve("plugins")).withGradleScripts();
        Path checkout = Path.of("").toAbsolutePath();
        try (Workstation shell = new Workstation(folder.resolve("workstation"), "")) {
            Finished install =
                    shell.run("mvn -q -Dquick -Dmaven.test.skip -Pgradle install -f '" + checkout + "'", folder);
            if (install.status() != 0) {
                throw new IOException(install.output());
            }
            try {
                return measure(contenders(shell.repositoryOption(), service), rounds, service.folder());
            } finally {
                shell.run("gradle --stop", service.folder());
            }
        }
    }

    private Map<String, Pair> contenders(String repository, Service service) throws IOException {
        String jar =
                Path.of(tool).toRealPath().resolveSibling("iface-audit.jar").toString();
        List<String> untuned =
                new ArrayList<>(List.of(Contests.jdkCommand("java"), "-jar", jar, "scan", Contests.NO_CACHE));
        service.classes().forEach(classes -> untuned.add(classes.toString()));
        service.libraries().forEach(library -> untuned.addAll(List.of("-cp", library.toString())));
        Map<String, Pair> all = new LinkedHashMap<>();
        all.put(
                "the Maven plugin",
                new Pair(
                        List.of("mvn", "-q", repository, "compile", GOAL, "-Diface-audit.noCache"),
                        List.of("mvn", "-q", repository, "compile")));
        all.put(
                "the Gradle plugin",
                new Pair(
                        List.of("gradle", "-q", repository, "ifaceAudit", "--rerun", "-Piface-audit.noCache"),
                        List.of("gradle", "-q", repository, "jar")));
        // With no graph to read and one class path to link, this is less than a scan within Maven's JVM would add.
        all.put("a flat scan in a JVM with default options", new Pair(untuned, List.of()));
        return all;
    }

    private String measure(Map<String, Pair> contenders, int rounds, Path project)
            throws IOException, InterruptedException {
        List<String> scan = List.of(
                tool,
                "scan",
                Contests.NO_CACHE,
                "--report",
                "json=a.json",
                "--report",
                "sarif=a.sarif",
                "--report",
                "html=a.html");
        StringBuilder text = new StringBuilder("the service in its build\n");
        for (Map.Entry<String, Pair> contender : contenders.entrySet()) {
            // This fetches and compiles, and starts Gradle's daemon.
            contender.getValue().addedSeconds(project);
            List<double[]> times = new ArrayList<>();
            for (int round = 0; round < rounds; round++) {
                times.add(new double[] {
                    contender.getValue().addedSeconds(project),
                    Cost.of(scan, project, 0).seconds()
                });
            }
            text.append(String.format(
                    Locale.ROOT,
                    "  %5.2f x the time of the command line: %s adds %.1f s%n",
                    median(times, pair -> pair[0] / pair[1]),
                    contender.getKey(),
                    median(times, pair -> pair[0])));
        }
        return text.toString();
    }
}
