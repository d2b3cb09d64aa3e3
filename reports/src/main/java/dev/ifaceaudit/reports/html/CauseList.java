package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.findings.Causes;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.reports.wording.CauseWords;
import dev.ifaceaudit.wording.Terms;
import java.util.List;

/** The dependencies to blame, each with the line that decides, why, and what to do. */
final class CauseList {
    private CauseList() {}

    static void write(List<Causes.Entry> causes, Terms terms, Markup html) {
        if (causes.isEmpty()) {
            return;
        }
        html.open("section.causes").add("h2", "Causes");
        for (Causes.Entry entry : causes) {
            html.open("div.cause.card", "id", entry.id()).add("h3", CauseWords.headline(entry));
            Place place = entry.cause().place();
            if (place != null) {
                html.open("p").add("code.place", place.toString()).end();
            }
            entry.cause().reasons().forEach(reason -> html.add("p", reason).newline());
            html.open("div.advice").add("h4", "What to do");
            CauseWords.advice(entry, terms)
                    .forEach(advice -> html.add("p", advice).newline());
            html.close().end();
        }
        html.end();
    }
}
