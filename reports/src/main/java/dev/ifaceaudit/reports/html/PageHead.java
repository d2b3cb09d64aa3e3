package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Causes;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Semver;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.reports.wording.CauseWords;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.ReleaseWords;
import dev.ifaceaudit.reports.wording.Symptom;
import dev.ifaceaudit.reports.wording.Totals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The top of the page: what was audited, how it came out, and the totals. */
final class PageHead {
    private static final int MAX_NAMES = 3;

    private final Report report;
    private final @Nullable ApiDiff api;

    PageHead(Report report) {
        this.report = report;
        this.api = report instanceof DiffReport diff ? diff.api() : null;
    }

    String subject() {
        if (report instanceof DiffReport diff) {
            return diff.oldName() + " → " + diff.newName();
        }
        OwnCode own = report.scan().ownCode();
        String origins = Counts.firstOf(own.labels(), MAX_NAMES);
        return own.patterns().isEmpty() ? origins : Counts.firstOf(own.patterns(), MAX_NAMES) + " in " + origins;
    }

    void write(Markup html) {
        Severity worst = report.failsAt(Severity.ERROR)
                ? Severity.ERROR
                : report.failsAt(Severity.WARNING) ? Severity.WARNING : null;
        html.open("div.verdict." + (worst == null ? "good" : worst.id())).open("div");
        html.add("p.subject", subject()).add("h1", headline(worst)).add("p", Totals.of(report));
        html.close();
        if (api != null && report instanceof DiffReport diff && diff.semver() != null) {
            writeSemver(ReleaseWords.article(api), diff.semver(), html);
        }
        html.end();
        if (api != null) {
            ReleaseFacts.write(api, html);
        }
    }

    void writeEmptyState(Markup html) {
        boolean ignoredSome = report.scan().ignored() > 0 || (api != null && api.ignored() > 0);
        html.open("div.empty.card").add("h2", "Nothing to list");
        if (ignoredSome) {
            html.add("p", "The configuration ignores all that was found.");
        } else if (api != null) {
            html.add("p", "No change to the API was found, and no fault in the code.");
        } else {
            html.add("p", "No rule found anything in the classes that were checked.");
        }
        html.end();
    }

    private String headline(@Nullable Severity worst) {
        ScanReport scan = report.scan();
        List<Finding> worstFindings = scan.findings().stream()
                .filter(it -> it.gates() && it.severity() == worst)
                .toList();
        String adjective = scan.compared() ? "new " : "";
        String found = worst == null ? "" : Counts.of(worstFindings.size(), adjective + worst.id());
        if (api != null) {
            return breaks(api) + (worstFindings.isEmpty() ? "" : ", and " + found + " in the code");
        }
        if (worst == null) {
            return "No " + adjective + "errors or warnings";
        }
        List<Causes.Entry> causes = new Causes(worstFindings).all();
        int count = causes.size()
                + Symptom.group(CauseWords.beyond(causes, worstFindings)).size();
        return worstFindings.size() == 1 ? found : found + " from " + Counts.of(count, "cause");
    }

    private static String breaks(ApiDiff api) {
        List<ReportedChange> met = api.changes().stream()
                .filter(it -> it.change().isBreak() && !api.sparesConsumers(it))
                .toList();
        int open = (int) met.stream().filter(it -> it.state() == State.NEW).count();
        String noun = open < met.size() || api.ignored() > 0 ? "new break" : "break";
        return (open == 0 ? "No " + noun + "s" : Counts.of(open, noun))
                + (api.consumers().isEmpty() ? "" : " for " + Counts.firstOf(api.consumers(), MAX_NAMES));
    }

    private static void writeSemver(String article, Semver semver, Markup html) {
        html.open("p.semver").text("Calls for " + article + " ");
        html.add("strong", semver.id()).text(" version").close();
    }
}
