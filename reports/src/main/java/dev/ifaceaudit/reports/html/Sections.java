package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.reports.wording.Breaks;
import dev.ifaceaudit.reports.wording.Symptom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Sorts every finding and change of a report into sections of groups. What gates comes first. */
final class Sections {
    /** Groups, worst first, under a title; {@code gates} if {@code --fail-on} applies to them. */
    record Section(String title, boolean gates, List<Group> groups) {}

    /** A page with many more than this takes a browser too long to read. */
    private static final int MAX_LISTED = 20_000;

    private final List<Section> sections = new ArrayList<>();
    private final int listedPerGroup;
    private int groupCount;

    Sections(Report report, boolean verbose) {
        ScanReport scan = report.scan();
        ApiDiff api = report instanceof DiffReport diff ? diff.api() : null;
        if (api != null) {
            addChanges("Breaks", true, api, it -> hurts(api, it) && it.state() == State.NEW);
        }
        String title = scan.compared() ? "New findings" : "Findings";
        List<Finding> open = scan.findings().stream().filter(Finding::gates).toList();
        // In a diff, mere notes must not push the changes out of sight.
        boolean urgent = scan.failsAt(Severity.WARNING);
        addFindings(title, true, urgent ? open : List.of());
        if (api != null) {
            addChanges("Breaks in the baseline", false, api, it -> hurts(api, it) && it.state() != State.NEW);
            addChanges("Breaks that are not met", false, api, it -> it.change().isBreak() && api.sparesConsumers(it));
            Predicate<ReportedChange> isOpen = api.unjudgedRemovals();
            addChanges("Removals that could not be judged", false, api, isOpen);
            addChanges("Harmless changes", false, api, it -> !it.change().isBreak() && !isOpen.test(it));
        }
        addFindings(title, true, urgent ? List.of() : open);
        addFindings("Unchanged findings", false, scan.findingsIn(State.UNCHANGED));
        addFindings("Findings that were not checked this time", false, scan.findingsIn(State.UNCHECKED));
        addFindings("Fixed findings", false, scan.findingsIn(State.FIXED));
        listedPerGroup = verbose ? Integer.MAX_VALUE : evenShare(groups());
    }

    List<Section> sections() {
        return sections;
    }

    List<Group> groups() {
        return sections.stream().flatMap(section -> section.groups().stream()).toList();
    }

    List<Finding> listed() {
        return groups().stream().flatMap(group -> listedOf(group).stream()).toList();
    }

    List<Finding> listedOf(Group group) {
        return group.findings()
                .subList(0, Math.min(listedPerGroup, group.findings().size()));
    }

    int leftOut() {
        return groups().stream()
                .mapToInt(group -> group.findings().size() - listedOf(group).size())
                .sum();
    }

    /** How many findings a group may list. Only the largest groups are cut, so that every symptom stays in sight. */
    private static int evenShare(List<Group> groups) {
        int[] sizes = groups.stream()
                .mapToInt(group -> group.findings().size())
                .sorted()
                .toArray();
        int room = MAX_LISTED;
        for (int at = 0; at < sizes.length; at++) {
            int share = room / (sizes.length - at);
            if (sizes[at] > share) {
                return Math.max(1, share);
            }
            room -= sizes[at];
        }
        return Integer.MAX_VALUE;
    }

    private static boolean hurts(ApiDiff api, ReportedChange reported) {
        return reported.change().isBreak() && !api.sparesConsumers(reported);
    }

    private void addFindings(String title, boolean gates, List<Finding> findings) {
        List<Group> groups = new ArrayList<>();
        Symptom.group(findings).forEach(symptom -> groups.add(Group.ofSymptom(nextId(), symptom)));
        add(title, gates, groups);
    }

    private void addChanges(String title, boolean gates, ApiDiff api, Predicate<ReportedChange> belongs) {
        List<Group> groups = new ArrayList<>();
        List<Change> unused = new ArrayList<>();
        IdentityHashMap<Change, ReportedChange> reportOf = new IdentityHashMap<>();
        for (ReportedChange reported : api.changes().stream().filter(belongs).toList()) {
            if (reported.uses().isEmpty()) {
                unused.add(reported.change());
                reportOf.put(reported.change(), reported);
            } else {
                groups.add(Group.ofUses(nextId(), reported));
            }
        }
        for (List<Change> alike : Breaks.alike(unused)) {
            groups.add(Group.ofChanges(
                    nextId(),
                    alike.stream()
                            .map(change -> Objects.requireNonNull(reportOf.get(change)))
                            .toList()));
        }
        groups.sort(Comparator.comparing(Group::severity));
        add(title, gates, groups);
    }

    private void add(String title, boolean gates, List<Group> groups) {
        if (!groups.isEmpty()) {
            sections.add(new Section(title, gates, groups));
        }
    }

    private String nextId() {
        groupCount++;
        return "group-" + groupCount;
    }
}
