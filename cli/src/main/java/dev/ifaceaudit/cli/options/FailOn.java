package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Severity;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The least severity that fails the run. */
public enum FailOn {
    ERROR,
    WARNING,
    NOTE,
    NEVER;

    private static final String OPTION = "--fail-on";

    static void addTo(CommandSpec command) {
        command.addOption(Options.choice("LEVEL", values(), "error (default), warning, note or never.", OPTION));
    }

    public static FailOn of(ParseResult arguments) {
        return Values.choice(OPTION, arguments.matchedOptionValue(OPTION, "error"), values());
    }

    public boolean isMetBy(Report report) {
        return switch (this) {
            case ERROR -> report.failsAt(Severity.ERROR);
            case WARNING -> report.failsAt(Severity.WARNING);
            case NOTE -> report.failsAt(Severity.NOTE);
            case NEVER -> false;
        };
    }
}
