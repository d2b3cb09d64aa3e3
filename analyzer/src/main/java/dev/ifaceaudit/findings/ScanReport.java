package dev.ifaceaudit.findings;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The outcome of a scan.
 *
 * @param jdk the feature release of the JDK that the code was linked against
 * @param findings worst first and fixed ones last, in an order that depends on nothing but the findings
 * @param ignored how many further findings the configuration took out
 * @param compared whether the findings were held against earlier ones, and so have states
 */
public record ScanReport(
        int jdk, OwnCode ownCode, Coverage coverage, List<Finding> findings, int ignored, boolean compared)
        implements Report {

    public ScanReport(int jdk, OwnCode ownCode, Coverage coverage, List<Finding> findings) {
        this(jdk, ownCode, coverage, findings, 0);
    }

    public ScanReport(int jdk, OwnCode ownCode, Coverage coverage, List<Finding> findings, int ignored) {
        this(jdk, ownCode, coverage, findings, ignored, false);
    }

    public ScanReport {
        findings = List.copyOf(findings);
    }

    /** Findings that stand for no one scan, as those of a baseline do. */
    public static ScanReport of(List<Finding> findings) {
        return new ScanReport(
                0, new OwnCode(List.of(), List.of(), false), new Coverage(0, 0, 0, 0, List.of()), findings);
    }

    @Override
    public ScanReport scan() {
        return this;
    }

    @Override
    public List<Item> items() {
        return findings.stream()
                .map(finding -> new Item(finding, false, finding.gates(), isLibraryNote(finding)))
                .toList();
    }

    @Override
    public ScanReport withLocations(UnaryOperator<Finding> replacement) {

        List<Finding> replaced = findings.stream().map(replacement).toList();
        return new ScanReport(jdk, ownCode, coverage, replaced, ignored, compared);
    }

    @Override
    public int count(Severity severity) {
        return (int) findings.stream()
                .filter(finding -> finding.severity() == severity && !finding.isGone())
                .count();
    }

    public List<Finding> findingsIn(State state) {
        return findings.stream().filter(finding -> finding.state() == state).toList();
    }

    /** The same scan, as part of a run that has passed over more. */
    public ScanReport alsoSkipping(List<Skipped> more) {
        Coverage wider = new Coverage(
                coverage.ownClasses(),
                coverage.libraryClasses(),
                coverage.partlyCheckedClasses(),
                coverage.uncheckedReferences(),
                Stream.concat(coverage.skipped().stream(), more.stream())
                        .distinct()
                        .toList(),
                coverage.observed());
        return new ScanReport(jdk, ownCode, wider, findings, ignored, compared);
    }

    /** The same scan with findings that have states. */
    public ScanReport comparedAs(List<Finding> withStates) {
        return new ScanReport(jdk, ownCode, coverage, withStates, ignored, true);
    }

    public boolean isLibraryNote(Finding finding) {
        return finding.severity() == Severity.NOTE
                && (finding.explanation().inLibrary()
                        || !(ownCode.holds(finding.subject())
                                || finding.problem().isObserved()));
    }
}
