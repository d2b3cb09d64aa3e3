package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.cli.terminal.ColorChoice;
import dev.ifaceaudit.cli.terminal.ReportFile;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.input.UsageException;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.ReportOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The reports that a run was asked for: in which formats, and where. */
public final class Outputs {
    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1");

    private record FileReport(Format format, ReportFile file) {}

    private final List<FileReport> files = new ArrayList<>();
    private final List<Format> printed = new ArrayList<>();
    private final ColorChoice color;
    private final boolean verbose;

    public static void addTo(CommandSpec command) {
        command.addOption(Options.single("FORMAT", "text (default), json or sarif.", "-f", "--format"));
        command.addOption(Options.single("FILE", "Write the report there, not to standard output.", "-o", "--output"));
        command.addOption(
                Options.repeatable("FORMAT=FILE", "A further report from the same run. Repeatable.", "--report"));
        command.addOption(Options.single("WHEN", "auto (default), always or never.", "--color"));
        command.addOption(Options.flag("List every finding, notes too.", "-v", "--verbose"));
    }

    /** No report may replace one of the {@code inputs}. */
    public Outputs(ParseResult arguments, List<Path> inputs) {
        color = Values.choice("--color", arguments.matchedOptionValue("--color", "auto"), ColorChoice.values());
        verbose = arguments.matchedOptionValue("--verbose", false);
        Format format = Values.choice("--format", arguments.matchedOptionValue("--format", "text"), Format.values());
        add(format, arguments.matchedOptionValue("--output", "-"), inputs);
        for (String report : arguments.matchedOptionValue("--report", List.<String>of())) {
            int equals = report.indexOf('=');
            if (equals < 0 || equals == report.length() - 1) {
                throw new UsageException("--report takes FORMAT=FILE, as in json=audit.json, not '" + report + "'");
            }
            Format further = Values.choice("--report", report.substring(0, equals), Format.values());
            add(further, report.substring(equals + 1), inputs);
        }
    }

    public void write(Report report, Terminal terminal) {
        ReportOptions forFiles = new ReportOptions(color.colorsFiles(), verbose);
        for (FileReport output : files) {
            output.file().write(writer -> output.format().write(report, forFiles, writer));
        }
        ReportOptions forTerminal = new ReportOptions(color.colorsStandardOutput(terminal), verbose);
        for (Format format : printed) {
            terminal.print(writer -> format.write(report, forTerminal, writer));
        }
    }

    private void add(Format format, String destination, List<Path> inputs) {
        if (STANDARD_OUTPUT.contains(destination)) {
            printed.add(format);
            return;
        }
        ReportFile file = ReportFile.at(Values.path(destination), inputs);
        for (FileReport earlier : files) {
            if (file.replaces(earlier.file())) {
                throw new UsageException(destination + ": two reports cannot share one file");
            }
        }
        files.add(new FileReport(format, file));
    }
}
