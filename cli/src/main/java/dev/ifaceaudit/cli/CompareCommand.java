package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.options.InputOptions;
import dev.ifaceaudit.cli.options.Inputs;
import dev.ifaceaudit.cli.options.Options;
import dev.ifaceaudit.cli.options.Outputs;
import dev.ifaceaudit.cli.options.Values;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.query.Compare;
import dev.ifaceaudit.query.Comparison;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.html.ComparisonHtml;
import dev.ifaceaudit.reports.json.ComparisonJson;
import dev.ifaceaudit.reports.text.ComparisonText;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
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
        Policy policy = Values.choice(POLICY, arguments.matchedOptionValue(POLICY, "compatible"), Policy.values());
        ScanRequest request = InputOptions.request(arguments, Inputs.of(arguments, 2, terminal));
        Outputs outputs = Outputs.forAnswers(arguments, InputOptions.filesRead(arguments, request));
        Comparison comparison;
        try (Workspace workspace = Workspaces.open(request, terminal)) {
            comparison = Compare.of(
                    workspace,
                    arguments.matchedPositionalValue(0, ""),
                    arguments.matchedPositionalValue(1, ""),
                    policy);
        }
        outputs.write(terminal, (format, options, out) -> {
            if (format == Format.JSON) {
                ComparisonJson.write(comparison, out);
            } else if (format == Format.HTML) {
                ComparisonHtml.write(comparison, out);
            } else {
                ComparisonText.write(comparison, options.color(), options.verbose(), out);
            }
        });
        return ExitCode.CLEAN;
    }
}
