package dev.ifaceaudit.findings;

import java.util.List;
import java.util.function.UnaryOperator;

/** The outcome of a scan or a diff. */
public sealed interface Report permits ScanReport, DiffReport {

    /** The findings, and what was read to find them; for a diff, on its new side. */
    ScanReport scan();

    /** All findings and changes: worst first, with the fixed ones last. */
    List<Item> items();

    /** The same report with new subjects and targets, as when their files in the repository have been found. */
    Report withLocations(UnaryOperator<Finding> replacement);

    /** How many findings and changes of a severity there are. Fixed findings do not count. */
    int count(Severity severity);

    /** Whether something at or above the level gates. */
    default boolean failsAt(Severity level) {
        return items().stream()
                .anyMatch(item -> item.gates() && item.finding().severity().isAtLeast(level));
    }
}
