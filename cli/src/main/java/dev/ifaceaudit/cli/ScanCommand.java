package dev.ifaceaudit.cli;

import dev.ifaceaudit.baseline.Baseline;
import dev.ifaceaudit.cli.options.FailOn;
import dev.ifaceaudit.cli.options.InputOptions;
import dev.ifaceaudit.cli.options.Inputs;
import dev.ifaceaudit.cli.options.Outputs;
import dev.ifaceaudit.cli.options.SourceRoots;
import dev.ifaceaudit.cli.options.StoredReports;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.StoredReport;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.sources.Locator;
import dev.ifaceaudit.sources.RunFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code iface-audit scan}. */
final class ScanCommand implements Command {
    @Override
    public String name() {
        return "scan";
    }

    @Override
    public void describe(CommandSpec spec) {
        spec.usageMessage()
                .header(
                        "Audit code against the jars and the JDK that it will run with.",
                        "",
                        "Examples:",
                        "  iface-audit scan app.jar -cp 'lib/*'",
                        "  iface-audit scan target/classes --classpath-file target/classpath.txt",
                        "  iface-audit scan com.acme:app:1.4",
                        "  iface-audit scan app-all.jar --own 'com.acme.**'",
                        "  iface-audit scan app.jar --baseline accepted.json",
                        "  iface-audit scan app.war --jdk /opt/jdk-25 --report sarif=audit.sarif",
                        "")
                .customSynopsis("iface-audit scan INPUT... [options]")
                .exitCodeListHeading("%nExit codes:%n")
                .exitCodeList(ExitCode.meanings());
        InputOptions.addTo(spec, 0);
        FailOn.addTo(spec);
        StoredReports.addBaselineTo(spec);
        SourceRoots.addTo(spec);
        Outputs.addTo(spec);
    }

    @Override
    public ExitCode run(ParseResult arguments, Terminal terminal) {
        FailOn failOn = FailOn.of(arguments);
        Inputs inputs = Inputs.of(arguments, 0, terminal);
        ScanRequest request = InputOptions.request(arguments, inputs);
        Outputs outputs = new Outputs(arguments, InputOptions.filesRead(arguments, request));
        RunFiles runFiles = SourceRoots.runFiles(arguments, request.inputs(), request.classPath());
        StoredReport baseline = StoredReports.baseline(arguments);
        outputs.requireChangesKept(baseline);

        ScanReport report;
        try (Workspace workspace = Workspaces.open(request, terminal)) {
            report = Scan.run(workspace).withChains(inputs.chains());
        }
        if (baseline != null) {
            report = new Baseline(baseline.scan().findings()).applyTo(report, request.configuration());
        }
        outputs.write(Locator.locate(report, runFiles, terminal::notice), terminal);
        return failOn.isMetBy(report) ? ExitCode.FINDINGS : ExitCode.CLEAN;
    }
}
