package dev.ifaceaudit.baseline;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Suppressions;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.findings.StoredReport;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Findings or changes that were there before. They are told by their fingerprints alone. */
public final class Baseline {
    public static final Baseline NONE = new Baseline(ScanReport.of(List.of()));

    private final ScanReport before;
    private final List<Finding> known;
    private final Map<String, Finding> byFingerprint = new HashMap<>();

    /** By the strict fingerprint, or by the plain one for those that have no other. */
    private final Map<String, Finding> byStrictest = new HashMap<>();

    public Baseline(ScanReport before) {
        this(before, before.findings());
    }

    /** With the changes of a stored diff too. */
    public Baseline(StoredReport before) {
        this(before.scan(), before.findingsAndChanges());
    }

    private Baseline(ScanReport before, List<Finding> known) {
        this.before = before;
        this.known = known;
        for (Finding finding : known) {
            byFingerprint.putIfAbsent(finding.fingerprint(), finding);
            byStrictest.putIfAbsent(
                    Objects.requireNonNullElse(finding.strictFingerprint(), finding.fingerprint()), finding);
        }
    }

    /** The scan with states. A finding that only the configuration has since taken out is not called fixed. */
    public ScanReport applyTo(ScanReport scan, Configuration configuration) {
        Suppressions suppressions = new Suppressions(configuration.ignores());
        List<Finding> findings = compare(scan, scan.findings());
        findings.removeIf(finding -> finding.isGone()
                && (suppressions.covers(finding.problem())
                        || Rule.byId(finding.rule())
                                .filter(configuration.rules()::isOff)
                                .isPresent()));
        return scan.comparedAs(findings);
    }

    /** The current findings of a scan with their states, then those that are gone. */
    public List<Finding> compare(ScanReport scan, List<Finding> current) {
        List<Finding> findings = new ArrayList<>();
        Set<@Nullable Finding> met = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Finding finding : current) {
            Finding earlier = counterpartOf(finding);
            findings.add(finding.withState(stateBeside(earlier, finding.severity())));
            met.add(earlier);
        }
        BlindSpots blindSpots = new BlindSpots(before, scan);
        for (Finding finding : known) {
            if (!met.contains(counterpartOf(finding))) {
                findings.add(finding.withState(blindSpots.hide(finding) ? State.UNCHECKED : State.FIXED));
            }
        }
        return findings;
    }

    State stateOf(String fingerprint, Severity severity) {
        return stateBeside(byFingerprint.get(fingerprint), severity);
    }

    /** For a finding that has a state from another comparison: a new one that is known here is unchanged. */
    Finding accept(Finding finding) {
        return finding.state() == State.NEW
                ? finding.withState(stateBeside(counterpartOf(finding), finding.severity()))
                : finding;
    }

    /** The strict fingerprint decides where both have one. */
    private @Nullable Finding counterpartOf(Finding finding) {
        String strict = finding.strictFingerprint();
        return strict == null
                ? byFingerprint.get(finding.fingerprint())
                : byStrictest.getOrDefault(strict, byStrictest.get(finding.fingerprint()));
    }

    /** To accept a note is not to accept the error that it may become. */
    private static State stateBeside(@Nullable Finding earlier, Severity severity) {
        return earlier != null && earlier.severity().isAtLeast(severity) ? State.UNCHANGED : State.NEW;
    }
}
