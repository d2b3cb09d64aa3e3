package dev.ifaceaudit.worker;

import dev.ifaceaudit.cache.CacheHome;
import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.OutputException;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.pipeline.FailOn;
import dev.ifaceaudit.pipeline.SettingValues;
import dev.ifaceaudit.pipeline.Settings;
import dev.ifaceaudit.pipeline.output.ReportFiles;
import dev.ifaceaudit.protocol.BuildTool;
import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Setup;
import dev.ifaceaudit.protocol.Task;
import dev.ifaceaudit.repair.Bounds;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.scan.ScanRequest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plugin's settings, checked and in the pipeline's types. */
final class JobSettings {
    private static final Path HERE = Path.of("");

    private final Job job;
    private final BuildTool tool;
    private final Setup setup;
    private final @Nullable Path cache;

    JobSettings(Job job, Map<String, String> environment) {
        this.job = job;
        tool = job.tool();
        setup = job.setup();
        cache = setup.usesCache() ? CacheHome.in(environment) : null;
    }

    /** From the build's root, which is the working folder, as a user would name it on the command line. */
    static Path pathOf(File file) {
        Path path = file.toPath().normalize();
        Path root = HERE.toAbsolutePath();
        // The build may know its root by a link.
        for (Path above = path.getParent(); above != null; above = above.getParent()) {
            if (isSame(above, root)) {
                return above.relativize(path);
            }
        }
        return path;
    }

    private static boolean isSame(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException absent) {
            return false;
        }
    }

    FailOn failOn() {
        return SettingValues.choice(nameOf("failOn"), setup.failOn(), FailOn.values());
    }

    AgentSettings.@Nullable Mode mode(Task.PrepareAgent task) {
        return task.mode() == null
                ? null
                : SettingValues.choice(nameOf("mode"), task.mode(), AgentSettings.Mode.values());
    }

    Bounds bounds(Task.Fix task) {
        return new Bounds(
                positive("maxCandidates", task.maxCandidates(), Bounds.USUAL.candidates()),
                Duration.ofSeconds(positive(
                        "maxSeconds", task.maxSeconds(), Bounds.USUAL.time().toSeconds())),
                task.keep());
    }

    ScanRequest common() {
        return new ScanRequest(
                        List.of(),
                        List.of(),
                        setup.own(),
                        setup.jdkHome().toPath(),
                        SettingValues.openedPackages(nameOf("addExports"), setup.addExports()),
                        Runtime.getRuntime().availableProcessors())
                .withCache(cache)
                // A build does not tell how its program is started, so preview features and incubators count as on.
                .with(new Deployment(
                        setup.provided().stream().map(JobSettings::pathOf).toList(),
                        List.of(),
                        List.of(Deployment.ALL_SYSTEM),
                        true));
    }

    ReportOptions options() {
        return new ReportOptions(false, setup.verbose(), failOn() == FailOn.NOTE, PluginTerms.of(tool));
    }

    @Nullable
    Path baseline() {
        return setup.baseline() == null ? null : pathOf(setup.baseline());
    }

    Settings with(@Nullable Path baseline, List<ReportFiles.Wanted> reports) {
        return new Settings(
                setup.configuration() == null ? null : pathOf(setup.configuration()),
                baseline,
                HERE,
                setup.sourceRoots().stream().map(JobSettings::pathOf).toList(),
                new ReportFiles.Request(reports, options(), List.of()),
                new Settings.Sharing(setup.sharesConfiguration(), true));
    }

    /** Makes the folder for them. */
    List<ReportFiles.Wanted> reports(Format... formats) {
        Path folder = pathOf(setup.reports());
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new OutputException(folder, FileProblems.describe(e));
        }
        return Stream.of(formats)
                .map(format -> new ReportFiles.Wanted(format, report(format)))
                .toList();
    }

    Path report(Format format) {
        return pathOf(
                job.report(format == Format.MARKDOWN ? "md" : format.name().toLowerCase(Locale.ROOT)));
    }

    private int positive(String name, @Nullable Integer value, long usual) {
        return SettingValues.positive(nameOf(name), Long.toString(value == null ? usual : value));
    }

    private String nameOf(String setting) {
        return PluginTerms.setting(tool, setting);
    }
}
