package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.options.AgentOptions;
import dev.ifaceaudit.cli.options.InputOptions;
import dev.ifaceaudit.cli.options.Inputs;
import dev.ifaceaudit.cli.options.Outputs;
import dev.ifaceaudit.cli.options.RunOptions;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.pipeline.FailOn;
import dev.ifaceaudit.pipeline.Pipeline;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ScanRequest;
import java.nio.file.Path;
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
                        "Audit code against the jars and the JDK that it will run with; with no INPUT, this folder's pom.xml.",
                        "",
                        "Examples:",
                        "  mvn compile && iface-audit scan",
                        "  iface-audit scan app.jar -cp 'lib/*'",
                        "  iface-audit scan target/classes --classpath-file target/classpath.txt",
                        "  iface-audit scan com.acme:app:1.4",
                        "  iface-audit scan app-all.jar --own 'com.acme.**'",
                        "  iface-audit scan app.jar --baseline accepted.json",
                        "  iface-audit scan app.war --jdk /opt/jdk-25 --report sarif=audit.sarif",
                        "")
                .customSynopsis("iface-audit scan [INPUT...] [options]")
                .exitCodeListHeading("%nExit codes:%n")
                .exitCodeList(ExitCode.meanings());
        InputOptions.addTo(spec, 0);
        InputOptions.addCompleteTo(spec);
        AgentOptions.addObservedTo(spec);
        RunOptions.addGateTo(spec);
    }

    @Override
    public ExitCode run(ParseResult arguments, Terminal terminal) {
        FailOn failOn = RunOptions.failOn(arguments);
        Pipeline pipeline = RunOptions.pipeline(arguments, new Outputs(arguments, terminal));
        Inputs inputs = Inputs.of(arguments, 0, terminal);

        Project project = inputs.project();
        ScanRequest request = InputOptions.besideProject(arguments, inputs, terminal);
        Path observed = AgentOptions.observed(arguments);
        if (observed != null) {
            return ExitCode.of(pipeline.agent().scan(project, request, observed), failOn);
        }
        return ExitCode.of(
                project.modules().isEmpty() ? pipeline.scan(request) : pipeline.scan(project, request), failOn);
    }
}
