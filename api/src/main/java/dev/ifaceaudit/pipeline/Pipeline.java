package dev.ifaceaudit.pipeline;

import dev.ifaceaudit.baseline.Baseline;
import dev.ifaceaudit.baseline.BaselineDraft;
import dev.ifaceaudit.baseline.ReportDiff;
import dev.ifaceaudit.baseline.SharedBaseline;
import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.Failure;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.StoredReport;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.pipeline.config.ConfigurationFile;
import dev.ifaceaudit.pipeline.output.ReportFiles;
import dev.ifaceaudit.query.Show;
import dev.ifaceaudit.release.DiffRequest;
import dev.ifaceaudit.release.DiffRequest.Release;
import dev.ifaceaudit.release.ReleaseDiff;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.Rendering;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.reports.json.ReportReader;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ProjectModule;
import dev.ifaceaudit.scan.ProjectScan;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.sources.Locator;
import dev.ifaceaudit.sources.RunFiles;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run: the configuration, a scan or a diff, the baseline, locations and report files. Whatever can be wrong with the
 * request is found before the long step. Every method may throw a {@link Failure}.
 */
public final class Pipeline {
    private final Settings settings;
    private final FrontEnd frontEnd;
    private final Configuration configuration;

    public Pipeline(Settings settings, FrontEnd frontEnd) {
        this(settings, ApiBounds.NONE, frontEnd);
    }

    /** With exclusions beside those of the configuration. */
    public Pipeline(Settings settings, ApiBounds exclusions, FrontEnd frontEnd) {
        this.settings = settings;
        this.frontEnd = frontEnd;
        Configuration read = settings.configuration() == null
                ? Configuration.NONE
                : ConfigurationFile.read(settings.configuration(), frontEnd::notice);
        configuration = (settings.sharing().configuration() ? read.asShared() : read).excluding(exclusions);
        for (Path root : settings.sourceRoots()) {
            if (!Files.isDirectory(root)) {
                String problem = Files.exists(root) ? "not a folder" : "no such folder";
                throw new UsageException(Phrase.of("", Option.SOURCE_ROOT, " " + root + ": " + problem));
            }
        }
    }

    public Report scan(ScanRequest request) {
        return scan(Project.NONE, request, () -> examine(request, frontEnd::notice, Scan::run));
    }

    /** Scans each module of a build on its own class path. {@code common} is what they share. */
    public Report scan(Project project, ScanRequest common) {
        try (JarStore store = common.openStore()) {
            return scan(store, project, common);
        }
    }

    /** The same from a store that outlives the run. */
    public Report scan(JarStore store, Project project, ScanRequest common) {
        return scan(
                project,
                common,
                () -> ProjectScan.run(store, project, common.with(configuration), frontEnd::notice, this::tellOf));
    }

    public AgentSteps agent() {
        return new AgentSteps(this, frontEnd, configuration);
    }

    public RepairSteps repairs() {
        return new RepairSteps(this, frontEnd, configuration);
    }

    void notice(Phrase phrase) {
        frontEnd.notice(phrase.in(frontEnd.terms()));
    }

    void tellOf(ProjectModule module) {
        frontEnd.progress("checking " + module.name());
    }

    static List<Path> inputsOf(Project project, ScanRequest common) {
        return Stream.concat(project.code().stream(), common.inputs().stream()).toList();
    }

    static List<Path> librariesOf(Project project, ScanRequest common) {
        return Stream.concat(project.allLibraries().stream(), common.classPath().stream())
                .toList();
    }

    Report scan(Project project, ScanRequest common, Supplier<ScanReport> scan) {
        List<Path> inputs = inputsOf(project, common);
        ReportFiles files = reportFiles(List.of(inputs, librariesOf(project, common)));
        StoredReport baseline = baseline();
        files.requireChangesKept(baseline);
        return publish(accept(scan.get(), project, baseline), inputs, Map.of(), files);
    }

    ScanReport accept(ScanReport report, Project project, @Nullable StoredReport baseline) {
        if (baseline == null) {
            return report;
        }
        return settings.sharing().baseline()
                ? new SharedBaseline(baseline.scan()).applyTo(report, project.moduleNames(), configuration)
                : new Baseline(baseline.scan()).applyTo(report, configuration);
    }

    /** Replaces, in a baseline that need not exist yet, the entries of the draft's modules. */
    public void writeBaseline(Path file, BaselineDraft draft) {
        StoredReport stored = Files.exists(file) ? ReportReader.read(file) : null;
        // The draft holds notes only if they gate, and another module's stay in any case.
        ReportOptions options = new ReportOptions(false, false, true, frontEnd.terms());
        ReportFiles files = new ReportFiles(
                new ReportFiles.Request(List.of(new ReportFiles.Wanted(Format.BASELINE, file)), options, List.of()),
                Stream.ofNullable(settings.configuration()).toList(),
                file);
        files.requireChangesKept(stored);
        files.write(
                Rendering.of(
                        draft.over(stored == null ? List.of() : stored.scan().findings())),
                () -> {});
    }

    /** Compares two releases. The inputs of {@code common} are the consumers, if there are any. */
    public Report diff(Release before, Release after, ScanRequest common) {
        List<Path> inputs =
                Stream.concat(common.inputs().stream(), after.inputs().stream()).toList();
        ReportFiles files = reportFiles(
                List.of(inputs, before.inputs(), common.classPath(), before.classPath(), after.classPath()));
        DiffRequest request = new DiffRequest(before, after, common.with(configuration), acceptedBy(baseline()));
        Map<Path, Path> successors =
                before.inputs().size() == 1 && after.inputs().size() == 1
                        ? Map.of(before.inputs().get(0), after.inputs().get(0))
                        : Map.of();
        frontEnd.progress("comparing " + before.name() + " with " + after.name());
        return publish(ReleaseDiff.run(request, frontEnd::notice), inputs, successors, files);
    }

    /** Compares two stored reports. */
    public Report diff(Path before, Path after) {
        ReportFiles files = reportFiles(List.of(List.of(before, after)));
        StoredReport baseline = baseline();
        files.requireChangesKept(baseline);
        ScanReport compared =
                ReportDiff.of(ReportReader.read(before), ReportReader.read(after), configuration, acceptedBy(baseline));
        return publish(
                new DiffReport(Release.nameOf(before, after), Release.nameOf(after, before), compared, null),
                List.of(after),
                Map.of(),
                files);
    }

    /** Describes a type, with the Javadoc that the repository has for it. */
    public void show(ScanRequest request, String type, boolean structural) {
        RunFiles sources = runFiles(request.inputs(), Map.of()).orElse(null);
        answer(request, workspace -> Rendering.of(Show.of(workspace, type, structural, sources, this::notice)));
    }

    /** Answers a question about a program, which has no findings and no verdict. */
    public void answer(ScanRequest request, Function<Workspace, Rendering> question) {
        ReportFiles files = reportFiles(List.of(request.inputs(), request.classPath()));
        write(examine(request, frontEnd::notice, question), files);
    }

    <T> T examine(ScanRequest request, Consumer<String> notices, Function<Workspace, T> step) {
        frontEnd.progress("reading classes");
        try (Workspace workspace = Workspace.open(request.with(configuration), notices)) {
            frontEnd.progress(
                    "checking " + Counts.of(workspace.program().definitions().size(), "class"));
            return step.apply(workspace);
        }
    }

    ReportFiles reportFiles(List<List<Path>> code) {
        List<Path> read = Stream.concat(
                        code.stream().flatMap(List::stream), Stream.ofNullable(settings.configuration()))
                .toList();
        return new ReportFiles(settings.reports(), read, settings.baseline());
    }

    @Nullable
    StoredReport baseline() {
        return settings.baseline() == null ? null : ReportReader.read(settings.baseline());
    }

    private static Baseline acceptedBy(@Nullable StoredReport baseline) {
        return baseline == null ? Baseline.NONE : new Baseline(baseline);
    }

    private Report publish(Report report, List<Path> inputs, Map<Path, Path> successors, ReportFiles files) {
        Report located = locate(report, inputs, successors);
        write(Rendering.of(located), files);
        return located;
    }

    Report locate(Report report, List<Path> inputs, Map<Path, Path> successors) {
        return runFiles(inputs, successors)
                .map(run -> Locator.locate(report, run, this::notice))
                .orElse(report);
    }

    Optional<RunFiles> runFiles(List<Path> inputs, Map<Path, Path> successors) {
        return Optional.ofNullable(settings.repository())
                .map(folder ->
                        new RunFiles(folder, inputs, successors, settings.sourceRoots(), settings.configuration()));
    }

    void write(Rendering result, ReportFiles files) {
        frontEnd.endProgress();
        files.write(result, () -> frontEnd.show(result));
    }
}
