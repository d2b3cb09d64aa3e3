package dev.ifaceaudit.reports;

import dev.ifaceaudit.findings.ApiChanges;
import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.findings.Composition;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.findings.Unchecked;
import dev.ifaceaudit.model.Language;
import java.util.List;
import java.util.Set;

/** Diffs made by hand, with one part of each shape. The given name stands wherever a jar can put one. */
final class DiffSamples {
    private static final Set<Client> BOTH = Set.of(Client.values());

    private DiffSamples() {}

    static DiffReport ofReleases(String name) {
        return diff(name, List.of(), List.of());
    }

    static DiffReport forConsumer(String name) {
        return diff(name, List.of("app.jar"), List.of(Samples.named("method-removed", Severity.ERROR, name)));
    }

    private static DiffReport diff(String name, List<String> consumers, List<Finding> uses) {
        List<ReportedChange> changes = List.of(
                new ReportedChange(
                        change(ChangeKind.METHOD_REMOVED, name, "flush", Set.of(Client.CALLERS), BOTH),
                        State.NEW,
                        uses),
                new ReportedChange(
                        change(ChangeKind.METHOD_REMOVED, name, "sync", BOTH, BOTH), State.UNCHANGED, List.of()),
                new ReportedChange(
                        change(ChangeKind.THROWS_CHANGED, name, "read", Set.of(), BOTH), State.NEW, List.of()),
                new ReportedChange(
                        change(ChangeKind.METHOD_ADDED, name, "close", Set.of(), Set.of()), State.NEW, List.of()));
        ApiChanges compared = new ApiChanges(
                40,
                42,
                changes.stream().map(ReportedChange::change).toList(),
                List.of(new Unchecked("org.pool.Base", false, true, List.of(name))));
        List<Finding> findings = List.of(
                Samples.hole("Disk", "flush", "(Z)V", "flush(boolean)").withState(State.NEW),
                Samples.missingDependency("org.log.Logger").withState(State.UNCHANGED),
                Samples.named("missing-field", Severity.ERROR, name).withState(State.FIXED));
        return new DiffReport(
                "store-1.0.jar",
                "store-2.0.jar",
                Samples.report(List.of()).comparedAs(findings),
                new ApiDiff(compared, changes, consumers, List.of(), Composition.UNKNOWN));
    }

    private static Change change(ChangeKind kind, String type, String method, Set<Client> binary, Set<Client> source) {
        return new Change(
                kind,
                Samples.member(type, method, "()V", "store-2.0.jar").inSource("com/acme/Store.java", 7),
                !binary.isEmpty() ? Severity.ERROR : source.isEmpty() ? Severity.NOTE : Severity.WARNING,
                "c-" + method,
                type + "." + method + "() differs",
                binary,
                source,
                source.isEmpty() ? Set.of() : Language.OF_CLIENTS,
                Set.of(),
                binary.isEmpty() ? null : "NoSuchMethodError",
                null,
                List.of(type));
    }
}
