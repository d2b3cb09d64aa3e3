package dev.ifaceaudit.repair;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import java.util.List;

/**
 * Edits with which the build was resolved and linked again, and had fewer errors and nothing new.
 *
 * @param reasons why these edits, a sentence for each cause
 * @param doubts absent packages that the program may get to after an upgrade, as with a new optional feature, and
 *     libraries that go down though no edit says so
 * @param downgrade whether the build then names an earlier release of some library
 * @param newMajor whether some library ends at a later major version
 * @param after the scan of the build with the edits
 */
public record Repair(
        List<Edit> edits,
        List<FileChange> changes,
        List<String> reasons,
        List<String> doubts,
        boolean downgrade,
        boolean newMajor,
        ScanReport after) {
    public List<Finding> remainingErrors() {
        return Trial.errorsOf(after);
    }

    public Repair with(ScanReport located) {
        return new Repair(edits, changes, reasons, doubts, downgrade, newMajor, located);
    }
}
