package dev.ifaceaudit.reports.review;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.Composition.Move;
import dev.ifaceaudit.findings.ConsumerVerdict;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.findings.Unchecked;
import dev.ifaceaudit.reports.wording.Breaks;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.ReleaseWords;
import dev.ifaceaudit.reports.wording.Tally;
import dev.ifaceaudit.reports.wording.Tally.Column;
import dev.ifaceaudit.reports.wording.UncheckedWords;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of a Markdown report that only a diff of two releases has. */
final class ReleaseNotes {
    /** Where the text goes. */
    interface Room {
        /** Whether it fitted. */
        boolean append(String text) throws IOException;
    }

    private static final int MAX_NAMES = 3;

    private final ApiDiff api;
    private final List<Tally> tallies;
    private final int listed;
    private final Room room;
    private String headings = "";
    private int shown;

    /** Lists up to {@code listed} changes under one heading. */
    ReleaseNotes(ApiDiff api, int listed, Room room) {
        this.api = api;
        this.tallies = Tally.allOf(api);
        this.listed = listed;
        this.room = room;
    }

    int shown() {
        return shown;
    }

    void writeVerdicts() throws IOException {
        String head = "\n| Consumer | Verdict |\n|---|---|\n";
        for (ConsumerVerdict verdict : api.verdicts()) {
            room.append(head + "| " + Markdown.code(verdict.consumer()) + " | **"
                    + verdict.outcome().id() + "**: it " + ReleaseWords.grounds(verdict) + ". |\n");
            head = "";
        }
    }

    void writeGaps() throws IOException {
        List<Unchecked> missing = UncheckedWords.ofMissingClasses(api.compared().unchecked());
        if (!missing.isEmpty()) {
            List<String> names = missing.stream().map(Unchecked::missingClass).toList();
            room.append("\n" + UncheckedWords.typesIn(missing) + ", for want of "
                    + Markdown.text(Counts.firstOf(names, MAX_NAMES)) + ".\n");
        }
        for (String sentence : UncheckedWords.unreadViews(api.compared().unchecked())) {
            room.append("\n" + Markdown.text(sentence) + ".\n");
        }
    }

    void writeArtifacts() throws IOException {
        String head = "\n" + row("Artifact", Column::title) + row("---", column -> "--:");
        for (Tally tally : api.composition().isOfSeveral() ? tallies : List.<Tally>of()) {
            if (!tally.isSame()) {
                room.append(head
                        + row(
                                Markdown.text(tally.label()),
                                column -> Counts.number(tally.in(column).size())));
                head = "";
            }
        }
        head = "\n### Moved types\n\n";
        for (Move move : api.composition().moves()) {
            room.append(head + "- " + Markdown.text(ReleaseWords.sentence(move)) + "\n");
            head = "";
        }
    }

    private static String row(String first, Function<Column, String> cells) {
        return Stream.of(Column.values()).map(cells).collect(Collectors.joining(" | ", "| " + first + " | ", " |\n"));
    }

    void write(Column column) throws IOException {
        String title = "\n### " + column.title() + "\n";
        for (Tally tally : tallies) {
            List<ReportedChange> changes = tally.in(column);
            if (changes.isEmpty()) {
                continue;
            }
            headings = title + (api.composition().isOfSeveral() ? "\n#### " + Markdown.text(tally.label()) + "\n" : "");
            title = "";
            if (!changes.get(0).change().isBreak()) {
                // New types say more than new members, should the list be cut.
                writeList(changes.stream()
                        .sorted(Comparator.comparing(it -> it.change().subject().member() != null))
                        .toList());
                continue;
            }
            for (List<ReportedChange> group : Breaks.alikeOf(changes)) {
                List<Change> alike = group.stream().map(ReportedChange::change).toList();
                headings += "\n" + Markdown.code(alike.get(0).kind().id()) + ": " + Markdown.text(Breaks.harm(alike))
                        + ".\n";
                writeList(group);
            }
        }
    }

    /** A heading goes out with its first item, so that none stands alone at the end. */
    private void writeList(List<ReportedChange> changes) throws IOException {
        int count = 0;
        while (count < Math.min(listed, changes.size())
                && room.append((count == 0 ? headings + "\n" : "") + item(changes.get(count)))) {
            count++;
        }
        if (count < changes.size()) {
            room.append("- and " + Counts.number(changes.size() - count) + " more\n");
        }
        headings = "";
        shown += count;
    }

    private static String item(ReportedChange reported) {
        Location subject = reported.change().subject();
        boolean isBreak = reported.change().isBreak();
        return "- " + Markdown.leading(ReleaseWords.message(reported))
                + (isBreak && subject.path() != null ? ", at " + Markdown.code(String.valueOf(subject.place())) : "")
                + (isBreak && reported.state() != State.NEW ? "; in the baseline" : "") + "\n";
    }
}
