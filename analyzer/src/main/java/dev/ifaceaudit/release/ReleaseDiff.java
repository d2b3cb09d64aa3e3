package dev.ifaceaudit.release;

import dev.ifaceaudit.baseline.Acceptance;
import dev.ifaceaudit.baseline.Baseline;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.release.DiffRequest.Client;
import dev.ifaceaudit.release.Sides.Pair;
import dev.ifaceaudit.release.changes.ApiComparison;
import dev.ifaceaudit.release.changes.ExclusionCheck;
import dev.ifaceaudit.release.impact.ConsumerImpact;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** The diff of two releases, from files to findings and changes. */
public final class ReleaseDiff {
    private record Results(ApiChanges api, ScanReport before, ScanReport after) {}

    private ReleaseDiff() {}

    /**
     * Compares, with the notices and exceptions of {@link Workspace#open}. Where there are consumers, the findings are
     * theirs and not the releases' own: a fault within the library matters only if a consumer reaches it.
     */
    public static DiffReport run(DiffRequest request, Consumer<String> notices) {
        try (Sides sides = new Sides(request, notices)) {
            boolean consumed = !request.consumers().isEmpty();
            Pair<Workspace> releases = sides.openReleases();
            Pair<Workspace> audited = consumed ? sides.openConsumers(releases) : releases;
            Results results = examine(request, releases, audited);

            Acceptance acceptance = new Acceptance(request.common().configuration(), request.accepted());
            List<Finding> findings = new Baseline(results.before())
                    .compare(results.after(), results.after().findings());
            Consumers each = new Consumers();
            if (consumed) {
                ConsumerImpact impact = ConsumerImpact.of(
                        audited.before().linker(), results.api().changes(), findings);
                List<Client> clients = request.clientsOf(request.before());
                if (clients.size() == 1) {
                    each.add(clients.get(0).name(), results.after().ownCode(), impact);
                } else {
                    judgeEach(request, sides, releases, audited, results.api(), each);
                }
                findings = each.findingsBeside(impact.otherFindings());
            }
            List<Finding> kept = new ArrayList<>(acceptance.findings(gatingOnDamage(findings, audited.before())));
            Parts parts = new Parts(request, releases);
            Deprecations deprecations =
                    new Deprecations(releases.before().semantics().generics());
            List<ReportedChange> changes = acceptance.changes(results.api().changes(), each.uses()).stream()
                    .map(it -> new ReportedChange(
                            it.change(),
                            it.state(),
                            it.uses(),
                            parts.artifactOf(it.change()),
                            deprecations.preceded(it.change())))
                    .toList();
            kept.addAll(acceptance.problems(ExclusionCheck.problems(
                    releases.before().semantics().generics(),
                    releases.after().semantics().generics(),
                    request.common().configuration().api(),
                    results.api())));
            kept.addAll(acceptance.unusedEntries());
            List<String> consumers = consumed ? results.after().ownCode().origins() : List.of();
            return new DiffReport(
                    request.before().name(),
                    request.after().name(),
                    acceptance.report(
                            (consumed ? results.after() : asDeclared(results.after(), request.after()))
                                    .alsoSkipping(request.skipped())
                                    .alsoSkipping(releases.before().skipped())
                                    .alsoSkipping(releases.after().skipped()),
                            kept),
                    new ApiDiff(results.api(), changes, consumers, each.verdicts(changes, kept), parts.composition()));
        }
    }

    /** Where a POM lists the artifacts of a release, own code is no guess, however many they are. */
    private static ScanReport asDeclared(ScanReport scan, DiffRequest.Release release) {
        OwnCode own = scan.ownCode();
        if (release.members().size() < 2 || !own.patterns().isEmpty()) {
            return scan;
        }
        OwnCode known = new OwnCode(own.artifacts(), own.patterns(), false, own.packages());
        return new ScanReport(scan.jdk(), known, scan.coverage(), scan.findings(), scan.ignored(), scan.compared());
    }

    /** Together, the first consumer to have a class would hide the others' copies of it. */
    private static void judgeEach(
            DiffRequest request,
            Sides sides,
            Pair<Workspace> releases,
            Pair<Workspace> together,
            ApiChanges api,
            Consumers each) {
        List<Client> before = request.clientsOf(request.before());
        List<Client> after = request.clientsOf(request.after());
        for (int index = 0; index < before.size(); index++) {
            String name = before.get(index).name();
            Pair<Workspace> alone =
                    sides.openAlone(new Pair<>(before.get(index), after.get(index)), releases, together);
            if (alone == null) {
                each.addUnjudged(name);
                continue;
            }
            Configuration configuration = alone.after().configuration().withoutIgnores();
            ScanReport now = Scan.run(alone.after(), configuration);
            List<Finding> findings = new Baseline(Scan.run(alone.before(), configuration)).compare(now, now.findings());
            each.add(name, now.ownCode(), ConsumerImpact.of(alone.before().linker(), api.changes(), findings));
        }
    }

    /** What a damaged class of the old release or of a consumer would have shown is unknown, so it is never old news. */
    private static List<Finding> gatingOnDamage(List<Finding> findings, Workspace before) {
        Set<String> damaged = new HashSet<>();
        for (Definition definition : before.program().definitions()) {
            if (definition.own() && definition.parsed().info() == null) {
                damaged.add(Names.binary(definition.name()));
            }
        }
        return findings.stream()
                .map(finding -> finding.is(Rule.UNREADABLE_CLASS)
                                && damaged.contains(finding.subject().className())
                        ? finding.withState(State.NEW)
                        : finding)
                .toList();
    }

    /** The comparison and the two scans need nothing of each other, so they run side by side. */
    private static Results examine(DiffRequest request, Pair<Workspace> releases, Pair<Workspace> audited) {
        // Entries are applied later, to findings and changes together, or a scan would call those for changes unused.
        Configuration configuration = request.common().configuration().withoutIgnores();

        Workers workers = releases.after().workers();
        AtomicReference<ApiChanges> api = new AtomicReference<>();
        AtomicReference<ScanReport> before = new AtomicReference<>();
        AtomicReference<ScanReport> after = new AtomicReference<>();
        workers.runAll(
                () -> api.set(ApiComparison.compare(
                        releases.before().semantics().generics(),
                        releases.after().semantics().generics(),
                        configuration.api(),
                        workers)),
                () -> after.set(Scan.run(audited.after(), configuration)),
                () -> before.set(scanOld(audited.before(), configuration)));
        return new Results(
                Objects.requireNonNull(api.get()),
                Objects.requireNonNull(before.get()),
                Objects.requireNonNull(after.get()));
    }

    /**
     * The configuration is written for the new side, and its contracts may name types that the old one lacks. A real
     * mistake in it still ends the run, by the scan of the new side.
     */
    private static ScanReport scanOld(Workspace workspace, Configuration configuration) {
        try {
            return Scan.run(workspace, configuration);
        } catch (UsageException e) {
            return Scan.run(workspace, configuration.withoutDeclarations());
        }
    }
}
