package dev.ifaceaudit.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.testdata.field.Application;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Incident;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Mutant;
import dev.ifaceaudit.testdata.field.Mutant.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changes one jar of a working program at a time, and holds the scan against a JVM. docs/field-results.md quotes it. */
@Tag("field")
class MutantsFieldTest {
    private static final boolean ALL = Boolean.getBoolean(Cases.ALL);
    private static final int MOST_JARS = ALL ? 25 : 3;
    private static final List<String> APPLICATIONS = ALL ? List.of("clojure", "grpc", "maven", "vertx") : List.of();

    private final List<Trial> trials = new ArrayList<>();

    @TempDir
    private Path folder;

    private record Trial(String program, Mutant mutant, boolean runs, boolean red, boolean redIfComplete) {}

    @Test
    void mostDroppedJarsThatKillAreRedAndNoOtherIs() {
        Cases.fetchAll();
        List<String> releases = Stream.concat(
                        Cases.incidents().stream().map(Incident::fixed),
                        Cases.healthy().stream().map(Application::jars))
                .flatMap(List::stream)
                .toList();
        for (Incident incident : Cases.incidents()) {
            if (incident.fixed().size() <= MOST_JARS) {
                Path classes = incident.compileInto(folder.resolve(incident.name()));
                judge(incident.name(), "Main", "", classes, incident.fixed(), releases);
            }
        }
        for (String name : APPLICATIONS) {
            Application application = Cases.healthy(name);
            Path classes = application.compileInto(folder.resolve(name));
            judge(name, Application.MAIN_CLASS, "finished", classes, application.jars(), releases);
        }

        print();
        List<Trial> dead = select(Kind.DROPPED, false);
        assertThat(dead).isNotEmpty();
        assertThat(count(dead, Trial::redIfComplete) * 10).isGreaterThanOrEqualTo(dead.size() * 6L);
        assertThat(select(Kind.DROPPED, true)).isNotEmpty().noneMatch(trial -> trial.red() || trial.redIfComplete());
    }

    /** A program that handles its own failure tells of success only by its {@code lastWord}. */
    private void judge(
            String program, String mainClass, String lastWord, Path classes, List<String> jars, List<String> releases) {
        Path runs =
                Path.of(System.getProperty("field.runs", folder.resolve("runs").toString()), program);
        Predicate<Mutant> endsWell = mutant -> {
            Finished run = mutant.run(mainClass, classes, runs);
            return run.status() == 0 && run.output().contains(lastWord);
        };
        assertThat(Mutant.control(jars)).as(program).matches(endsWell);
        try (JarStore store = new JarStore(null, 2)) {
            for (Mutant mutant : Mutant.allOf(jars, releases)) {
                ScanRequest request =
                        new ScanRequest(List.of(classes), Maven.jars(mutant.jars()), List.of(), null, List.of(), 2);
                boolean red = isRed(store, request);
                trials.add(new Trial(
                        program, mutant, endsWell.test(mutant), red, red || isRed(store, request.withComplete(true))));
            }
        }
    }

    private static boolean isRed(JarStore store, ScanRequest request) {
        try (Workspace workspace = Workspace.open(store, request, notice -> {})) {
            return Scan.run(workspace).findings().stream()
                    .map(Finding::severity)
                    .anyMatch(Severity.ERROR::equals);
        }
    }

    private void print() {
        trials.stream()
                .filter(trial -> trial.runs() == trial.redIfComplete())
                .forEach(trial -> System.out.printf(
                        "%s: %s %s%n",
                        trial.runs() ? "runs, but red" : "dies, but green", trial.program(), trial.mutant()));
        System.out.println(trials.stream().map(Trial::program).distinct().count() + " programs");
        for (Kind kind : List.of(Kind.DROPPED, Kind.MOVED)) {
            for (boolean runs : List.of(false, true)) {
                List<Trial> some = select(kind, runs);
                System.out.printf(
                        "%s: of %d that %s, %d are red, and %d if the class path is said to be complete%n",
                        kind,
                        some.size(),
                        runs ? "run" : "die",
                        count(some, Trial::red),
                        count(some, Trial::redIfComplete));
            }
        }
    }

    private List<Trial> select(Kind kind, boolean runs) {
        return trials.stream()
                .filter(trial -> trial.mutant().kind() == kind && trial.runs() == runs)
                .toList();
    }

    private static long count(List<Trial> some, Predicate<Trial> wanted) {
        return some.stream().filter(wanted).count();
    }
}
