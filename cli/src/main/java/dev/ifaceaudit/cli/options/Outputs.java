package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.cli.terminal.ColorChoice;
import dev.ifaceaudit.cli.terminal.Content;
import dev.ifaceaudit.cli.terminal.Replacement;
import dev.ifaceaudit.cli.terminal.ReportFile;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.StoredReport;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.ReportOptions;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The reports that a run was asked for: in which formats, and where. */
public final class Outputs {
    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1");
    private static final Format[] ANSWER_FORMATS = {Format.TEXT, Format.JSON, Format.HTML};

    private record FileReport(Format format, ReportFile file) {}

    private final List<FileReport> files = new ArrayList<>();
    private final List<Format> printed = new ArrayList<>();
    private final ColorChoice color;
    private final boolean verbose;
    private final @Nullable Path baseline;

    /** Writes one result in any of the formats that its command offers. */
    @FunctionalInterface
    public interface Result {
        void write(Format format, ReportOptions options, Writer out) throws IOException;
    }

    public static void addTo(CommandSpec command) {
        addTo(
                command,
                Format.values(),
                "text (default), json, sarif, github, gitlab, markdown or html.",
                "List every finding, notes too.");
    }

    /** For a command that answers a question, and has no findings. */
    public static void addForAnswers(CommandSpec command) {
        addTo(command, ANSWER_FORMATS, "text (default), json or html.", "Cut no list short.");
    }

    public static Outputs forAnswers(ParseResult arguments, List<Path> inputs) {
        return new Outputs(arguments, inputs, ANSWER_FORMATS);
    }

    private static void addTo(CommandSpec command, Format[] formats, String formatHelp, String verbose) {
        command.addOption(Options.choice("FORMAT", formats, formatHelp, "-f", "--format"));
        command.addOption(Options.single("FILE", "Write the report there, not to standard output.", "-o", "--output"));
        command.addOption(
                Options.repeatable("FORMAT=FILE", "A further report from the same run. Repeatable.", "--report")
                        .toBuilder()
                        .completionCandidates(() -> Values.namesOf(formats).stream()
                                .map(name -> name + "=")
                                .iterator())
                        .build());
        command.addOption(Options.choice("WHEN", ColorChoice.values(), "auto (default), always or never.", "--color"));
        command.addOption(Options.flag(verbose, "-v", "--verbose"));
    }

    /** No report may replace one of the {@code inputs}, and only JSON, which serves as the next one, the baseline. */
    public Outputs(ParseResult arguments, List<Path> inputs) {
        this(arguments, inputs, Format.values());
    }

    private Outputs(ParseResult arguments, List<Path> inputs, Format[] formats) {
        color = Values.choice("--color", arguments.matchedOptionValue("--color", "auto"), ColorChoice.values());
        verbose = arguments.matchedOptionValue("--verbose", false);
        baseline = StoredReports.baselineFile(arguments);
        Format format = Values.choice("--format", arguments.matchedOptionValue("--format", "text"), formats);
        add(format, arguments.matchedOptionValue("--output", "-"), inputs);
        for (String report : arguments.matchedOptionValue("--report", List.<String>of())) {
            int equals = report.indexOf('=');
            if (equals < 0 || equals == report.length() - 1) {
                throw new UsageException("--report takes FORMAT=FILE, as in json=audit.json, not '" + report + "'");
            }
            Format further = Values.choice("--report", report.substring(0, equals), formats);
            add(further, report.substring(equals + 1), inputs);
        }
    }

    /** For a report that lists no changes, and so cannot take the place of a baseline that does. */
    public void requireChangesKept(@Nullable StoredReport accepted) {
        if (accepted != null
                && !accepted.changes().isEmpty()
                && files.stream().anyMatch(output -> isBaseline(output.file()))) {
            throw new UsageException(
                    "the baseline holds accepted changes, which this report would lose; write it elsewhere");
        }
    }

    public void write(Report report, Terminal terminal) {
        write(terminal, (format, options, out) -> format.write(report, options, out));
    }

    /** Files are replaced last, so that none has changed if any report fails. */
    public void write(Terminal terminal, Result result) {
        terminal.progress().end();
        ReportOptions forFiles = new ReportOptions(color.colorsFiles(), verbose);
        ReportOptions forTerminal = new ReportOptions(color.colorsStandardOutput(terminal), verbose);
        try (Replacement replacement = new Replacement()) {
            for (FileReport output : files) {
                Content content = writer -> result.write(output.format(), forFiles, writer);
                if (output.file().isStream()) {
                    output.file().append(content);
                } else {
                    replacement.add(output.file(), content);
                }
            }
            for (Format format : printed) {
                terminal.print(writer -> result.write(format, forTerminal, writer));
            }
            replacement.commit();
        }
    }

    private boolean isBaseline(ReportFile file) {
        return baseline != null && file.replaces(baseline);
    }

    private void add(Format format, String destination, List<Path> inputs) {
        if (STANDARD_OUTPUT.contains(destination)) {
            printed.add(format);
            return;
        }
        ReportFile file = ReportFile.at(Values.path(destination), inputs);
        if (format != Format.JSON && isBaseline(file)) {
            throw new UsageException(destination + ": only a JSON report may replace the baseline; add -f json");
        }
        for (FileReport earlier : files) {
            if (file.replaces(earlier.file())) {
                throw new UsageException(destination + ": two reports cannot share one file");
            }
        }
        files.add(new FileReport(format, file));
    }
}
