package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.reports.wording.Counts;
import java.util.List;

/** The findings that do not gate because they are fixed, unchanged or unchecked. */
final class KnownFindings {
    private static final int MAX_LISTED = 5;

    private KnownFindings() {}

    static void write(ScanReport scan, boolean verbose, Page page) {
        if (verbose) {
            write("Unchanged:", scan.findingsIn(State.UNCHANGED), true, page);
        }
        write("Fixed:", scan.findingsIn(State.FIXED), verbose, page);
        write("Not checked this time, and so not known to be fixed:", scan.findingsIn(State.UNCHECKED), verbose, page);
    }

    /** For a report that has much else to tell. */
    static void writeCounts(ScanReport scan, Page page) {
        writeCount("Fixed: ", scan.findingsIn(State.FIXED), page);
        writeCount("Not checked this time, and so not known to be fixed: ", scan.findingsIn(State.UNCHECKED), page);
    }

    private static void writeCount(String title, List<Finding> all, Page page) {
        int count =
                (int) all.stream().filter(it -> it.severity() != Severity.NOTE).count();
        if (count > 0) {
            page.line(title + Counts.of(count, "finding"));
        }
    }

    private static void write(String title, List<Finding> all, boolean verbose, Page page) {
        List<Finding> findings = all.stream()
                .filter(it -> verbose || it.severity() != Severity.NOTE)
                .toList();
        int limit = verbose ? Integer.MAX_VALUE : MAX_LISTED;
        if (findings.isEmpty()) {
            return;
        }
        page.line(title);
        findings.stream().limit(limit).forEach(finding -> page.line("  " + finding.rule() + ": " + finding.message()));
        if (findings.size() > limit) {
            page.line("  and " + Counts.number(findings.size() - limit) + " more");
        }
        page.blank();
    }
}
