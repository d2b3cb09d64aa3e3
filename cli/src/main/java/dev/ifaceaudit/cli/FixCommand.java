package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.options.BuildInputs;
import dev.ifaceaudit.cli.options.InputOptions;
import dev.ifaceaudit.cli.options.Outputs;
import dev.ifaceaudit.cli.options.RunOptions;
import dev.ifaceaudit.cli.options.SearchOptions;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.pipeline.FailOn;
import dev.ifaceaudit.pipeline.Pipeline;
import dev.ifaceaudit.repair.Bounds;
import dev.ifaceaudit.repair.RepairReport;
import dev.ifaceaudit.resolver.ProjectSource;
import dev.ifaceaudit.scan.ScanRequest;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code iface-audit fix}. */
final class FixCommand implements Command {

    @Override
    public String name() {
        return "fix";
    }

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage()
                .header(
                        "Find an edit of the dependencies that mends the errors; with no INPUT, of this folder's pom.xml.",
                        "",
                        "Examples:",
                        "  mvn compile && iface-audit fix",
                        "  iface-audit fix --apply",
                        "  iface-audit fix --keep 'org.springframework.boot:*' -f markdown",
                        "  iface-audit fix com.acme:app:1.4",
                        "")
                .customSynopsis("iface-audit fix [pom.xml | COORDINATES] [options]")
                .exitCodeListHeading("%nExit codes, as those of a scan of the project as it is left:%n")
                .exitCodeList(ExitCode.meanings());
        SearchOptions.addTo(spec);
        InputOptions.addForBuildTo(spec);
        RunOptions.addGateForRepairsTo(spec);
    }

    @Override
    public ExitCode run(ParseResult arguments, Terminal terminal) {
        FailOn failOn = RunOptions.failOn(arguments);
        Bounds bounds = SearchOptions.bounds(arguments);
        Pipeline pipeline = RunOptions.pipeline(arguments, Outputs.forRepairs(arguments, terminal));
        BuildInputs inputs = new BuildInputs(arguments);
        boolean apply = SearchOptions.applies(arguments, inputs);
        ScanRequest common = inputs.request(terminal);
        try (ProjectSource source = inputs.open(terminal)) {
            RepairReport report = pipeline.repairs().fix(source.build(), common, bounds, apply);
            return failOn.isMetBy(report.outcome()) ? ExitCode.FINDINGS : ExitCode.CLEAN;
        }
    }
}
