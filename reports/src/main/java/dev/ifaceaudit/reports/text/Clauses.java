package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.JavaNotation;
import dev.ifaceaudit.reports.wording.Symptom;
import dev.ifaceaudit.wording.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The evidence for broken contracts: each failed line with its first classes in full, and the rest by name. */
final class Clauses {
    private static final int MAX_CLAUSES = 12;
    private static final int MAX_IN_FULL = 2;
    private static final int MAX_NAMED = 6;

    private Clauses() {}

    static void write(Symptom symptom, Page page) {
        Map<String, List<Finding>> byClause = new LinkedHashMap<>();
        for (Finding finding : symptom.findings()) {
            byClause.computeIfAbsent(keyOf(finding), key -> new ArrayList<>()).add(finding);
        }
        byClause.values().stream().limit(MAX_CLAUSES).forEach(findings -> {
            findings.stream().limit(MAX_IN_FULL).forEach(finding -> Examples.writeOne(finding, page));
            List<String> others = findings.stream()
                    .skip(MAX_IN_FULL)
                    .map(finding -> JavaNotation.brief(finding.subject()))
                    .toList();
            if (!others.isEmpty()) {
                page.wrapped("    also in ", Counts.firstOf(others, MAX_NAMED));
            }
        });
        if (byClause.size() > MAX_CLAUSES) {
            page.line("  and " + Counts.of(byClause.size() - MAX_CLAUSES, "more line") + ", which "
                    + page.nameOf(Option.VERBOSE) + " lists");
        }
    }

    /** Many methods promise {@code result != null}, and a breach of one is no further case of another's. */
    private static String keyOf(Finding finding) {
        Explanation.Clause clause = finding.explanation().clause();
        Location target = finding.problem().isObserved() ? finding.target() : null;
        return clause.contract() + " " + clause.line() + (target == null ? "" : " " + JavaNotation.qualified(target));
    }
}
