package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.options.ClassPathOptions;
import dev.ifaceaudit.cli.options.FailOn;
import dev.ifaceaudit.cli.options.Options;
import dev.ifaceaudit.cli.options.Outputs;
import dev.ifaceaudit.cli.options.Values;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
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
                        "  iface-audit scan app-all.jar --own 'com.acme.**'",
                        "  iface-audit scan app.war --jdk /opt/jdk-25 --report sarif=audit.sarif",
                        "")
                .customSynopsis("iface-audit scan INPUT... [options]")
                .exitCodeListHeading("%nExit codes:%n")
                .exitCodeList(ExitCode.meanings());
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("INPUT")
                .arity("1..*")
                .required(true)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("Your code: a jar, war, Spring Boot jar, jmod, aar, class folder or folder of jars.")
                .build());
        ClassPathOptions.addTo(spec);
        spec.addOption(Options.repeatable(
                "PATTERN", "Which of the inputs' classes or jars are your own. Repeatable.", "--own"));
        spec.addOption(Options.single("HOME", "The JDK that will run the code; by default this one.", "--jdk"));
        spec.addOption(Options.repeatable("GRANT", "As on java: MODULE/PACKAGE=ALL-UNNAMED.", "--add-exports"));
        spec.addOption(Options.repeatable("GRANT", "As on java: MODULE/PACKAGE=ALL-UNNAMED.", "--add-opens"));
        spec.addOption(Options.single("LEVEL", "error (default), warning, note or never.", "--fail-on"));
        Outputs.addTo(spec);
        spec.addOption(Options.single("N", "How many threads work; by default one for each core.", "--threads"));
    }

    @Override
    public ExitCode run(ParseResult arguments, Terminal terminal) {
        FailOn failOn = Values.choice("--fail-on", arguments.matchedOptionValue("--fail-on", "error"), FailOn.values());
        ScanRequest request = request(arguments);
        List<Path> read = new ArrayList<>(request.inputs());
        read.addAll(request.classPath());
        read.addAll(ClassPathOptions.files(arguments));
        Outputs outputs = new Outputs(arguments, read);

        ScanReport report = Scan.run(request, terminal::notice);
        outputs.write(report, terminal);
        for (Finding finding : report.findings()) {
            if (failOn.isMetBy(finding.severity())) {
                return ExitCode.FINDINGS;
            }
        }
        return ExitCode.CLEAN;
    }

    private static ScanRequest request(ParseResult arguments) {
        List<Path> inputs = new ArrayList<>();
        for (String input : arguments.matchedPositionalValue(0, List.<String>of())) {
            inputs.add(Values.path(input));
        }
        List<String> opened = new ArrayList<>();
        for (String option : List.of("--add-exports", "--add-opens")) {
            opened.addAll(Values.openedPackages(option, arguments.matchedOptionValue(option, List.of())));
        }
        String cores = Integer.toString(Runtime.getRuntime().availableProcessors());
        int threads = Values.positive("--threads", arguments.matchedOptionValue("--threads", cores));
        Path jdk = arguments.hasMatchedOption("--jdk") ? Values.path(arguments.matchedOptionValue("--jdk", "")) : null;
        List<String> own = arguments.matchedOptionValue("--own", List.of());
        return new ScanRequest(inputs, ClassPathOptions.entries(arguments), own, jdk, opened, threads);
    }
}
