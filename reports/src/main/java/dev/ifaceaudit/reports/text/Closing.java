package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Counts;

/** The end of the report: what was taken as own code, and one line of totals. */
final class Closing {
    private static final int MAX_NAMES = 4;

    private Closing() {}

    static void write(ScanReport report, boolean verbose, Page page) {
        writeOwnCode(report.ownCode(), verbose, page);
        int errors = report.count(Severity.ERROR);
        int warnings = report.count(Severity.WARNING);
        int notes = report.count(Severity.NOTE);
        Coverage coverage = report.coverage();
        StringBuilder totals = new StringBuilder()
                .append(Counts.of(errors, "error") + ", " + Counts.of(warnings, "warning") + ", ")
                .append(Counts.of(notes, "note"))
                .append(notes > 0 && !verbose ? " (-v lists all)" : "")
                .append(report.ignored() > 0 ? ", " + Counts.number(report.ignored()) + " ignored" : "")
                .append(" in " + Counts.of(coverage.ownClasses(), "own class"));
        if (coverage.partlyCheckedClasses() > 0) {
            totals.append(" (" + Counts.number(coverage.partlyCheckedClasses()) + " partly unchecked)");
        }
        if (coverage.libraryClasses() > 0) {
            totals.append(" and " + Counts.of(coverage.libraryClasses(), "library class"));
        }
        totals.append(", on JDK " + report.jdk());
        page.verdict(errors > 0 ? Severity.ERROR : warnings > 0 ? Severity.WARNING : null, totals.toString());
    }

    private static void writeOwnCode(OwnCode own, boolean verbose, Page page) {
        String origins = Counts.firstOf(own.origins(), verbose ? own.origins().size() : MAX_NAMES);
        String patterns =
                Counts.firstOf(own.patterns(), verbose ? own.patterns().size() : MAX_NAMES);
        page.wrapped("Own code: ", patterns.isEmpty() ? origins : patterns + " in " + origins);
        if (own.guessed()) {
            page.help("That is a guess. Name your own classes or jars, as in --own 'com.acme.**', and the rest is"
                    + " judged as libraries.");
        }
    }
}
