package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.options.InputOptions;
import dev.ifaceaudit.cli.options.Inputs;
import dev.ifaceaudit.cli.options.Options;
import dev.ifaceaudit.cli.options.Outputs;
import dev.ifaceaudit.cli.options.RunOptions;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.pipeline.Pipeline;
import dev.ifaceaudit.pipeline.SettingValues;
import dev.ifaceaudit.query.Compare;
import dev.ifaceaudit.reports.Rendering;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code iface-audit compare}. */
final class CompareCommand implements Command {
    private static final String POLICY = "--policy";

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage()
                .header(
                        "Say how two types, or declared contracts, relate by their members.",
                        "",
                        "Examples:",
                        "  iface-audit compare com.acme.Store com.acme.Cache app.jar -cp 'lib/*'",
                        "  iface-audit compare DiskStore plugin app.jar --policy exact",
                        "")
                .customSynopsis("iface-audit compare A B INPUT... [options]");
        spec.addPositional(Options.positional(0, "A", "A type, or a contract of the configuration."));
        spec.addPositional(Options.positional(1, "B", "Another. 'subtype' means that A can stand in for B."));
        InputOptions.addTo(spec, 2);
        spec.addOption(Options.choice("POLICY", Policy.values(), "exact, compatible (default) or lenient.", POLICY));
        Outputs.addForAnswers(spec);
    }

    @Override
    public ExitCode run(ParseResult arguments, Terminal terminal) {
        Policy policy =
                SettingValues.choice(POLICY, arguments.matchedOptionValue(POLICY, "compatible"), Policy.values());
        Pipeline pipeline = RunOptions.pipeline(arguments, Outputs.forAnswers(arguments, terminal));
        String a = arguments.matchedPositionalValue(0, "");
        String b = arguments.matchedPositionalValue(1, "");
        pipeline.answer(
                InputOptions.request(arguments, Inputs.of(arguments, 2, terminal), terminal),
                workspace -> Rendering.of(Compare.of(workspace, a, b, policy)));
        return ExitCode.CLEAN;
    }
}
