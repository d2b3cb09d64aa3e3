package dev.ifaceaudit.pipeline;

import dev.ifaceaudit.findings.Item;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Severity;

/** The least severity that fails the run. */
public enum FailOn {
    ERROR,
    WARNING,
    NOTE,
    NEVER;

    /** What a report means for a gate. */
    public enum Verdict {
        PASSED,
        FAILED,
        NONE
    }

    public Verdict verdictOn(Report report) {
        if (report.items().stream().anyMatch(this::isMetBy)) {
            return Verdict.FAILED;
        }
        return report.scan().coverage().allowsVerdict() ? Verdict.PASSED : Verdict.NONE;
    }

    public boolean isMetBy(Report report) {
        return verdictOn(report) == Verdict.FAILED;
    }

    public boolean isMetBy(Item item) {
        Severity severity = item.finding().severity();
        return item.gates()
                && switch (this) {
                    case ERROR -> severity.isAtLeast(Severity.ERROR);
                    case WARNING -> severity.isAtLeast(Severity.WARNING);
                    case NOTE -> true;
                    case NEVER -> false;
                };
    }
}
