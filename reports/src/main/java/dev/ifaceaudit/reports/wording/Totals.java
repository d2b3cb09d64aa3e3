package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import java.util.List;
import java.util.function.Predicate;

/** The one line that sums up a report. */
public final class Totals {
    private Totals() {}

    public static String of(Report report) {
        return of(report, "");
    }

    /** The hint follows the count of notes or of harmless changes, if there are any. */
    public static String of(Report report, String hint) {
        if (report instanceof DiffReport diff && diff.api() != null) {
            return changes(diff.api(), hint) + "; " + newFindings(diff.scan());
        }
        return findings(report.scan(), hint) + scope(report.scan());
    }

    private static String findings(ScanReport scan, String hint) {
        String adjective = scan.compared() ? "new " : "";
        int notes = gating(scan, Severity.NOTE);
        return Counts.of(gating(scan, Severity.ERROR), adjective + "error") + ", "
                + Counts.of(gating(scan, Severity.WARNING), adjective + "warning") + ", "
                + Counts.of(notes, adjective + "note")
                + (scan.compared()
                        ? ", " + Counts.number(scan.findingsIn(State.UNCHANGED).size()) + " unchanged"
                        : "")
                + (scan.compared()
                        ? ", " + Counts.number(scan.findingsIn(State.FIXED).size()) + " fixed"
                        : "")
                + ifAny(scan.findingsIn(State.UNCHECKED).size(), "unchecked")
                + (notes > 0 || !scan.findings().stream().allMatch(Finding::gates) ? hint : "")
                + ifAny(scan.ignored(), "ignored");
    }

    private static String scope(ScanReport scan) {
        Coverage coverage = scan.coverage();
        int partly = coverage.partlyCheckedClasses();
        return " in " + Counts.of(coverage.ownClasses(), "own class")
                + (partly > 0 ? " (" + Counts.number(partly) + " partly unchecked)" : "")
                + (coverage.libraryClasses() > 0 ? " and " + Counts.of(coverage.libraryClasses(), "library class") : "")
                + (scan.jdk() > 0 ? ", on JDK " + scan.jdk() : "")
                + (coverage.observed() == null ? "" : ObservedWords.scope(coverage.observed()));
    }

    private static String changes(ApiDiff api, String hint) {
        List<ReportedChange> breaks =
                api.changes().stream().filter(it -> it.change().isBreak()).toList();
        int unjudged = count(api.changes(), api.unjudgedRemovals());
        int harmless = api.changes().size() - breaks.size() - unjudged;
        int accepted = count(breaks, it -> it.state() == State.UNCHANGED);
        String rest = ifAny(accepted, "in the baseline") + ifAny(api.ignored(), "ignored");
        if (!api.consumers().isEmpty()) {
            return Counts.number(count(breaks, it -> !it.uses().isEmpty())) + " of " + Counts.of(breaks.size(), "break")
                    + " met by "
                    + (api.verdicts().size() > 1
                            ? "the " + Counts.of(api.verdicts().size(), "consumer")
                            : Counts.firstOf(api.consumers(), 2))
                    + rest;
        }
        int binary = count(breaks.stream().map(ReportedChange::change).toList(), Change::breaksBinary);
        return Counts.of(binary, "binary break") + ", " + Counts.of(breaks.size() - binary, "source-only break") + rest
                + ifAny(unjudged, "not judged") + ", " + Counts.of(harmless, "harmless change")
                + (harmless > 0 ? hint : "");
    }

    private static String newFindings(ScanReport scan) {
        int errors = gating(scan, Severity.ERROR);
        int warnings = gating(scan, Severity.WARNING);
        return errors + warnings == 0
                ? "no new error or warning in the code"
                : Counts.of(errors, "new error") + " and " + Counts.of(warnings, "new warning") + " in the code";
    }

    private static int gating(ScanReport scan, Severity severity) {
        return count(scan.findings(), finding -> finding.gates() && finding.severity() == severity);
    }

    private static <T> int count(List<T> items, Predicate<T> test) {
        return (int) items.stream().filter(test).count();
    }

    private static String ifAny(int count, String what) {
        return count > 0 ? ", " + Counts.number(count) + " " + what : "";
    }
}
