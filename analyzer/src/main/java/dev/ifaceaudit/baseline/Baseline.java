package dev.ifaceaudit.baseline;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Suppressions;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Findings or changes that were there before. They are told by their fingerprints alone. */
public final class Baseline {
    private final List<Finding> known;
    private final Map<String, Severity> severities = new HashMap<>();

    public Baseline(List<Finding> known) {
        this.known = List.copyOf(known);
        known.forEach(finding -> severities.putIfAbsent(finding.fingerprint(), finding.severity()));
    }

    /** To accept a note is not to accept the error that it may become. */
    State stateOf(String fingerprint, Severity severity) {
        Severity before = severities.get(fingerprint);
        return before != null && before.isAtLeast(severity) ? State.UNCHANGED : State.NEW;
    }

    /** The scan with states. A finding that only the configuration has since taken out is not called fixed. */
    public ScanReport applyTo(ScanReport scan, Configuration configuration) {
        Suppressions suppressions = new Suppressions(configuration.ignores());
        List<Finding> findings = compare(scan.findings());
        findings.removeIf(finding -> finding.state() == State.FIXED
                && (suppressions.covers(finding.problem())
                        || Rule.byId(finding.rule())
                                .filter(configuration.rules()::isOff)
                                .isPresent()));
        return scan.comparedAs(findings);
    }

    /** The current findings with their states, then the fixed ones. */
    public List<Finding> compare(List<Finding> current) {
        List<Finding> findings = new ArrayList<>();
        Set<String> present = new HashSet<>();
        for (Finding finding : current) {
            findings.add(finding.withState(stateOf(finding.fingerprint(), finding.severity())));
            present.add(finding.fingerprint());
        }
        for (Finding finding : known) {
            if (!present.contains(finding.fingerprint())) {
                findings.add(finding.withState(State.FIXED));
            }
        }
        return findings;
    }

    /** For a finding that has a state from another comparison: a new one that is known here is unchanged. */
    Finding accept(Finding finding) {
        return finding.state() == State.NEW
                ? finding.withState(stateOf(finding.fingerprint(), finding.severity()))
                : finding;
    }
}
