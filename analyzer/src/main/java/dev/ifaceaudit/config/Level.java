package dev.ifaceaudit.config;

import dev.ifaceaudit.findings.Severity;
import org.jspecify.annotations.Nullable;

/** A severity as the configuration gives it, where there is one more. */
public enum Level {
    ERROR,
    WARNING,
    NOTE,
    OFF;

    /** Null for {@link #OFF}. */
    public @Nullable Severity severity() {
        return this == OFF ? null : Severity.valueOf(name());
    }
}
