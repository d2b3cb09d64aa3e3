package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.options.AgentOptions;
import dev.ifaceaudit.cli.options.InputOptions;
import dev.ifaceaudit.cli.options.Inputs;
import dev.ifaceaudit.cli.options.Outputs;
import dev.ifaceaudit.cli.options.RunOptions;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.pipeline.AgentFolder;
import dev.ifaceaudit.pipeline.FailOn;
import dev.ifaceaudit.pipeline.Pipeline;
import dev.ifaceaudit.scan.ScanRequest;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code iface-audit run}. */
final class RunCommand implements Command {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public void describe(CommandSpec spec) {
        Map<String, String> codes = ExitCode.meanings();
        codes.put(
                Integer.toString(ExitCode.NO_VERDICT.number()),
                "No verdict: the command failed, no JVM recorded anything, or a file could not be read or written.");
        spec.usageMessage()
                .header(
                        "Run a command under the agent, which holds every implementation to its contracts; then scan.",
                        "",
                        "Examples:",
                        "  mvn compile && iface-audit run -- mvn test",
                        "  iface-audit run app.jar -cp 'lib/*' -- java -cp 'app.jar:lib/*' com.acme.Main",
                        "  iface-audit run --mode throw --report sarif=audit.sarif -- mvn verify",
                        "")
                .customSynopsis("iface-audit run [INPUT...] [options] -- COMMAND...")
                .exitCodeListHeading("%nExit codes:%n")
                .exitCodeList(codes);
        InputOptions.addTo(spec, 0);
        InputOptions.addCompleteTo(spec);
        AgentOptions.addModeTo(spec);
        RunOptions.addGateTo(spec);
    }

    @Override
    public ExitCode run(ParseResult arguments, Terminal terminal) {
        return run(arguments, List.of(), terminal);
    }

    /** {@code words} are those after {@code --}. */
    ExitCode run(ParseResult arguments, List<String> words, Terminal terminal) {
        if (words.isEmpty()) {
            throw new UsageException("run needs a command after '--', as in 'iface-audit run -- mvn test'");
        }
        FailOn failOn = RunOptions.failOn(arguments);
        AgentSettings.Mode mode = AgentOptions.mode(arguments);
        Outputs outputs = new Outputs(arguments, terminal);
        Pipeline pipeline = RunOptions.pipeline(arguments, outputs);
        Inputs inputs = Inputs.of(arguments, 0, terminal);
        ScanRequest request = InputOptions.besideProject(arguments, inputs, terminal);
        try (UserCommand command = new UserCommand(words, terminal)) {
            AgentFolder folder = AgentFolder.at(command.scratchFolder());
            Report report = pipeline.agent()
                    .run(
                            inputs.project(),
                            request,
                            folder,
                            mode,
                            () -> command.run(folder.option(), outputs.printsData()));
            return ExitCode.of(report, failOn);
        }
    }
}
