package dev.ifaceaudit.baseline;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Fingerprints;
import dev.ifaceaudit.findings.ScanReport;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A baseline of a whole build, for a scan of some of its modules. */
public final class SharedBaseline {
    /** How far equal findings of different modules are taken to be counted off. */
    private static final int MAX_NAMESAKES = 500;

    private final ScanReport before;

    public SharedBaseline(ScanReport before) {
        this.before = before;
    }

    /** Every entry accepts, as in a scan of the whole build, but only those of these modules can be gone. */
    public ScanReport applyTo(ScanReport scan, List<String> modules, Configuration configuration) {
        Set<String> packages = scan.ownCode().packages();
        List<Finding> ours = before.findings().stream()
                .filter(entry -> isOf(entry, modules, packages))
                .toList();
        ScanReport compared = new Baseline(before).applyTo(scan.comparedAs(renumbered(scan, ours)), configuration);
        return compared.comparedAs(compared.findings().stream()
                .filter(finding -> !finding.isGone() || isOf(finding, modules, packages))
                .toList());
    }

    /** An entry that names no module, as of a scan of a class path, is placed by its package, if it is in own code. */
    static boolean isOf(Finding entry, Collection<String> modules, Set<String> ownPackages) {
        if (!entry.explanation().modules().isEmpty()) {
            return !Collections.disjoint(entry.explanation().modules(), modules);
        }
        String name = entry.subject().className();
        return name != null
                && !entry.explanation().inLibrary()
                && ownPackages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    }

    /**
     * Equal findings are counted off through the whole build. So the first of a module may be the build's second, and
     * then takes that fingerprint.
     */
    private static List<Finding> renumbered(ScanReport scan, List<Finding> entries) {
        Set<String> found = fingerprintsOf(scan.findings());
        Set<String> entered = fingerprintsOf(entries);
        List<Finding> unmet = new ArrayList<>(entries);
        unmet.removeIf(entry -> found.contains(entry.fingerprint()));
        List<Finding> findings = new ArrayList<>(scan.findings());
        findings.replaceAll(finding -> entered.contains(finding.fingerprint()) ? finding : claim(finding, unmet));
        return findings;
    }

    private static Finding claim(Finding finding, List<Finding> unmet) {
        for (int i = 0; i < unmet.size(); i++) {
            if (isNamesake(unmet.get(i), finding)) {
                Finding entry = unmet.remove(i);
                return new Finding(finding.problem(), entry.fingerprint(), entry.strictFingerprint(), null);
            }
        }
        return finding;
    }

    private static boolean isNamesake(Finding entry, Finding finding) {
        if (!entry.rule().equals(finding.rule())
                || entry.severity() != finding.severity()
                || !Objects.equals(
                        entry.subject().className(), finding.subject().className())) {
            return false;
        }
        String identity = Fingerprints.identityOf(finding.problem());
        Fingerprints counter = new Fingerprints();
        return IntStream.range(0, MAX_NAMESAKES)
                .anyMatch(unused -> counter.next(identity).equals(entry.fingerprint()));
    }

    static Set<String> fingerprintsOf(Collection<Finding> findings) {
        return findings.stream().map(Finding::fingerprint).collect(Collectors.toSet());
    }
}
