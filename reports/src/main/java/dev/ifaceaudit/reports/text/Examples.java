package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.JavaNotation;
import dev.ifaceaudit.reports.wording.ObservedWords;
import dev.ifaceaudit.reports.wording.Symptom;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The evidence for a symptom: a few findings with different targets in full, and the other targets by name. */
final class Examples {
    private static final int MAX_IN_FULL = 3;
    private static final int IN_FULL_BEFORE_A_LIST = 2;
    private static final int MAX_OTHER_SUBJECTS = 2;
    private static final int MAX_OTHER_TARGETS = 8;

    private Examples() {}

    static void write(Symptom symptom, Page page) {
        List<List<Finding>> targets = byTarget(symptom);
        int inFull = targets.size() <= MAX_IN_FULL ? targets.size() : IN_FULL_BEFORE_A_LIST;
        for (List<Finding> sameTarget : targets.subList(0, inFull)) {
            writeOne(sameTarget.get(0), page);
            Set<String> subjects = new LinkedHashSet<>();
            for (Finding other : sameTarget.subList(1, sameTarget.size())) {
                subjects.add(JavaNotation.withoutLongParameters(JavaNotation.brief(other.subject())));
            }
            if (!subjects.isEmpty()) {
                page.wrapped("    also in ", Counts.firstOf(subjects, MAX_OTHER_SUBJECTS));
            }
        }
        Set<String> names = new LinkedHashSet<>();
        for (List<Finding> sameTarget : targets.subList(inFull, targets.size())) {
            Location target = targetOf(sameTarget.get(0));
            names.add(target.member() == null ? JavaNotation.qualified(target) : JavaNotation.brief(target));
        }
        if (!names.isEmpty()) {
            page.wrapped("  likewise for ", Counts.firstOf(names, MAX_OTHER_TARGETS));
        }
    }

    static void writeOne(Finding finding, Page page) {
        page.line("  " + finding.message());
        writeSource(finding.subject(), page);
        ObservedWords.occasion(finding).ifPresent(occasion -> page.line("    seen " + occasion));
    }

    static void writeSource(Location place, Page page) {
        String file = JavaNotation.fileAndLine(place);
        if (file != null) {
            page.line("    at " + file);
        }
    }

    /** The lead comes first, since the chain of calls that follows is its own. */
    private static List<List<Finding>> byTarget(Symptom symptom) {
        Map<String, List<Finding>> groups = new LinkedHashMap<>();
        for (Finding finding : symptom.withLeadFirst()) {
            groups.computeIfAbsent(JavaNotation.qualified(targetOf(finding)), unused -> new ArrayList<>())
                    .add(finding);
        }
        return List.copyOf(groups.values());
    }

    /** A finding without a target, such as a damaged class, is about its subject. */
    private static Location targetOf(Finding finding) {
        Location target = finding.target();
        return target == null || target.className() == null ? finding.subject() : target;
    }
}
