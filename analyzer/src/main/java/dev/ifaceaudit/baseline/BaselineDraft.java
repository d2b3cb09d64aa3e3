package dev.ifaceaudit.baseline;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Fingerprints;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gathers the scans of a build's modules, in any order, into the baseline that one scan of them all would give. For one
 * thread.
 */
public final class BaselineDraft {
    private final Set<String> modules = new HashSet<>();
    private final Set<String> packages = new HashSet<>();
    private final List<ScanReport> scans = new ArrayList<>();
    private final List<Finding> unchecked = new ArrayList<>();
    private boolean withNotes;

    /** Returns how many findings that accepts. A module that comes a second time starts a new draft. */
    public int add(ScanReport scan, List<String> names, boolean notesGate) {
        if (!Collections.disjoint(modules, names)) {
            Stream.of(modules, packages, scans, unchecked).forEach(Collection::clear);
            withNotes = false;
        }
        modules.addAll(names);
        packages.addAll(scan.ownCode().packages());
        withNotes |= notesGate;
        scans.add(scan);
        for (Finding entry : scan.findingsIn(State.UNCHECKED)) {
            unchecked.add(in(entry, entry.explanation().modules().stream().filter(names::contains)));
        }
        return (int) currentIn(scan).filter(this::isWritten).count();
    }

    /** The entries of a stored baseline, with those of this draft's modules replaced. */
    public ScanReport over(List<Finding> stored) {
        List<Finding> all = new ArrayList<>(countedOff());
        all.addAll(unchecked);
        all.removeIf(finding -> !isWritten(finding));
        for (Finding entry : stored) {
            Finding ofOthers =
                    in(entry, entry.explanation().modules().stream().filter(name -> !modules.contains(name)));
            if (!SharedBaseline.isOf(entry, modules, packages)
                    || !ofOthers.explanation().modules().isEmpty()) {
                all.add(ofOthers);
            }
        }
        return ScanReport.of(merged(all, Finding::fingerprint));
    }

    private static Stream<Finding> currentIn(ScanReport scan) {
        return scan.findings().stream().filter(finding -> !finding.isGone());
    }

    private boolean isWritten(Finding finding) {
        return withNotes || finding.severity() != Severity.NOTE;
    }

    /** A fault between other files is another finding, though each module's scan gave it the same fingerprint. */
    private List<Finding> countedOff() {
        // One scan of them all starts with the modules that use most others. Notes count too, written or not.
        List<Finding> found = scans.stream()
                .sorted(Comparator.comparingInt(
                        scan -> -scan.ownCode().artifacts().size()))
                .flatMap(BaselineDraft::currentIn)
                .toList();
        return merged(
                        found,
                        finding -> List.of(
                                finding.fingerprint(),
                                finding.problem()
                                        .artifacts()
                                        .map(Artifact::file)
                                        .toList()))
                .stream()
                .collect(Collectors.groupingBy(finding -> Fingerprints.identityOf(finding.problem())))
                .values()
                .stream()
                .flatMap(BaselineDraft::toldApart)
                .toList();
    }

    private static Stream<Finding> toldApart(List<Finding> namesakes) {
        if (SharedBaseline.fingerprintsOf(namesakes).size() == namesakes.size()) {
            return namesakes.stream();
        }
        List<Finding> anew =
                Fingerprints.assign(namesakes.stream().map(Finding::problem).toList());
        // That of a lambda or an anonymous class takes the code around it, which is no longer at hand.
        boolean staysStrict = anew.stream()
                .map(Finding::strictFingerprint)
                .toList()
                .containsAll(namesakes.stream().map(Finding::strictFingerprint).toList());
        return anew.stream()
                .map(finding -> staysStrict ? finding : new Finding(finding.problem(), finding.fingerprint()));
    }

    /** Each at its worst, with the modules in which it is that bad. */
    private static List<Finding> merged(List<Finding> findings, Function<Finding, Object> key) {
        Map<Object, Finding> byKey = new LinkedHashMap<>();
        for (Finding finding : findings) {
            byKey.merge(key.apply(finding), finding, (first, second) -> {
                if (first.severity() != second.severity()) {
                    return first.severity().isAtLeast(second.severity()) ? first : second;
                }
                return in(first, Stream.of(first, second).flatMap(one -> one.explanation().modules().stream()));
            });
        }
        return List.copyOf(byKey.values());
    }

    private static Finding in(Finding finding, Stream<String> names) {
        return finding.with(finding.problem()
                .with(finding.explanation().inModules(names.distinct().toList())));
    }
}
