package dev.ifaceaudit.worker;

import dev.ifaceaudit.baseline.BaselineDraft;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Semver;
import dev.ifaceaudit.pipeline.AgentFolder;
import dev.ifaceaudit.pipeline.FailOn;
import dev.ifaceaudit.pipeline.Failures;
import dev.ifaceaudit.pipeline.FrontEnd;
import dev.ifaceaudit.pipeline.Pipeline;
import dev.ifaceaudit.pipeline.output.ReportFiles;
import dev.ifaceaudit.protocol.Host;
import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Task;
import dev.ifaceaudit.release.DiffRequest;
import dev.ifaceaudit.repair.Bounds;
import dev.ifaceaudit.repair.RepairReport;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.Rendering;
import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One job, as a front end of the pipeline. */
final class JobRun implements FrontEnd {
    private static final Format[] OF_FINDINGS = {Format.JSON, Format.SARIF, Format.HTML};

    private final Job job;
    private final Host host;
    private final Map<String, String> environment;
    private final Map<Path, BaselineDraft> drafts;
    private final SharedJars jars;
    private final JobSettings settings;

    /** {@code drafts} are what the earlier jobs of this build have written into each baseline. */
    JobRun(Job job, Host host, Map<String, String> environment, Map<Path, BaselineDraft> drafts, SharedJars jars) {
        this.drafts = drafts;
        this.jars = jars;
        this.job = job;
        this.host = host;
        this.environment = environment;
        settings = new JobSettings(job, environment);
    }

    Outcome outcome() {
        try {
            Task task = job.task();
            if (task instanceof Task.Scan scan) {
                return scan(scan);
            } else if (task instanceof Task.PrepareAgent agent) {
                return prepare(agent);
            } else if (task instanceof Task.Diff diff) {
                return diff(diff);
            }
            return fix((Task.Fix) task);
        } catch (RuntimeException | Error failure) {
            jars.drop();
            if (!environment.getOrDefault(Failures.DEBUG, "").isEmpty()) {
                Failures.traceOf(failure).forEach(host::notice);
            }
            return new Outcome(Outcome.Status.NO_VERDICT, Printable.of(Failures.explain(failure, terms())));
        }
    }

    private Outcome scan(Task.Scan task) {
        Path baseline = settings.baseline();
        boolean isNew = task.writesBaseline() && baseline != null && !Files.exists(baseline);
        Pipeline pipeline = new Pipeline(settings.with(isNew ? null : baseline, settings.reports(OF_FINDINGS)), this);
        Project project = Builds.projectOf(task.modules());
        Report report = task.observed() == null
                ? pipeline.scan(jars.storeFor(project, settings.common()), project, settings.common())
                : pipeline.agent().scan(project, settings.common(), JobSettings.pathOf(task.observed()));
        // The build may end, and this JVM with it, as soon as it has the outcome.
        jars.awaitCache();
        if (!task.writesBaseline()) {
            return Outcomes.of(report, settings.failOn(), settings.report(Format.HTML));
        }
        if (!report.scan().coverage().allowsVerdict()) {
            return Outcomes.of(report, FailOn.NEVER, settings.report(Format.HTML));
        }
        Path file = Objects.requireNonNull(baseline, "a baseline to write");
        BaselineDraft draft = drafts.computeIfAbsent(file, unused -> new BaselineDraft());
        int accepted = draft.add(
                report.scan(), project.moduleNames(), settings.options().notesGate());
        pipeline.writeBaseline(file, draft);
        return Outcomes.ofWritten(accepted, file);
    }

    private Outcome prepare(Task.PrepareAgent task) {
        AgentFolder folder = AgentFolder.at(JobSettings.pathOf(task.folder()));
        pipeline(List.of())
                .agent()
                .prepare(Builds.projectOf(task.modules()), settings.common(), folder, settings.mode(task));
        return new Outcome(Outcome.Status.PASSED, folder.option());
    }

    private Outcome diff(Task.Diff task) {
        VersionStep step = task.checksVersion()
                ? new VersionStep(task.before().version(), task.after().version())
                : null;
        Report report = pipeline(settings.reports(OF_FINDINGS))
                .diff(releaseOf(task.before()), releaseOf(task.after()), settings.common());
        Path file = settings.report(Format.HTML);
        Semver calledFor = report instanceof DiffReport diff ? diff.semver() : null;
        if (step != null && calledFor != null) {
            return Outcomes.of(report, step, calledFor, settings.failOn(), file);
        }
        return Outcomes.of(report, settings.failOn(), file);
    }

    private Outcome fix(Task.Fix task) {
        Pipeline pipeline = pipeline(settings.reports(Format.JSON, Format.MARKDOWN));
        Bounds bounds = settings.bounds(task);
        RepairReport report = Builds.on(
                task.modules(),
                host,
                environment,
                build -> pipeline.repairs().fix(build, settings.common(), bounds, task.applies()));
        return Outcomes.of(report, settings.failOn(), settings.report(Format.MARKDOWN));
    }

    private Pipeline pipeline(List<ReportFiles.Wanted> reports) {
        return new Pipeline(settings.with(settings.baseline(), reports), this);
    }

    private static DiffRequest.Release releaseOf(Task.Release release) {
        return new DiffRequest.Release(
                release.name(),
                release.code().stream().map(JobSettings::pathOf).toList(),
                release.classPath().stream().map(JobSettings::pathOf).toList(),
                List.of(),
                List.of());
    }

    @Override
    public Terms terms() {
        return PluginTerms.of(job.tool());
    }

    @Override
    public void notice(String line) {
        host.notice(line);
    }

    @Override
    public void progress(String activity) {
        host.progress(activity);
    }

    @Override
    public void show(Rendering result) {
        StringWriter text = new StringWriter();
        try {
            result.write(Format.TEXT, settings.options(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        host.show(text.toString());
    }
}
