package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.reports.wording.Breaks;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.JavaNotation;
import dev.ifaceaudit.reports.wording.Symptom;
import dev.ifaceaudit.wording.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The breaks that gate: by kind and by whom they hurt or, for a consumer, one by one with its places. */
final class BreakSections {
    /** Up to this many breaks, each gets a sentence. */
    private static final int ALL_IN_FULL = 30;

    private static final int IN_FULL = 3;
    private static final int MAX_NAMES = 24;
    private static final int MAX_PLACES = 5;

    private BreakSections() {}

    static void write(ApiDiff api, boolean verbose, Page page) {
        List<ReportedChange> open = api.changes().stream()
                .filter(it -> it.change().isBreak() && it.state() == State.NEW && !api.sparesConsumers(it))
                .toList();
        if (api.consumers().isEmpty()) {
            List<Change> breaks = open.stream().map(ReportedChange::change).toList();
            for (List<Change> group : Breaks.alike(breaks)) {
                writeGroup(group, verbose || breaks.size() <= ALL_IN_FULL, page);
            }
        } else {
            open.stream()
                    .sorted(Comparator.comparing(it -> it.uses().get(0).severity()))
                    .forEach(met -> writeMet(met, verbose, page));
        }
    }

    private static void writeGroup(List<Change> group, boolean inFull, Page page) {
        Change first = group.get(0);
        page.heading(
                first.severity(), first.kind().id(), Counts.of(group.size(), "change") + "; " + Breaks.harm(group));
        int shown = inFull || group.size() <= IN_FULL + 1 ? group.size() : IN_FULL;
        for (Change change : group.subList(0, shown)) {
            page.line("  " + change.message());
            if (change.subject().path() != null || (inFull && change.subject().line() != null)) {
                Examples.writeSource(change.subject(), page);
            }
        }
        List<String> names = namesOf(group.subList(shown, group.size()));
        if (!names.isEmpty()) {
            page.wrapped("  likewise ", Counts.firstOf(names, MAX_NAMES));
        }
        page.blank();
    }

    /** Bare names say more in the same room. Overloads are counted, and a class is named once for its members. */
    private static List<String> namesOf(List<Change> changes) {
        Map<List<String>, Integer> overloads = new LinkedHashMap<>();
        for (Change change : changes) {
            Location subject = change.subject();
            String member = subject.member() == null || subject.member().equals("<init>") ? "" : "." + subject.member();
            overloads.merge(
                    List.of(JavaNotation.simpleName(String.valueOf(subject.className())), member), 1, Integer::sum);
        }
        List<String> names = new ArrayList<>();
        String previous = "";
        for (Map.Entry<List<String>, Integer> entry : overloads.entrySet()) {
            String type = entry.getKey().get(0);
            String member = entry.getKey().get(1);
            String name = type.equals(previous) && !member.isEmpty() ? member : type + member;
            names.add(entry.getValue() == 1 ? name : name + " (" + entry.getValue() + ")");
            previous = type;
        }
        return names;
    }

    private static void writeMet(ReportedChange met, boolean verbose, Page page) {
        List<Finding> uses = met.uses();
        page.heading(
                uses.get(0).severity(), met.change().kind().id(), met.change().message());
        int shown = verbose || uses.size() <= MAX_PLACES + 1 ? uses.size() : MAX_PLACES;
        uses.subList(0, shown).forEach(use -> Examples.writeOne(use, page));
        if (shown < uses.size()) {
            page.line("  and " + Counts.of(uses.size() - shown, "more place") + ", which " + page.nameOf(Option.VERBOSE)
                    + " lists");
        }
        Set<String> errors = new Symptom(uses).jvmErrors();
        if (!errors.isEmpty()) {
            page.line("  fails with " + String.join(" or ", errors));
        }
        page.blank();
    }
}
