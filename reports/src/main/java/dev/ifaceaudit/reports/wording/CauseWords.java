package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.Causes;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.wording.Terms;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** How every format speaks of a cause. */
public final class CauseWords {
    private CauseWords() {}

    /** Those that gate, and say more than the heading of their one symptom would. */
    public static List<Causes.Entry> worthTelling(Report report) {
        return new Causes(report.scan().findings())
                .gating().stream()
                        .filter(entry -> !entry.cause().reasons().isEmpty()
                                || Symptom.group(entry.errors()).size() > 1)
                        .toList();
    }

    /** Whether an error is about a jar that Maven resolved. */
    public static boolean mayBeRepaired(Report report) {
        return report.scan().findings().stream()
                .anyMatch(finding -> finding.gates()
                        && finding.severity() == Severity.ERROR
                        && finding.jvmError() != null
                        && !(finding.explanation().dependencyChains().isEmpty()
                                && finding.explanation().modules().isEmpty()));
    }

    /** The findings that none of the causes has. */
    public static List<Finding> beyond(List<Causes.Entry> causes, List<Finding> findings) {
        Set<Finding> told = Collections.newSetFromMap(new IdentityHashMap<>());
        causes.forEach(entry -> told.addAll(entry.errors()));
        return findings.stream().filter(finding -> !told.contains(finding)).toList();
    }

    public static String headline(Causes.Entry entry) {
        return entry.cause().artifact() + " accounts for "
                + Counts.of(entry.errors().size(), "error");
    }

    public static List<String> advice(Causes.Entry entry, Terms terms) {
        return entry.advice().stream().map(phrase -> phrase.in(terms)).toList();
    }
}
