package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.pipeline.SettingValues;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options around the agent. */
public final class AgentOptions {
    private static final String MODE = "--mode";
    private static final String OBSERVED = "--observed";

    private AgentOptions() {}

    public static void addModeTo(CommandSpec command) {
        command.addOption(Options.choice(
                "MODE",
                AgentSettings.Mode.values(),
                "record (default); watch, which makes no call of its own; or throw, at the breach.",
                MODE));
    }

    public static void addObservedTo(CommandSpec command) {
        command.addOption(Options.single("DIR", "Add what the agent recorded there; see 'agent'.", OBSERVED));
    }

    /** Null if the configuration is to decide. */
    public static AgentSettings.@Nullable Mode mode(ParseResult arguments) {
        return arguments.hasMatchedOption(MODE)
                ? SettingValues.choice(MODE, arguments.matchedOptionValue(MODE, ""), AgentSettings.Mode.values())
                : null;
    }

    public static @Nullable Path observed(ParseResult arguments) {
        return Values.path(arguments, OBSERVED);
    }
}
