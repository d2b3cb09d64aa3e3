package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reach.Step;
import org.jspecify.annotations.Nullable;

/**
 * How much a fault matters.
 *
 * @param lowered why it is below its rule's default severity
 * @param step how the program gets to it, if that is known and worth showing
 */
public record Verdict(
        Severity severity,
        @Nullable String lowered,
        @Nullable Step step) {

    static Verdict note(String why) {
        return new Verdict(Severity.NOTE, why, null);
    }
}
