package dev.ifaceaudit.findings;

import java.util.Locale;

/** How much a finding matters, worst first. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isAtLeast(Severity level) {
        return compareTo(level) <= 0;
    }
}
