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
import dev.ifaceaudit.reports.wording.ReleaseWords;
import dev.ifaceaudit.reports.wording.Symptom;
import dev.ifaceaudit.wording.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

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
        boolean inFull = verbose || open.size() <= ALL_IN_FULL;
        if (api.consumers().isEmpty() && api.composition().isOfSeveral()) {
            ArtifactSections.writeBreaks(api, inFull, page);
        } else if (api.consumers().isEmpty()) {
            writeGroups(open, inFull, page);
        } else {
            open.stream()
                    .sorted(Comparator.comparing(it -> it.uses().get(0).severity()))
                    .forEach(met -> writeMet(met, verbose, page));
        }
    }

    static void writeGroups(List<ReportedChange> breaks, boolean inFull, Page page) {
        Breaks.alikeOf(breaks).forEach(group -> writeGroup(group, inFull, page));
    }

    private static void writeGroup(List<ReportedChange> reported, boolean inFull, Page page) {
        List<Change> group = reported.stream().map(ReportedChange::change).toList();
        Change first = group.get(0);
        page.heading(
                first.severity(), first.kind().id(), Counts.of(group.size(), "change") + "; " + Breaks.harm(group));
        int shown = inFull || group.size() <= IN_FULL + 1 ? group.size() : IN_FULL;
        for (ReportedChange each : reported.subList(0, shown)) {
            Change change = each.change();
            page.line("  " + ReleaseWords.message(each));
            if (change.subject().path() != null || (inFull && change.subject().line() != null)) {
                Examples.writeSource(change.subject(), page);
            }
        }
        Map<String, List<Change>> rest = new TreeMap<>();
        for (ReportedChange each : reported.subList(shown, group.size())) {
            rest.computeIfAbsent(ReleaseWords.warning(each), warning -> new ArrayList<>())
                    .add(each.change());
        }
        rest.forEach((warning, changes) -> page.wrapped(
                warning.isEmpty() ? "  likewise " : "  likewise, " + warning + ": ",
                " ".repeat("  likewise ".length()),
                Counts.firstOf(namesOf(changes), MAX_NAMES)));
        page.blank();
    }

    /** Bare names say more in the same room. Overloads are counted, and a class is named once for its members. */
    static List<String> namesOf(List<Change> changes) {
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
        page.heading(uses.get(0).severity(), met.change().kind().id(), ReleaseWords.message(met));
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
