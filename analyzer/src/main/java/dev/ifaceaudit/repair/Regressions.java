package dev.ifaceaudit.repair;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Fingerprints;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds the scan of an edited build against an earlier one. A search finds the blind spots of its judge, so more counts
 * against a candidate than would fail a scan.
 */
final class Regressions {
    private final Map<List<String>, Severity> known = new HashMap<>();
    private final Set<List<?>> warnings = new HashSet<>();
    private final Set<String> absent;
    private final Set<String> reachedAndAbsent;

    Regressions(ScanReport before) {
        // The worst come first.
        faultsOf(before).forEach(fault -> placesOf(fault).forEach(place -> known.putIfAbsent(place, fault.severity())));
        faultsOf(before)
                .filter(fault -> fault.severity() == Severity.WARNING)
                .flatMap(Regressions::kindsOf)
                .forEach(warnings::add);
        faultsOf(before).map(Regressions::betweenJars).forEach(warnings::add);
        absent = wantsOf(before, false).map(Regressions::packageOf).collect(Collectors.toSet());
        reachedAndAbsent = wantsOf(before, true).map(Regressions::packageOf).collect(Collectors.toSet());
    }

    /**
     * The first new error or linkage warning of any module. After a step back or a removal, so does an absent package
     * count that the program now gets to: an old release may well expect what is no longer there. A new major
     * version may likewise expect what its container provides.
     */
    Optional<Finding> in(Trial after) {
        boolean vouchedFor = after.routes().stream().allMatch(Route::isVouchedFor);
        boolean stepsBack =
                after.isDowngrade() || after.build().edits().stream().anyMatch(Edit::removes);
        boolean loses = stepsBack && !vouchedFor;
        return newFaultIn(after.report())
                .or(() -> loses
                        ? reachedBeyond(reachedAndAbsent, after.report())
                        : doubtIn(after.report()).filter(want -> after.isNewMajor()));
    }

    Optional<Finding> newFaultIn(ScanReport after) {
        return faultsOf(after).filter(this::isNew).findFirst();
    }

    /** An absent package that nothing used before. In a small upgrade that is most often a new optional feature. */
    Optional<Finding> doubtIn(ScanReport after) {
        return reachedBeyond(absent, after);
    }

    private static Optional<Finding> reachedBeyond(Set<String> packages, ScanReport report) {
        return wantsOf(report, true)
                .filter(want -> !packages.contains(packageOf(want)))
                .findFirst();
    }

    /** Those of the errors that are still there, if only as warnings, or are gone only because their whole package is. */
    List<Finding> unmended(List<Finding> errors, ScanReport after) {
        Set<List<String>> left = faultsOf(after).flatMap(Regressions::placesOf).collect(Collectors.toSet());
        Set<String> vanished = new HashSet<>();
        after.findings().stream()
                .filter(note -> note.is(Rule.OPTIONAL_DEPENDENCY) && !note.isGone())
                .filter(note -> !absent.contains(packageOf(note)))
                .forEach(note -> vanished.add(packageOf(note)));
        return errors.stream()
                .filter(error -> placesOf(error).anyMatch(left::contains) || vanished.contains(packageOf(error)))
                .toList();
    }

    boolean isNew(Finding fault) {
        if (fault.severity() == Severity.WARNING
                && (warnings.contains(betweenJars(fault)) || kindsOf(fault).allMatch(warnings::contains))) {
            return false;
        }
        return placesOf(fault)
                .map(known::get)
                .anyMatch(earlier -> earlier == null || !earlier.isAtLeast(fault.severity()));
    }

    /** A scan gives a fault at its worst, so the mending of one module may uncover the warning that another had. */
    private static List<?> betweenJars(Finding fault) {
        return List.of(
                Fingerprints.identityOf(fault.problem()),
                fault.problem().artifacts().toList());
    }

    /** Not its fingerprint: those count off equal faults, so the mending of one module renumbers the faults of another. */
    private static Stream<List<String>> placesOf(Finding fault) {
        List<String> modules = fault.explanation().modules();
        String identity = Fingerprints.identityOf(fault.problem());
        return (modules.isEmpty() ? Stream.of("") : modules.stream()).map(module -> List.of(module, identity));
    }

    /** Another release may have the same want in another method or lambda of the class, and that is no new warning. */
    private static Stream<List<?>> kindsOf(Finding warning) {
        Location target = warning.target();
        String wanted = warning.is(Rule.MISSING_DEPENDENCY) || target == null ? packageOf(warning) : target.symbol();
        String user = String.valueOf(warning.subject().className()).split("\\$", 2)[0];
        return warning.explanation().modules().stream().map(module -> List.of(module, warning.rule(), user, wanted));
    }

    private static Stream<Finding> faultsOf(ScanReport report) {
        return report.findings().stream()
                .filter(finding -> !finding.isGone())
                .filter(finding -> finding.severity() == Severity.ERROR
                        || (finding.severity() == Severity.WARNING && finding.jvmError() != null));
    }

    private static Stream<Finding> wantsOf(ScanReport report, boolean reached) {
        return report.findings().stream()
                .filter(finding -> !finding.isGone())
                .filter(finding -> finding.is(Rule.MISSING_DEPENDENCY)
                        || (finding.is(Rule.OPTIONAL_DEPENDENCY)
                                && !(reached && finding.explanation().chain().isEmpty())));
    }

    private static String packageOf(Finding finding) {
        Location target = finding.target();
        String name = target == null ? "" : Objects.requireNonNullElse(target.className(), "");
        return name.substring(0, name.lastIndexOf('.') + 1);
    }
}
