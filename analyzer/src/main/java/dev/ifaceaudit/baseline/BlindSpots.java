package dev.ifaceaudit.baseline;

import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.State;
import java.util.HashSet;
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
    private final Set<String> unreadJars = new HashSet<>();
    private final boolean skipsMore;
    private final boolean lacksMoreInSilence;

    BlindSpots(ScanReport before, ScanReport now) {
        Set<String> known = before.findings().stream().map(Finding::fingerprint).collect(Collectors.toSet());
        all = new Gaps(now.findings().stream());
        fresh = new Gaps(now.findings().stream().filter(finding -> !known.contains(finding.fingerprint())));
        Coverage then = before.coverage();
        Coverage coverage = now.coverage();
        skipsMore = !then.skipped().containsAll(coverage.skipped());
        // The configuration may turn off or ignore the findings that would tell of a gap.
        lacksMoreInSilence = all.ownNeeds.isEmpty()
                && all.classes.isEmpty()
                && (coverage.partlyCheckedClasses() > then.partlyCheckedClasses()
                        || coverage.uncheckedReferences() > then.uncheckedReferences());
        // Fewer inputs, as against inputs by other names.
        Set<String> inputs = stemsOf(now.ownCode());
        if (stemsOf(before.ownCode()).containsAll(inputs)) {
            stemsOf(before.ownCode()).stream()
                    .filter(stem -> !inputs.contains(stem))
                    .forEach(unreadJars::add);
        }
        coverage.skipped().stream()
                .filter(skipped -> !then.skipped().contains(skipped))
                .forEach(
                        skipped -> unreadJars.add(JarName.stemOf(skipped.entry().replaceAll(".*[/\\\\](?=.)|/$", ""))));
    }

    boolean hide(Finding earlier) {
        // A gap that a report has already accepted is no reason to call such a finding fixed the next time.
        Gaps gaps = earlier.state() == State.UNCHECKED ? all : fresh;
        boolean inLibrary = earlier.explanation().inLibrary();
        return gaps.hide(earlier)
                || (skipsMore && inLibrary)
                || (lacksMoreInSilence && (inLibrary || earlier.explanation().conflictsWith() != null))
                || earlier.problem().artifacts().anyMatch(jar -> unreadJars.contains(JarName.stemOf(jar.name())));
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
        return className.substring(0, className.lastIndexOf('.') + 1);
    }
}
