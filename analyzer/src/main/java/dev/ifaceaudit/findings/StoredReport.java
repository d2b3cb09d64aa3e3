package dev.ifaceaudit.findings;

import java.util.ArrayList;
import java.util.List;

/**
 * A JSON report, read back.
 *
 * @param scan its findings, with no state but unchecked. Those that it listed as fixed are left out
 * @param changes the changes of a diff, in the shape of findings. Where it had consumers, only those that they
 *     met, each as severe as its worst place
 */
public record StoredReport(ScanReport scan, List<Finding> changes) {

    public StoredReport {
        changes = List.copyOf(changes);
    }

    public List<Finding> findingsAndChanges() {
        List<Finding> all = new ArrayList<>(scan.findings());
        all.addAll(changes);
        return all;
    }
}
