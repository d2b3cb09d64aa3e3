package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.options.InputOptions;
import dev.ifaceaudit.cli.options.Inputs;
import dev.ifaceaudit.cli.options.Options;
import dev.ifaceaudit.cli.options.Outputs;
import dev.ifaceaudit.cli.options.RunOptions;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.pipeline.Pipeline;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code iface-audit show}. */
final class ShowCommand implements Command {
    private static final String STRUCTURAL = "--structural";

    @Override
    public String name() {
        return "show";
    }

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage()
                .header(
                        "Show who implements a type and how, and who calls it.",
                        "",
                        "Examples:",
                        "  iface-audit show com.acme.Store app.jar -cp 'lib/*'",
                        "  iface-audit show java.sql.Connection commons-dbcp-1.4.jar",
                        "  iface-audit show Store target/classes --structural -f json",
                        "")
                .customSynopsis("iface-audit show TYPE INPUT... [options]");
        spec.addPositional(
                Options.positional(0, "TYPE", "An interface or class, by its full name or a unique simple one."));
        InputOptions.addTo(spec, 1);
        spec.addOption(Options.flag(
                "Add the classes that fit TYPE without declaring it, or are one member short.", STRUCTURAL));
        RunOptions.addSourceRootTo(spec);
        Outputs.addForAnswers(spec);
    }

    @Override
    public ExitCode run(ParseResult arguments, Terminal terminal) {
        Pipeline pipeline = RunOptions.pipeline(arguments, Outputs.forAnswers(arguments, terminal));
        String type = arguments.matchedPositionalValue(0, "");
        boolean structural = arguments.matchedOptionValue(STRUCTURAL, false);
        pipeline.show(InputOptions.request(arguments, Inputs.of(arguments, 1, terminal), terminal), type, structural);
        return ExitCode.CLEAN;
    }
}
