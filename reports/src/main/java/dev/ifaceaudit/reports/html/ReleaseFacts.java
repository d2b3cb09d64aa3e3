package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Composition.Move;
import dev.ifaceaudit.findings.ConsumerVerdict;
import dev.ifaceaudit.reports.wording.ReleaseWords;

/** The verdict on each consumer, and the types that moved to another artifact. */
final class ReleaseFacts {
    private ReleaseFacts() {}

    static void write(ApiDiff api, Markup html) {
        for (ConsumerVerdict verdict : api.verdicts()) {
            html.open("p.caveat").add("code", verdict.consumer()).text(" ");
            html.add("strong", verdict.outcome().id())
                    .text(": it " + ReleaseWords.grounds(verdict) + ".")
                    .end();
        }
        for (Move move : api.composition().moves()) {
            html.add("p.caveat", ReleaseWords.sentence(move)).newline();
        }
    }
}
