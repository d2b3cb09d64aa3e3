package dev.ifaceaudit.baseline;

import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Observed;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Skipped;
import dev.ifaceaudit.findings.State;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a scan could not see that an earlier one could. A finding that vanishes there has not been fixed. */
final class BlindSpots {
    /** The packages and classes that some findings say are not to be had, and the classes that lack a supertype. */
    private static final class Gaps {
        private final Set<String> packages = new HashSet<>();
        private final Set<String> ownNeeds = new HashSet<>();
        private final Set<String> classes = new HashSet<>();
        private final Set<String> incomplete = new HashSet<>();

        Gaps(Stream<Finding> findings) {
            findings.filter(BlindSpots::isGap).forEach(this::add);
        }

        private void add(Finding gap) {
            String absent = classOf(gap.target());
            if (gap.is(Rule.MISSING_CLASS) || gap.is(Rule.UNREADABLE_CLASS)) {
                classes.add(absent);
            } else {
                packages.add(packageOf(absent));
            }
            if (gap.is(Rule.MISSING_DEPENDENCY) && !gap.explanation().inLibrary()) {
                ownNeeds.add(packageOf(absent));
            }
            if (gap.subject().member() == null && !gap.is(Rule.OPTIONAL_DEPENDENCY)) {
                incomplete.add(classOf(gap.subject()));
            }
        }

        boolean hide(Finding earlier) {
            String subject = classOf(earlier.subject());
            // Without the jar that own code calls, neither that jar's dependencies nor the ways into them are known.
            if (lacks(subject) || (earlier.explanation().inLibrary() && !ownNeeds.isEmpty())) {
                return true;
            }
            String target = classOf(earlier.target());
            // A want that is still the same would have been seen again.
            if (isGap(earlier)) {
                return earlier.is(Rule.MISSING_CLASS) && packages.contains(packageOf(target));
            }
            return lacks(target) || incomplete.contains(subject);
        }

        private boolean lacks(String className) {
            return !className.isEmpty() && (classes.contains(className) || packages.contains(packageOf(className)));
        }
    }

    private final Gaps all;
    private final Gaps fresh;
    private final List<Skipped> skipped;
    private final List<Skipped> newlySkipped;
    private final boolean lacksMoreInSilence;
    private final Set<String> ownPackages;
    private final Set<String> inputs;
    private final boolean hasNoNewInput;
    private final @Nullable Observed observed;

    BlindSpots(ScanReport before, ScanReport now) {
        Set<String> known = before.findings().stream().map(Finding::fingerprint).collect(Collectors.toSet());
        all = new Gaps(now.findings().stream());
        fresh = new Gaps(now.findings().stream().filter(finding -> !known.contains(finding.fingerprint())));
        Coverage then = before.coverage();
        Coverage coverage = now.coverage();
        skipped = coverage.skipped();
        observed = coverage.observed();
        newlySkipped = skipped.stream()
                .filter(entry -> !then.skipped().contains(entry))
                .toList();
        // The configuration may turn off or ignore the findings that would tell of a gap.
        lacksMoreInSilence = all.ownNeeds.isEmpty()
                && all.classes.isEmpty()
                && (coverage.partlyCheckedClasses() > then.partlyCheckedClasses()
                        || coverage.uncheckedReferences() > then.uncheckedReferences());
        ownPackages = now.ownCode().packages();
        inputs = stemsOf(now.ownCode());
        hasNoNewInput = stemsOf(before.ownCode()).containsAll(inputs);
    }

    boolean hide(Finding earlier) {
        if (earlier.problem().isObserved()) {
            return observed == null || observed.mayHaveMissed(earlier.problem());
        }
        // A gap that a report has already accepted is no reason to call such a finding fixed the next time.
        boolean again = earlier.state() == State.UNCHECKED;
        if ((again ? all : fresh).hide(earlier)) {
            return true;
        }
        if (earlier.explanation().inLibrary()) {
            return lacksMoreInSilence || !(again ? skipped : newlySkipped).isEmpty();
        }
        return (lacksMoreInSilence && earlier.problem().jvmError() != null) || wasLeftOut(earlier);
    }

    /** Whether own code was not among the inputs, as against deleted. Every module has a "classes", so only a jar's name tells. */
    private boolean wasLeftOut(Finding earlier) {
        Location subject = earlier.subject();
        if (subject.className() == null
                || earlier.is(Rule.BROKEN_SERVICE_PROVIDER)
                || earlier.is(Rule.UNREADABLE_CLASS)) {
            return false;
        }
        String origin = Objects.requireNonNullElse(subject.origin(), "");
        boolean isInput = inputs.contains(JarName.stemOf(origin));
        if (ownPackages.isEmpty()) {
            return !isInput && hasNoNewInput;
        }
        return !ownPackages.contains(packageOf(subject.className())) && !(isInput && origin.matches(".*\\.[jwa]ar"));
    }

    private static boolean isGap(Finding finding) {
        return Stream.of(Rule.MISSING_DEPENDENCY, Rule.OPTIONAL_DEPENDENCY, Rule.MISSING_CLASS, Rule.UNREADABLE_CLASS)
                .anyMatch(finding::is);
    }

    private static Set<String> stemsOf(OwnCode own) {
        return own.origins().stream().map(JarName::stemOf).collect(Collectors.toSet());
    }

    private static String classOf(@Nullable Location place) {
        return place == null ? "" : Objects.requireNonNullElse(place.className(), "");
    }

    private static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }
}
