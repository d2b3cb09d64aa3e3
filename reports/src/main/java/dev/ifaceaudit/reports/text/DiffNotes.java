package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.findings.Unchecked;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.JavaNotation;
import dev.ifaceaudit.reports.wording.ReleaseWords;
import dev.ifaceaudit.reports.wording.UncheckedWords;
import dev.ifaceaudit.wording.Option;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** What a diff of releases says beside its breaks: what it could not judge, and the changes that do not gate. */
final class DiffNotes {
    private static final int MAX_NAMES = 6;

    private DiffNotes() {}

    static void writeUnchecked(List<Unchecked> all, boolean verbose, Page page) {
        for (String sentence : UncheckedWords.unreadViews(all)) {
            page.heading(Severity.NOTE, "unchecked", sentence);
            page.blank();
        }
        List<Unchecked> gaps = UncheckedWords.ofMissingClasses(all);
        if (gaps.isEmpty()) {
            return;
        }
        Set<String> missing = new TreeSet<>();
        SortedSet<String> types = new TreeSet<>();
        for (Unchecked gap : gaps) {
            missing.add(gap.missingClass() + UncheckedWords.sideOf(gap));
            gap.types().forEach(type -> types.add(verbose ? type : JavaNotation.simpleName(type)));
        }
        page.heading(
                Severity.NOTE,
                "unchecked",
                UncheckedWords.typesIn(gaps) + ", for want of " + Counts.of(gaps.size(), "class"));
        page.wrapped("  absent or unusable: ", Counts.firstOf(missing, verbose ? missing.size() : MAX_NAMES));
        page.wrapped("  partly unchecked: ", Counts.firstOf(types, verbose ? types.size() : MAX_NAMES));
        page.help("Supply absent jars with " + page.nameOf(Option.CLASS_PATH) + ", or with "
                + page.nameOf(Option.CLASS_PATH_OF_EACH_SIDE) + " where they differ."
                + " A scan says why a class that is there cannot be used.");
        page.blank();
    }

    static void writeOtherChanges(ApiDiff api, boolean verbose, Page page) {
        Predicate<ReportedChange> isBreak = it -> it.change().isBreak();
        Predicate<ReportedChange> spares = api::sparesConsumers;
        write(
                "Breaks in the baseline",
                api,
                isBreak.and(spares.negate()).and(it -> it.state() != State.NEW),
                verbose,
                page);
        write("Breaks that are not met", api, isBreak.and(spares), verbose, page);
        Predicate<ReportedChange> isOpen = api.unjudgedRemovals();
        write("Removals that could not be judged", api, isOpen, verbose, page);
        write("Harmless changes", api, isBreak.or(isOpen).negate(), verbose, page);
    }

    private static void write(String title, ApiDiff api, Predicate<ReportedChange> test, boolean verbose, Page page) {
        Map<ChangeKind, List<ReportedChange>> byKind = new EnumMap<>(ChangeKind.class);
        api.changes().stream()
                .filter(test)
                .forEach(change -> byKind.computeIfAbsent(change.change().kind(), unused -> new ArrayList<>())
                        .add(change));
        if (byKind.isEmpty()) {
            return;
        }
        if (verbose) {
            page.line(title + ":");
            byKind.forEach((kind, changes) ->
                    changes.forEach(change -> page.line("  " + kind.id() + ": " + ReleaseWords.message(change))));
            page.blank();
        } else {
            List<String> counts = new ArrayList<>();
            byKind.forEach((kind, changes) -> counts.add(kind.id() + " (" + Counts.number(changes.size()) + ")"));
            page.wrapped(title + ": ", String.join(", ", counts));
        }
    }
}
