package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Semver;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.Totals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The top of the page: what was audited, how it came out, and the totals. */
final class Verdict {
    private static final int MAX_NAMES = 3;

    private final Report report;
    private final Outline outline;
    private final @Nullable ApiDiff api;

    Verdict(Report report, Outline outline) {
        this.report = report;
        this.outline = outline;
        this.api = report instanceof DiffReport diff ? diff.api() : null;
    }

    String subject() {
        if (report instanceof DiffReport diff) {
            return diff.oldName() + " → " + diff.newName();
        }
        OwnCode own = report.scan().ownCode();
        String origins = Counts.firstOf(own.origins(), MAX_NAMES);
        return own.patterns().isEmpty() ? origins : Counts.firstOf(own.patterns(), MAX_NAMES) + " in " + origins;
    }

    void write(Markup html) {
        Severity worst = report.failsAt(Severity.ERROR)
                ? Severity.ERROR
                : report.failsAt(Severity.WARNING) ? Severity.WARNING : null;
        html.open("div.verdict." + (worst == null ? "good" : worst.id())).open("div");
        html.add("p.subject", subject()).add("h1", headline(worst)).add("p", Totals.of(report));
        html.close();
        if (api != null) {
            writeSemver(api, html);
        }
        html.end();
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
        String adjective = report.scan().compared() ? "new " : "";
        if (worst == null) {
            return api == null ? "No " + adjective + "errors or warnings" : withoutBreaks(api);
        }
        List<Group> causes = outline.sections().stream()
                .filter(Outline.Section::gates)
                .flatMap(section -> section.groups().stream())
                .filter(group -> group.severity() == worst)
                .toList();
        int count = (int) causes.stream()
                .flatMap(group -> group.findings().stream())
                .filter(finding -> finding.severity() == worst)
                .count();
        String found = Counts.of(count, adjective + worst.id());
        return api != null || count == 1 ? found : found + " from " + Counts.of(causes.size(), "cause");
    }

    private static String withoutBreaks(ApiDiff api) {
        if (!api.consumers().isEmpty()) {
            return "No new break for " + Counts.firstOf(api.consumers(), MAX_NAMES);
        }
        return api.compared().semver() == Semver.MAJOR ? "No break that gates" : "No breaks";
    }

    private static void writeSemver(ApiDiff api, Markup html) {
        html.open("p.semver").text("Calls for a ");
        html.add("strong", api.compared().semver().id()).text(" version").close();
    }
}
