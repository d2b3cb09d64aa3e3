package dev.ifaceaudit.repair;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds repairs for a build, one cause after another. It reads and writes nothing itself. */
public final class Search {
    private static final int MAX_REPAIRS = 3;

    private final Trials trials;

    private Search(Trials trials) {
        this.trials = trials;
    }

    /**
     * Scans the build and, if it has errors, searches.
     *
     * @param scan the verdict on a project, under the user's configuration and baseline
     * @param store the one that those scans share
     */
    public static RepairReport run(
            Build build,
            Function<Project, ScanReport> scan,
            JarStore store,
            Bounds bounds,
            Consumer<Phrase> notices,
            Consumer<String> progress) {
        Trials trials = new Trials(scan, store, bounds, progress);
        Trial start = trials.first(build);
        bounds.kept().stream()
                .filter(pattern -> namesIn(start.project()).noneMatch(key -> Bounds.matches(pattern, key)))
                .forEach(pattern ->
                        notices.accept(Phrase.of("", Option.KEEP, " " + pattern + " matches no dependency")));
        List<Repair> repairs = new Search(trials)
                .repairsOf(start).stream().map(Trial::asRepair).toList();
        return new RepairReport(start.report(), repairs, trials.effort(), Map.of(), false);
    }

    /** They differ in how they mend the first cause that can be mended. */
    private List<Trial> repairsOf(Trial start) {
        Set<String> stuck = new HashSet<>();
        for (Map.Entry<String, List<Finding>> trouble : start.troubles().entrySet()) {
            Set<Object> shown = new HashSet<>();
            List<Trial> repairs = mend(start, trouble.getValue(), true).stream()
                    .filter(trial ->
                            shown.add(trial.routes().get(0).kind()) && shown.add(Trials.classPathsOf(trial.project())))
                    .limit(MAX_REPAIRS)
                    .map(trial -> finish(trial, stuck))
                    .sorted(Trial.BEST_FIRST)
                    .toList();
            if (!repairs.isEmpty()) {
                return repairs;
            }
            stuck.add(trouble.getKey());
        }
        return List.of();
    }

    private Trial finish(Trial trial, Set<String> stuck) {
        for (Map.Entry<String, List<Finding>> trouble : trial.troubles().entrySet()) {
            if (!stuck.contains(trouble.getKey())) {
                List<Trial> further = mend(trial, trouble.getValue(), false);
                if (!further.isEmpty()) {
                    return finish(further.get(0), stuck);
                }
                stuck.add(trouble.getKey());
            }
        }
        return trial;
    }

    private List<Trial> mend(Trial from, List<Finding> errors, boolean wantsChoice) {
        Exploration exploration = new Exploration(trials, from, errors, wantsChoice);
        exploration.tryGuessesAndUpgrades();
        exploration.halfway().stream()
                .flatMap(halfway -> followUp(halfway, new Regressions(from.report()), errors).stream())
                .filter(done -> trials.harmToNeighbours(done, from).isEmpty())
                .forEach(exploration::accept);
        exploration.tryNarrower();
        exploration.tryDowngrades();
        exploration.tryNarrower();
        exploration.tryWhatWasLeaptOver();
        return exploration.results();
    }

    /** Upgrades what an upgrade broke, for as long as each step mends a cause and breaks nothing more. */
    private Optional<Trial> followUp(Trial trial, Regressions regressions, List<Finding> errors) {
        if (regressions.in(trial).isEmpty()) {
            return Optional.of(trial)
                    .filter(done -> regressions.unmended(errors, done.report()).isEmpty());
        }
        return trial.troubles().values().stream()
                .filter(trouble -> trouble.stream().anyMatch(regressions::isNew))
                .findFirst()
                .flatMap(trouble -> {
                    Exploration exploration = new Exploration(trials, trial, trouble, false);
                    exploration.tryGuessesAndUpgrades();
                    return exploration.results().stream()
                            .filter(next -> !next.isDowngrade())
                            .findFirst();
                })
                .flatMap(next -> followUp(next, regressions, errors));
    }

    private static Stream<String> namesIn(Project project) {
        return project.chains().stream().flatMap(Trials::namedBy).map(Coordinates::key);
    }
}
