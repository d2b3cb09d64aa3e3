package dev.ifaceaudit.scan;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Suppressions;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Fingerprints;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.observed.Observations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * The findings that are left once the configuration has had its say, in their order and with their fingerprints.
 *
 * @param ignored how many findings the {@code ignore:} entries took out
 */
record ConfiguredFindings(List<Finding> findings, int ignored) {
    static ConfiguredFindings of(
            List<Problem> found,
            Observations observations,
            Configuration configuration,
            Function<Location, String> enclosing) {
        List<Problem> all = configuration.rules().apply(ModulePrograms.join(found, observations.problems()));
        if (configuration.ignores().isEmpty()) {
            return new ConfiguredFindings(Fingerprints.assign(all, enclosing), 0);
        }
        // Fingerprints come first: equal findings are counted off, and ignoring one must not rename the next.
        Suppressions suppressions = new Suppressions(configuration.ignores());
        List<Finding> kept = new ArrayList<>(Fingerprints.assign(all, enclosing));
        kept.removeIf(finding -> suppressions.covers(finding.problem()));
        int ignored = all.size() - kept.size();
        List<Problem> unused = suppressions.unused(id -> Rule.byId(id)
                .filter(rule -> !rule.needsAgent() || observations.areComplete())
                .filter(rule -> !rule.needsReleases())
                .isPresent());
        kept.addAll(Fingerprints.assign(configuration.rules().apply(unused)));
        kept.sort(Comparator.comparing(Finding::severity));
        return new ConfiguredFindings(kept, ignored);
    }
}
