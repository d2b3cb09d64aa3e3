package dev.ifaceaudit.repair;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ProjectModule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a {@link Trial} of each candidate, within the bounds of a search, and keeps account of the effort. */
final class Trials {
    private final Function<Project, ScanReport> scan;
    private final Services services;
    private final Bounds bounds;
    private final Consumer<String> progress;
    private final long start = System.nanoTime();
    private final Map<List<?>, ScanReport> scanned = new HashMap<>();
    private final Set<String> unavailable = new LinkedHashSet<>();
    private final Set<String> rejected = new LinkedHashSet<>();
    private Project original = Project.NONE;
    private int candidates;
    private boolean cutShort;

    Trials(Function<Project, ScanReport> scan, JarStore store, Bounds bounds, Consumer<String> progress) {
        this.services = new Services(store);
        this.scan = scan;
        this.bounds = bounds;
        this.progress = progress;
    }

    Trial first(Build build) {
        original = build.project();
        return new Trial(build, original, scan.apply(original), List.of(), List.of(), List.of());
    }

    /** Empty if the move changes nothing, moves what is to be kept, cannot be had, or is beyond the bounds. */
    Optional<Trial> attempt(Trial from, Route route, Move move, List<String> modules) {
        if (isSpent()) {
            cutShort = true;
            return Optional.empty();
        }
        try {
            Optional<Build> edited = from.build()
                    .with(move, modules)
                    .filter(build -> build.edits().stream().map(Edit::artifact).noneMatch(bounds::keeps));
            return edited.flatMap(build -> scan(build, from, route));
        } catch (InputException e) {
            // That one repeats a move whose failure is told already.
            if (!(move instanceof Move.SetVersion set && set.here())) {
                unavailable.add(String.valueOf(e.getMessage()));
            }
            return Optional.empty();
        }
    }

    /** Why a candidate that links would still not run, if that can be told. */
    Optional<String> objectionTo(Trial trial, Trial from) {
        return services.abandoned(from.project(), trial.project(), from.errors())
                .map(service -> "nothing provides the service " + service);
    }

    /** What a candidate breaks in the modules that the user did not ask about. */
    Optional<String> harmToNeighbours(Trial trial, Trial from) {
        Project before;
        try {
            before = from.build().neighbours();
        } catch (InputException e) {
            // They do not build as they are, and can tell nothing.
            return Optional.empty();
        }
        try {
            Project after = trial.build().neighbours();
            return classPathsOf(after).equals(classPathsOf(before))
                    ? Optional.empty()
                    : new Regressions(scanned.computeIfAbsent(classPathsOf(before), unused -> scan.apply(before)))
                            .newFaultIn(scan.apply(after))
                            .map(Finding::message);
        } catch (InputException e) {
            return Optional.of("another module cannot be resolved: " + e.getMessage());
        }
    }

    Bounds bounds() {
        return bounds;
    }

    void reject(Trial trial, String why) {
        rejected.add(trial.build().edits().stream().map(Edit::sentence).collect(Collectors.joining(" ")) + " " + why);
    }

    boolean isSpent() {
        return candidates >= bounds.candidates()
                || System.nanoTime() - start >= bounds.time().toNanos();
    }

    int candidates() {
        return candidates;
    }

    RepairReport.Effort effort() {
        return new RepairReport.Effort(candidates, List.copyOf(rejected), List.copyOf(unavailable), cutShort);
    }

    static List<?> classPathsOf(Project project) {
        return project.modules().stream().map(ProjectModule::classPath).toList();
    }

    private Optional<Trial> scan(Build build, Trial from, Route route) {
        progress.accept("candidate " + (candidates + 1) + ": "
                + build.edits().get(build.edits().size() - 1).sentence());
        Project project = build.project();
        if (classPathsOf(project).equals(classPathsOf(from.project()))
                || !kept(project).containsAll(kept(from.project()))) {
            return Optional.empty();
        }
        ScanReport report = scanned.computeIfAbsent(classPathsOf(project), unused -> {
            candidates++;
            return scan.apply(project);
        });
        return Optional.of(new Trial(
                build,
                project,
                report,
                Stream.concat(from.routes().stream(), Stream.of(route)).toList(),
                from.doubts(),
                Lowered.between(original, project)));
    }

    /** The artifact, and the BOM that manages it. */
    static Stream<Coordinates> namedBy(DependencyChain chain) {
        return Stream.concat(
                Stream.ofNullable(chain.artifact().coordinates()),
                Optional.ofNullable(chain.decision()).map(Decision::bom).map(Decision.Bom::coordinates).stream());
    }

    /** What another dependency brings may move too, and so may what shares a property. */
    private Set<List<?>> kept(Project project) {
        Set<List<?>> kept = new HashSet<>();
        for (ProjectModule module : project.modules()) {
            module.chains().stream()
                    .flatMap(Trials::namedBy)
                    .filter(artifact -> bounds.keeps(artifact.key()))
                    .forEach(artifact -> kept.add(List.of(module.name(), artifact)));
        }
        return kept;
    }
}
