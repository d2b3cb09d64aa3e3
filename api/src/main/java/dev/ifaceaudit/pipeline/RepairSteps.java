package dev.ifaceaudit.pipeline;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.Failure;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.StoredReport;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.pipeline.output.BuildFileChanges;
import dev.ifaceaudit.pipeline.output.ReportFiles;
import dev.ifaceaudit.repair.Bounds;
import dev.ifaceaudit.repair.Build;
import dev.ifaceaudit.repair.FileChange;
import dev.ifaceaudit.repair.Repair;
import dev.ifaceaudit.repair.RepairReport;
import dev.ifaceaudit.repair.Search;
import dev.ifaceaudit.reports.Rendering;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ProjectScan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.sources.Locator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The steps of a run that searches for a repair. They may throw a {@link Failure}. */
public final class RepairSteps {
    private final Pipeline pipeline;
    private final FrontEnd frontEnd;
    private final Configuration configuration;

    RepairSteps(Pipeline pipeline, FrontEnd frontEnd, Configuration configuration) {
        this.pipeline = pipeline;
        this.frontEnd = frontEnd;
        this.configuration = configuration;
    }

    /** Searches for edits that mend a build's errors, and with {@code apply} writes the best. */
    public RepairReport fix(Build build, ScanRequest common, Bounds bounds, boolean apply) {
        Project project = build.project();
        List<Path> inputs = Pipeline.inputsOf(project, common);
        ReportFiles files = pipeline.reportFiles(List.of(inputs, Pipeline.librariesOf(project, common)));
        StoredReport baseline = pipeline.baseline();
        files.requireBaselineKept();
        RepairReport found;
        try (JarStore store = common.openStore()) {
            frontEnd.progress("checking the project");
            Function<Project, ScanReport> scan = candidate -> {
                Consumer<String> notices = candidate.equals(project) ? frontEnd::notice : notice -> {};
                return pipeline.accept(
                        ProjectScan.run(store, candidate, common.with(configuration), notices, module -> {}),
                        candidate,
                        baseline);
            };
            found = Search.run(build, scan, store, bounds, pipeline::notice, frontEnd::progress);
        }
        // Before any line moves.
        List<Repair> repairs = found.repairs().stream()
                .map(repair -> repair.with(
                        pipeline.locate(repair.after(), inputs, Map.of()).scan()))
                .toList();
        List<Path> edited = repairs.stream()
                .flatMap(repair -> repair.changes().stream())
                .map(FileChange::file)
                .toList();
        RepairReport report = new RepairReport(
                pipeline.locate(found.before(), inputs, Map.of()).scan(),
                repairs,
                found.effort(),
                pipeline.runFiles(inputs, Map.of())
                        .map(run -> Locator.pathsOf(edited, run))
                        .orElse(Map.of()),
                apply && !repairs.isEmpty());
        if (report.applied()) {
            BuildFileChanges.apply(repairs.get(0).changes());
        }
        pipeline.write(Rendering.of(report), files);
        return report;
    }
}
