package dev.ifaceaudit.findings;

import java.util.List;

/**
 * The outcome of a scan.
 *
 * @param jdk the feature release of the JDK that the code was linked against
 * @param findings worst first, in an order that depends on nothing but the findings
 */
public record ScanReport(int jdk, OwnCode ownCode, Coverage coverage, List<Finding> findings) {

    public ScanReport {
        findings = List.copyOf(findings);
    }

    public int count(Severity severity) {
        return (int) findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }
}
