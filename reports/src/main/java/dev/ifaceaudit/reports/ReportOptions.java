package dev.ifaceaudit.reports;

import dev.ifaceaudit.wording.Terms;

/**
 * How a report should look.
 *
 * @param verbose whether to list every finding, notes too
 * @param terms how to name a setting
 */
public record ReportOptions(boolean color, boolean verbose, Terms terms) {
    public static final ReportOptions PLAIN = new ReportOptions(false, false);

    public ReportOptions(boolean color, boolean verbose) {
        this(color, verbose, Terms.COMMAND_LINE);
    }
}
