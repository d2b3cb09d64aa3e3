package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.reports.wording.Counts;
import java.util.List;

/** The findings that do not gate because they are fixed or unchanged. */
final class KnownFindings {
    private static final int MAX_FIXED = 5;

    private KnownFindings() {}

    static void write(ScanReport scan, boolean verbose, Page page) {
        List<Finding> fixed = scan.findingsIn(State.FIXED);
        if (verbose) {
            write("Unchanged:", scan.findingsIn(State.UNCHANGED), Integer.MAX_VALUE, page);
            write("Fixed:", fixed, Integer.MAX_VALUE, page);
        } else {
            write(
                    "Fixed:",
                    fixed.stream().filter(it -> it.severity() != Severity.NOTE).toList(),
                    MAX_FIXED,
                    page);
        }
    }

    private static void write(String title, List<Finding> findings, int limit, Page page) {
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
