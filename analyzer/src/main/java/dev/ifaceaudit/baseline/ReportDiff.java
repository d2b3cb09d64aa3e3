package dev.ifaceaudit.baseline;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.StoredReport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Compares two stored reports. The changes of a stored diff count as findings, so that none is passed over. */
public final class ReportDiff {
    private ReportDiff() {}

    /** The later report's scan, with the findings of both and their states. */
    public static ScanReport of(
            StoredReport before, StoredReport after, Configuration configuration, Baseline accepted) {
        List<Finding> current = new ArrayList<>(after.findingsAndChanges());
        current.removeIf(Finding::isGone);
        current.sort(Comparator.comparing(Finding::severity));
        Acceptance acceptance = new Acceptance(configuration, accepted);
        List<Finding> compared = new Baseline(before).compare(after.scan(), current);
        return acceptance.report(after.scan(), acceptance.findings(compared));
    }
}
