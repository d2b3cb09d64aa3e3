package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.input.Deployment;
import dev.ifaceaudit.input.Expansion;
import dev.ifaceaudit.pipeline.SettingValues;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options that say how a program is started, beyond its class path. */
final class DeploymentOptions {
    private static final String PROVIDED = "--provided";
    private static final String MODULE_PATH = "--module-path";
    private static final String ADD_MODULES = "--add-modules";
    private static final String ADD_READS = "--add-reads";
    private static final String PREVIEW = "--enable-preview";

    private DeploymentOptions() {}

    static void addTo(CommandSpec command) {
        command.addOption(Options.repeatable(
                "PATH", "The container's jars, or their folder: a parent loader. Repeatable.", PROVIDED));
        command.addOption(
                Options.repeatable("PATH", "As on java; the inputs are then on it too. Repeatable.", MODULE_PATH));
        command.addOption(Options.repeatable("MODULES", "As on java: further root modules.", ADD_MODULES));
        command.addOption(Options.repeatable("GRANT", "As on java: MODULE=OTHER.", ADD_READS));
        command.addOption(Options.flag("As on java.", PREVIEW));
    }

    /** The container's files. Its coordinates are resolved apart, since the application has no say in its versions. */
    static List<Path> provided(ParseResult arguments, Terminal terminal) {
        List<String> entries = ClassPathOptions.entries(arguments, PROVIDED);
        if (entries.isEmpty() && arguments.hasMatchedOption(PROVIDED)) {
            throw new UsageException(PROVIDED + " is empty; name the container's jars");
        }
        for (Expansion wildcard : ClassPathOptions.wildcardsIn(entries)) {
            if (wildcard.isUnmatchedWildcard()) {
                throw new InputException(wildcard.text(), wildcard.problem());
            }
        }
        return Inputs.filesOf(entries, arguments, terminal);
    }

    static Deployment of(ParseResult arguments, List<Path> provided) {
        List<String> modules = arguments.matchedOptionValue(ADD_MODULES, List.<String>of()).stream()
                .flatMap(names -> Stream.of(names.split(",")))
                .toList();

        List<String> grants =
                new ArrayList<>(SettingValues.reads(ADD_READS, arguments.matchedOptionValue(ADD_READS, List.of())));
        for (String option : List.of("--add-exports", "--add-opens")) {
            grants.addAll(arguments.matchedOptionValue(option, List.<String>of()));
        }
        return new Deployment(
                provided, filesOf(arguments, MODULE_PATH), modules, arguments.hasMatchedOption(PREVIEW), grants);
    }

    private static List<Path> filesOf(ParseResult arguments, String option) {
        return ClassPathOptions.entries(arguments, option).stream()
                .flatMap(entry -> ClassPathOptions.filesOf(entry).stream())
                .toList();
    }
}
