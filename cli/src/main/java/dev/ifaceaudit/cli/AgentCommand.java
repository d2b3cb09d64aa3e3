package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.options.AgentOptions;
import dev.ifaceaudit.cli.options.InputOptions;
import dev.ifaceaudit.cli.options.Inputs;
import dev.ifaceaudit.cli.options.Options;
import dev.ifaceaudit.cli.options.Outputs;
import dev.ifaceaudit.cli.options.RunOptions;
import dev.ifaceaudit.cli.options.Values;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.pipeline.AgentFolder;
import dev.ifaceaudit.pipeline.Pipeline;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code iface-audit agent}. */
final class AgentCommand implements Command {
    @Override
    public String name() {
        return "agent";
    }

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage()
                .header(
                        "Prepare a folder for the agent, and print the JVM option that turns it on.",
                        "",
                        "Examples:",
                        "  java \"$(iface-audit agent /tmp/audit app.jar)\" -jar app.jar",
                        "  iface-audit scan app.jar --observed /tmp/audit",
                        "")
                .customSynopsis("iface-audit agent DIR [INPUT...] [options]");
        spec.addPositional(
                Options.positional(0, "DIR", "A new or empty folder, or one from before, whose records are cleared."));
        InputOptions.addAfterFolderTo(spec);
        AgentOptions.addModeTo(spec);
        RunOptions.addSourceRootTo(spec);
    }

    @Override
    public ExitCode run(ParseResult arguments, Terminal terminal) {
        AgentSettings.Mode mode = AgentOptions.mode(arguments);
        AgentFolder folder = AgentFolder.at(Values.path(arguments.matchedPositionalValue(0, "")));
        Pipeline pipeline = RunOptions.pipeline(arguments, new Outputs(arguments, terminal));
        Inputs inputs = Inputs.of(arguments, 1, terminal);
        pipeline.agent()
                .prepare(inputs.project(), InputOptions.besideProject(arguments, inputs, terminal), folder, mode);
        terminal.print(folder.option() + "\n");
        return ExitCode.CLEAN;
    }
}
