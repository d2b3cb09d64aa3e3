package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Unchecked;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.Omitted;
import dev.ifaceaudit.reports.wording.UncheckedWords;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Terms;
import java.util.ArrayList;
import java.util.List;

/** What the page does not cover, and what rests on a guess. */
final class Caveats {
    private Caveats() {}

    static void write(Report report, int leftOut, Terms terms, Markup html) {
        if (leftOut > 0) {
            html.open("p.caveat").add("strong", "The list leaves out " + Counts.of(leftOut, "finding"));
            html.text(" of the largest groups, and so do its filters. ")
                    .add("code.option", terms.nameOf(Option.VERBOSE))
                    .text(" lists all.")
                    .end();
        }
        if (report.scan().ownCode().guessed()) {
            html.open("p.caveat").add("strong", "Own code is a guess.");
            html.text(" Name your own classes or jars, as in ")
                    .add("code.option", terms.nameOf(Option.OWN) + " 'com.acme.**'");
            html.text(", and the rest is judged as libraries.").end();
        }
        for (String skipped : Omitted.sentences(report)) {
            html.add("p.caveat", skipped).newline();
        }
        writeCoverage(report.scan().coverage(), terms, html);
        if (report instanceof DiffReport diff && diff.api() != null) {
            writeUnchecked(diff.api().compared().unchecked(), terms, html);
        }
    }

    private static void writeCoverage(Coverage coverage, Terms terms, Markup html) {
        List<String> gaps = new ArrayList<>();
        if (coverage.partlyCheckedClasses() > 0) {
            gaps.add("the inherited methods of " + Counts.of(coverage.partlyCheckedClasses(), "own class")
                    + " with a missing supertype");
        }
        if (coverage.uncheckedReferences() > 0) {
            gaps.add(Counts.of(coverage.uncheckedReferences(), "use") + " of members of missing classes");
        }
        if (!gaps.isEmpty()) {
            html.open("p.caveat").add("strong", "Unchecked:").text(" " + String.join(", and ", gaps));
            html.text(". Supply the jars with ")
                    .add("code.option", terms.nameOf(Option.CLASS_PATH))
                    .text(".")
                    .end();
        }
    }

    private static void writeUnchecked(List<Unchecked> all, Terms terms, Markup html) {
        UncheckedWords.unreadViews(all)
                .forEach(sentence -> html.add("p.caveat", sentence).newline());
        List<Unchecked> gaps = UncheckedWords.ofMissingClasses(all);
        if (gaps.isEmpty()) {
            return;
        }
        html.open("details.caveat").open("summary");
        html.add("strong", UncheckedWords.typesIn(gaps));
        html.text(", for want of " + Counts.of(gaps.size(), "class") + ". Supply the jars with ");
        html.add("code.option", terms.nameOf(Option.CLASS_PATH))
                .text(".")
                .close()
                .open("dl.facts");
        for (Unchecked gap : gaps) {
            html.open("dt")
                    .add("code", gap.missingClass())
                    .text(UncheckedWords.sideOf(gap))
                    .close();
            html.open("dd").names(gap.types()).close();
        }
        html.close().end();
    }
}
