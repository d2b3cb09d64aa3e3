package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.pipeline.FailOn;
import dev.ifaceaudit.pipeline.Pipeline;
import dev.ifaceaudit.pipeline.SettingValues;
import dev.ifaceaudit.pipeline.Settings;
import dev.ifaceaudit.pipeline.config.ConfigurationFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options that name the files around a run, and the pipeline that they set up. */
public final class RunOptions {
    private static final String CONFIGURATION = "--config";
    private static final String FAIL_ON = "--fail-on";
    private static final String BASELINE = "--baseline";
    private static final String SOURCE_ROOT = "--source-root";

    private RunOptions() {}

    static void addConfigurationTo(CommandSpec command) {
        command.addOption(
                Options.single("FILE", "The configuration; by default iface-audit.yml, if it is here.", CONFIGURATION));
    }

    /** For a command that gives a verdict. */
    public static void addGateTo(CommandSpec command) {
        addVerdictTo(command);
        Outputs.addTo(command);
    }

    /** The same with the formats of repairs. */
    public static void addGateForRepairsTo(CommandSpec command) {
        addVerdictTo(command);
        Outputs.addForRepairs(command);
    }

    private static void addVerdictTo(CommandSpec command) {
        command.addOption(
                Options.choice("LEVEL", FailOn.values(), "error (default), warning, note or never.", FAIL_ON));
        command.addOption(Options.single("REPORT", "What this earlier JSON report lists does not gate.", BASELINE));
        addSourceRootTo(command);
    }

    public static void addSourceRootTo(CommandSpec command) {
        command.addOption(
                Options.repeatable("DIR", "Where sources are, if not found unaided. Repeatable.", SOURCE_ROOT));
    }

    public static FailOn failOn(ParseResult arguments) {
        return SettingValues.choice(FAIL_ON, arguments.matchedOptionValue(FAIL_ON, "error"), FailOn.values());
    }

    public static Pipeline pipeline(ParseResult arguments, Outputs outputs) {
        Path here = outputs.workingFolder();
        Path named = Values.path(arguments, CONFIGURATION);
        List<Path> alsoRead = new ArrayList<>(ClassPathOptions.files(arguments));
        Stream.ofNullable(ResolverOptions.settingsFile(arguments)).forEach(alsoRead::add);
        alsoRead.addAll(Poms.readBy(arguments));
        Settings settings = new Settings(
                named == null ? ConfigurationFile.foundIn(here) : named,
                Values.path(arguments, BASELINE),
                here,
                Values.paths(arguments, SOURCE_ROOT),
                outputs.files(alsoRead));
        return new Pipeline(settings, ExclusionOptions.of(arguments), outputs);
    }
}
