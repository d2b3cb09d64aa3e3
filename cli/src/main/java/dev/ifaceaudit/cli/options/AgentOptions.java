package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.pipeline.AgentFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options around the agent, and its jar. */
public final class AgentOptions {
    private static final String MODE = "--mode";
    private static final String OBSERVED = "--observed";
    private static final String JAR = "iface-audit-agent.jar";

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
                ? Values.choice(MODE, arguments.matchedOptionValue(MODE, ""), AgentSettings.Mode.values())
                : null;
    }

    public static @Nullable Path observed(ParseResult arguments) {
        return Values.path(arguments, OBSERVED);
    }

    public static AgentFolder folderAt(Path folder) {
        return new AgentFolder(folder, AgentOptions::jar);
    }

    private static byte[] jar() {
        try (InputStream in = AgentOptions.class.getResourceAsStream(JAR)) {
            return Objects.requireNonNull(in, "the build left out " + JAR).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
