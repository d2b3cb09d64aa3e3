package dev.ifaceaudit.findings;

import java.util.List;

/**
 * The outcome of a scan.
 *
 * @param jdk the feature release of the JDK that the code was linked against
 * @param findings worst first, in an order that depends on nothing but the findings
 * @param ignored how many further findings the configuration took out
 */
public record ScanReport(int jdk, OwnCode ownCode, Coverage coverage, List<Finding> findings, int ignored) {
    public ScanReport(int jdk, OwnCode ownCode, Coverage coverage, List<Finding> findings) {
        this(jdk, ownCode, coverage, findings, 0);
    }

    public ScanReport {
        findings = List.copyOf(findings);
    }

    public int count(Severity severity) {
        return (int) findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }
}
