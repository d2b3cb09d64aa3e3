package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.Totals;

/** The end of the report: what was taken as own code, and one line of totals. */
final class Closing {
    private static final int MAX_NAMES = 4;

    private Closing() {}

    static void write(Report report, boolean verbose, Page page) {
        writeOwnCode(report.scan().ownCode(), verbose, page);
        Severity worst = report.failsAt(Severity.ERROR)
                ? Severity.ERROR
                : report.failsAt(Severity.WARNING) ? Severity.WARNING : null;
        page.verdict(worst, Totals.of(report, verbose ? "" : " (-v lists all)"));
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
