package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.findings.Severity;

/** The least severity that fails the run. */
public enum FailOn {
    ERROR,
    WARNING,
    NOTE,
    NEVER;

    public boolean isMetBy(Severity severity) {
        return switch (this) {
            case ERROR -> severity.isAtLeast(Severity.ERROR);
            case WARNING -> severity.isAtLeast(Severity.WARNING);
            case NOTE -> severity.isAtLeast(Severity.NOTE);
            case NEVER -> false;
        };
    }
}
