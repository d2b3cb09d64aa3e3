package dev.ifaceaudit.reports;

import dev.ifaceaudit.wording.Terms;

/**
 * How a report should look.
 *
 * @param verbose whether to list every finding, notes too
 * @param notesGate whether a note fails the run, and so belongs in a baseline
 * @param terms how to name a setting
 */
public record ReportOptions(boolean color, boolean verbose, boolean notesGate, Terms terms) {
    public static final ReportOptions PLAIN = new ReportOptions(false, false);

    public ReportOptions(boolean color, boolean verbose) {
        this(color, verbose, false, Terms.COMMAND_LINE);
    }
}
