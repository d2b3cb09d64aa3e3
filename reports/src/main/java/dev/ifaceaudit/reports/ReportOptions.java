package dev.ifaceaudit.reports;

/**
 * How a report for a person should look. Formats for programs ignore it.
 *
 * @param verbose whether to list every finding, notes too
 */
public record ReportOptions(boolean color, boolean verbose) {}
