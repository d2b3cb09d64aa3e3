package dev.ifaceaudit.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a diff.
 *
 * @param oldName the file name of the old release or report
 * @param scan the findings of both sides with their states, and what the new side's scan read
 * @param api null if two reports were compared
 */
public record DiffReport(
        String oldName,
        String newName,
        ScanReport scan,
        @Nullable ApiDiff api) implements Report {

    /** The version that the changes call for. Null for two reports, and where exclusions left nothing to compare. */
    public @Nullable Semver semver() {
        boolean isEmpty = scan.findings().stream().anyMatch(finding -> finding.is(Rule.EMPTY_API));
        return api == null || isEmpty ? null : api.compared().semver();
    }

    @Override
    public List<Item> items() {
        List<Item> items = new ArrayList<>(api == null ? List.of() : api.items());
        items.addAll(scan.items());
        items.sort(Comparator.comparing(Item::isGone)
                .thenComparing(item -> item.finding().severity()));
        return items;
    }

    @Override
    public DiffReport withLocations(UnaryOperator<Finding> replacement) {
        return new DiffReport(
                oldName, newName, scan.withLocations(replacement), api == null ? null : api.withLocations(replacement));
    }

    @Override
    public int count(Severity severity) {
        return scan.count(severity) + (api == null ? 0 : api.count(severity));
    }
}
