package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.ConsumerVerdict;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Semver;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.Skipped;
import dev.ifaceaudit.reports.wording.CauseWords;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.ObservedWords;
import dev.ifaceaudit.reports.wording.Omitted;
import dev.ifaceaudit.reports.wording.ReleaseWords;
import dev.ifaceaudit.reports.wording.Totals;
import dev.ifaceaudit.wording.Option;
import java.util.List;

/** The end of the report: what was taken as own code or was compared, and one line of totals. */
final class Closing {
    private static final int MAX_NAMES = 4;
    private static final int MAX_SKIPPED = 10;

    private Closing() {}

    static void write(Report report, boolean verbose, Page page) {
        List<Skipped> skipped = report.scan().coverage().skipped();
        int shown = verbose ? skipped.size() : Math.min(MAX_SKIPPED, skipped.size());
        skipped.subList(0, shown).forEach(entry -> page.line(Omitted.sentence(entry)));
        if (shown < skipped.size()) {
            page.line("Skipped " + Counts.number(skipped.size() - shown) + " more, which " + page.nameOf(Option.VERBOSE)
                    + " lists.");
        }
        ObservedWords.gaps(report, verbose).forEach(told -> page.line(told.sentence()));
        OwnCode own = report.scan().ownCode();
        if (!(report instanceof DiffReport) || own.guessed() || !own.patterns().isEmpty()) {
            writeOwnCode(own, verbose, page);
        }
        if (report instanceof DiffReport diff) {
            writeConsumerGaps(diff, page);
            page.line(sides(diff));
            writeVerdicts(diff, page);
        }
        if (!(report instanceof DiffReport) && CauseWords.mayBeRepaired(report)) {
            page.line("Run '" + page.nameOf(Option.FIX)
                    + "' to search for an edit of the dependencies that mends the errors.");
        }
        Severity worst = report.failsAt(Severity.ERROR)
                ? Severity.ERROR
                : report.failsAt(Severity.WARNING) || !report.scan().coverage().allowsVerdict()
                        ? Severity.WARNING
                        : null;
        page.verdict(worst, Totals.of(report, verbose ? "" : " (" + page.nameOf(Option.VERBOSE) + " lists all)"));
    }

    /** For a single consumer, the line of totals is its verdict. */
    private static void writeVerdicts(DiffReport diff, Page page) {
        if (diff.api() == null || diff.api().verdicts().size() < 2) {
            return;
        }
        for (ConsumerVerdict verdict : diff.api().verdicts()) {
            page.verdict(
                    switch (verdict.outcome()) {
                        case FAILS -> Severity.ERROR;
                        case WARNS, UNJUDGED -> Severity.WARNING;
                        case PASSES -> null;
                    },
                    "  " + verdict.consumer() + " " + verdict.outcome().id() + ": it " + ReleaseWords.grounds(verdict));
        }
    }

    /** What a consumer lacks on both sides is an unchanged finding, and would else pass in silence. */
    private static void writeConsumerGaps(DiffReport diff, Page page) {
        int partly = diff.scan().coverage().partlyCheckedClasses();
        if (diff.api() != null && !diff.api().consumers().isEmpty() && partly > 0) {
            page.wrapped(
                    "Partly unchecked: ",
                    Counts.of(partly, "class") + " of the consumer with a missing supertype; "
                            + page.nameOf(Option.VERBOSE) + " names what is missing");
        }
    }

    private static String sides(DiffReport diff) {
        String sides = diff.oldName() + " -> " + diff.newName();
        if (diff.api() == null) {
            return sides;
        }
        ApiChanges api = diff.api().compared();
        Semver semver = diff.semver();
        return sides
                + (semver == null
                        ? " has no API left to compare"
                        : " calls for " + ReleaseWords.article(diff.api()) + " " + semver.id() + " version")
                + " (API types: " + Counts.number(api.oldTypes()) + " -> " + Counts.number(api.newTypes()) + ")";
    }

    private static void writeOwnCode(OwnCode own, boolean verbose, Page page) {
        String origins = Counts.firstOf(own.labels(), verbose ? own.labels().size() : MAX_NAMES);
        String patterns =
                Counts.firstOf(own.patterns(), verbose ? own.patterns().size() : MAX_NAMES);
        page.wrapped("Own code: ", patterns.isEmpty() ? origins : patterns + " in " + origins);
        if (own.guessed()) {
            page.help("That is a guess. Name your own classes or jars, as in " + page.nameOf(Option.OWN)
                    + " 'com.acme.**', and the rest is" + " judged as libraries.");
        }
    }
}
