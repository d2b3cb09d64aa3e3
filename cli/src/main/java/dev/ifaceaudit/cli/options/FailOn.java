package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Severity;

/** The least severity that fails the run. */
public enum FailOn {
    ERROR,
    WARNING,
    NOTE,
    NEVER;

    public boolean isMetBy(Report report) {
        return switch (this) {
            case ERROR -> report.failsAt(Severity.ERROR);
            case WARNING -> report.failsAt(Severity.WARNING);
            case NOTE -> report.failsAt(Severity.NOTE);
            case NEVER -> false;
        };
    }
}
