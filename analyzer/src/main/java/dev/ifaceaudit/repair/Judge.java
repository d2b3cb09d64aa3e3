package dev.ifaceaudit.repair;

import dev.ifaceaudit.failure.InputException;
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

/** Resolves and scans candidates, within the bounds of a search. */
final class Judge {
    private final Function<Project, ScanReport> scan;
    private final Services services;
    private final Bounds bounds;
    private final Consumer<String> progress;
    private final long start = System.nanoTime();
    private final Map<List<?>, ScanReport> scanned = new HashMap<>();
    private final Set<String> unavailable = new LinkedHashSet<>();
    private final Set<String> rejected = new LinkedHashSet<>();
    private int candidates;
    private boolean cutShort;

    Judge(Function<Project, ScanReport> scan, JarStore store, Bounds bounds, Consumer<String> progress) {
        this.services = new Services(store);
        this.scan = scan;
        this.bounds = bounds;
        this.progress = progress;
    }

    Trial first(Build build) {
        Project project = build.project();
        return new Trial(build, project, scan.apply(project), List.of(), List.of());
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
            unavailable.add(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Why a candidate that links would still not run, if that can be told. */
    Optional<String> objectionTo(Trial trial, Trial from) {
        return services.abandoned(from.project(), trial.project())
                .map(service -> "nothing provides the service " + service);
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
                from.doubts()));
    }

    /** What another dependency brings may move too. */
    private Set<List<?>> kept(Project project) {
        Set<List<?>> kept = new HashSet<>();
        for (ProjectModule module : project.modules()) {
            module.chains().stream()
                    .flatMap(chain -> Stream.ofNullable(chain.artifact().coordinates()))
                    .filter(artifact -> bounds.keeps(artifact.key()))
                    .forEach(artifact -> kept.add(List.of(module.name(), artifact)));
        }
        return kept;
    }
}
