package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.cli.terminal.ColorChoice;
import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.pipeline.FailOn;
import dev.ifaceaudit.pipeline.FrontEnd;
import dev.ifaceaudit.pipeline.SettingValues;
import dev.ifaceaudit.pipeline.output.ReportFiles;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.Rendering;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.wording.Terms;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command line as the front end of a run: which reports it prints, which go to files, and its terminal. */
public final class Outputs implements FrontEnd {
    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1");
    private static final Format[] ANSWER_FORMATS = {Format.TEXT, Format.JSON, Format.HTML};

    private static final Format[] REPAIR_FORMATS = {Format.TEXT, Format.JSON, Format.MARKDOWN};

    private final List<ReportFiles.Wanted> files = new ArrayList<>();
    private final List<Format> printed = new ArrayList<>();
    private final Terminal terminal;
    private final ColorChoice color;
    private final boolean verbose;
    private final boolean notesGate;

    static void addTo(CommandSpec command) {
        addTo(
                command,
                Format.values(),
                "text (default), json, sarif, github, gitlab, markdown, html or baseline.",
                "List every finding, notes too.");
    }

    /** For a command that answers a question, and has no findings. */
    public static void addForAnswers(CommandSpec command) {
        addTo(command, ANSWER_FORMATS, "text (default), json or html.", "Cut no list short.");
    }

    public static Outputs forAnswers(ParseResult arguments, Terminal terminal) {
        return new Outputs(arguments, terminal, ANSWER_FORMATS);
    }

    static void addForRepairs(CommandSpec command) {
        addTo(
                command,
                REPAIR_FORMATS,
                "text (default), json or markdown.",
                "Show every diff, and the rejected candidates.");
    }

    public static Outputs forRepairs(ParseResult arguments, Terminal terminal) {
        return new Outputs(arguments, terminal, REPAIR_FORMATS);
    }

    private static void addTo(CommandSpec command, Format[] formats, String formatHelp, String verbose) {
        command.addOption(Options.choice("FORMAT", formats, formatHelp, "-f", "--format"));
        command.addOption(Options.single("FILE", "Write the report there, not to standard output.", "-o", "--output"));
        command.addOption(
                Options.repeatable("FORMAT=FILE", "A further report from the same run. Repeatable.", "--report")
                        .toBuilder()
                        .completionCandidates(() -> SettingValues.namesOf(formats).stream()
                                .map(name -> name + "=")
                                .iterator())
                        .build());
        command.addOption(Options.choice("WHEN", ColorChoice.values(), "auto (default), always or never.", "--color"));
        command.addOption(Options.flag(verbose, "-v", "--verbose"));
    }

    public Outputs(ParseResult arguments, Terminal terminal) {
        this(arguments, terminal, Format.values());
    }

    private Outputs(ParseResult arguments, Terminal terminal, Format[] formats) {
        this.terminal = terminal;
        notesGate = RunOptions.failOn(arguments) == FailOn.NOTE;
        color = SettingValues.choice("--color", arguments.matchedOptionValue("--color", "auto"), ColorChoice.values());
        verbose = arguments.matchedOptionValue("--verbose", false);

        Format format = SettingValues.choice("--format", arguments.matchedOptionValue("--format", "text"), formats);
        add(format, arguments.matchedOptionValue("--output", "-"));
        for (String report : arguments.matchedOptionValue("--report", List.<String>of())) {
            int equals = report.indexOf('=');
            if (equals < 0 || equals == report.length() - 1) {
                throw new UsageException("--report takes FORMAT=FILE, as in json=audit.json, not '" + report + "'");
            }
            Format further = SettingValues.choice("--report", report.substring(0, equals), formats);
            add(further, report.substring(equals + 1));
        }
    }

    /** Whether standard output is for a program to read. */
    public boolean printsData() {
        return printed.stream().anyMatch(format -> format != Format.TEXT);
    }

    ReportFiles.Request files(List<Path> alsoRead) {
        return new ReportFiles.Request(files, options(color.colorsFiles()), alsoRead);
    }

    Path workingFolder() {
        return terminal.workingFolder();
    }

    @Override
    public Terms terms() {
        return Terms.COMMAND_LINE;
    }

    @Override
    public void notice(String line) {
        terminal.notice(line);
    }

    @Override
    public void progress(String activity) {
        terminal.progress().show(activity);
    }

    @Override
    public void endProgress() {
        terminal.progress().end();
    }

    @Override
    public void show(Rendering result) {
        ReportOptions options = options(color.colorsStandardOutput(terminal));
        for (Format format : printed) {
            terminal.print(writer -> result.write(format, options, writer));
        }
    }

    private ReportOptions options(boolean colored) {
        return new ReportOptions(colored, verbose, notesGate, terms());
    }

    private void add(Format format, String destination) {
        if (STANDARD_OUTPUT.contains(destination)) {
            printed.add(format);
        } else {
            files.add(new ReportFiles.Wanted(format, Values.path(destination)));
        }
    }
}
