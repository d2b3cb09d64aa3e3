package dev.ifaceaudit.repair;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds the scan of an edited build against an earlier one. A search finds the blind spots of its judge, so more counts
 * against a candidate than would fail a scan.
 */
final class Harm {
    private final Map<String, Finding> known = new HashMap<>();
    private final Set<String> absent;
    private final Set<String> reachedAndAbsent;

    Harm(ScanReport before) {
        faultsOf(before).forEach(fault -> known.put(fault.fingerprint(), fault));
        absent = absentPackages(before, false);
        reachedAndAbsent = absentPackages(before, true);
    }

    /** Whether there is a new error or linkage warning in any module, or the program gets to a package that it lacks. */
    boolean isIn(ScanReport after) {
        return faultsOf(after).anyMatch(this::isNew) || !reachedAndAbsent.containsAll(absentPackages(after, true));
    }

    /** Those of the errors that are still there, if only as warnings, or are gone only because their whole package is. */
    List<Finding> unmended(List<Finding> errors, ScanReport after) {
        Set<String> left = faultsOf(after).map(Finding::fingerprint).collect(Collectors.toSet());
        Set<String> vanished = new HashSet<>();
        after.findings().stream()
                .filter(note -> note.is(Rule.OPTIONAL_DEPENDENCY) && !note.isGone())
                .filter(note -> !absent.contains(packageOf(note)))
                .forEach(note -> vanished.add(packageOf(note)));
        return errors.stream()
                .filter(error -> left.contains(error.fingerprint()) || vanished.contains(packageOf(error)))
                .toList();
    }

    boolean isNew(Finding fault) {
        Finding earlier = known.get(fault.fingerprint());
        return earlier == null
                || !earlier.severity().isAtLeast(fault.severity())
                || (earlier.severity() == fault.severity()
                        && !earlier.explanation().modules().containsAll(fault.explanation().modules()));
    }

    private static Stream<Finding> faultsOf(ScanReport report) {
        return report.findings().stream()
                .filter(finding -> !finding.isGone())
                .filter(finding -> finding.severity() == Severity.ERROR
                        || (finding.severity() == Severity.WARNING && finding.jvmError() != null));
    }

    private static Set<String> absentPackages(ScanReport report, boolean reached) {
        return report.findings().stream()
                .filter(finding -> !finding.isGone())
                .filter(finding -> finding.is(Rule.MISSING_DEPENDENCY)
                        || (finding.is(Rule.OPTIONAL_DEPENDENCY)
                                && !(reached && finding.explanation().chain().isEmpty())))
                .map(Harm::packageOf)
                .collect(Collectors.toSet());
    }

    private static String packageOf(Finding finding) {
        Location target = finding.target();
        String name = target == null ? "" : Objects.requireNonNullElse(target.className(), "");
        return name.substring(0, name.lastIndexOf('.') + 1);
    }
}
