package dev.ifaceaudit.baseline;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Suppressions;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Fingerprints;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Applies what a team has accepted, by {@code ignore:} entries or a baseline, during one diff. For one thread. */
public final class Acceptance {
    private final Configuration configuration;
    private final Suppressions suppressions;
    private final Baseline baseline;
    private int ignoredFindings;

    public Acceptance(Configuration configuration, Baseline baseline) {
        this.configuration = configuration;
        this.suppressions = new Suppressions(configuration.ignores());
        this.baseline = baseline;
    }

    /** Takes findings that have states. */
    public List<Finding> findings(List<Finding> compared) {
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : compared) {
            if (!suppressions.covers(finding.problem())) {
                kept.add(baseline.accept(finding));
            } else if (!finding.isGone()) {
                ignoredFindings++;
            }
        }
        return kept;
    }

    /** An entry may name the change itself, or a place in a consumer that meets it. */
    public List<ReportedChange> changes(List<Change> changes, Map<Change, List<Finding>> uses) {
        List<ReportedChange> kept = new ArrayList<>();
        for (Change change : changes) {
            Location related = change.related() == null ? null : Location.ofClass(change.related(), null);
            if (!suppressions.covers(change.kind().id(), change.subject(), related)) {
                List<Finding> places = new ArrayList<>(uses.getOrDefault(change, List.of()));
                places.removeIf(place -> suppressions.covers(place.problem()));
                Severity felt =
                        places.isEmpty() ? change.severity() : places.get(0).severity();
                kept.add(new ReportedChange(change, baseline.stateOf(change.fingerprint(), felt), places));
            }
        }
        return kept;
    }

    /** Takes what is wrong with the diff itself, and so with neither side. */
    public List<Finding> problems(List<Problem> problems) {
        return findings(Fingerprints.assign(configuration.rules().apply(problems)).stream()
                .map(finding -> finding.withState(State.NEW))
                .toList());
    }

    /** Notes on the entries that have matched nothing; to be asked last. */
    public List<Finding> unusedEntries() {
        List<Finding> notes = Fingerprints.assign(configuration
                .rules()
                .apply(suppressions.unused(
                        id -> Rule.byId(id).filter(Rule::needsAgent).isEmpty())));
        return notes.stream()
                .map(note -> baseline.accept(note.withState(State.NEW)))
                .toList();
    }

    public ScanReport report(ScanReport scan, List<Finding> findings) {
        List<Finding> sorted = new ArrayList<>(findings);
        sorted.sort(Comparator.comparing(Finding::isGone).thenComparing(Finding::severity));
        return new ScanReport(
                scan.jdk(), scan.ownCode(), scan.coverage(), sorted, scan.ignored() + ignoredFindings, true);
    }
}
