package dev.ifaceaudit.reports.json;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Cause;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.DependencyChain.Managed;
import dev.ifaceaudit.findings.DependencyChain.Overruled;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Explanation.Clause;
import dev.ifaceaudit.findings.Explanation.Lowering;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Observed;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.findings.Position;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.Skipped;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.findings.StoredReport;
import dev.ifaceaudit.wording.Phrase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The fields of a stored report that are read back, as Jackson binds them. An absent list is empty. */
record StoredJson(
        int jdk,
        @Nullable Own ownCode,
        @Nullable Summary summary,
        List<Omitted> skipped,
        @Nullable Run observed,
        List<Blamed> causes,
        List<Entry> findings,
        List<Entry> changes) {
    record Own(List<String> origins, List<String> patterns, boolean guessed) {}

    record Summary(int classes, int libraryClasses, int partlyCheckedClasses, int uncheckedReferences, int ignored) {}

    record Symbol(
            @JsonProperty("class") @Nullable String className,
            @Nullable String member,
            @Nullable String descriptor,
            @Nullable String origin,
            @Nullable String source,
            @Nullable Integer line,
            @Nullable String path) {
        Location location() {
            return new Location(
                    className, member, descriptor, named(origin), new Position(source, line, path, false, null));
        }
    }

    record Omitted(
            @JsonSetter(nulls = Nulls.FAIL) String entry,
            @JsonSetter(nulls = Nulls.FAIL) String reason) {}

    record Run(int jvms, @JsonSetter(nulls = Nulls.FAIL) String mode, int clauses, List<Missed> gaps) {
        Observed observed() {
            return new Observed(
                    jvms,
                    mode,
                    clauses,
                    gaps.stream().flatMap(missed -> missed.gap().stream()).toList());
        }
    }

    record Missed(
            @JsonSetter(nulls = Nulls.FAIL) String kind,
            @JsonSetter(nulls = Nulls.FAIL) String entry,
            @JsonSetter(nulls = Nulls.FAIL) String reason,
            @Nullable String path,
            int line) {
        /** Empty for a kind of a later release. */
        Optional<Observed.Gap> gap() {
            return Observed.Kind.byId(kind)
                    .map(known -> new Observed.Gap(known, entry, reason, path == null ? null : new Place(path, line)));
        }
    }

    record Blamed(
            @JsonSetter(nulls = Nulls.FAIL) String id,
            @JsonSetter(nulls = Nulls.FAIL) String artifact,
            @Nullable String path,
            int line,
            List<String> reasons) {
        Cause cause() {
            return new Cause(artifact, id, path == null ? null : new Place(path, line), reasons);
        }
    }

    record Use(@JsonSetter(nulls = Nulls.FAIL) Severity severity) {}

    record Chain(
            @JsonSetter(nulls = Nulls.FAIL) String origin,
            List<String> path,
            List<Lost> overruled,
            List<Pinned> managed) {
        DependencyChain chain() {
            return new DependencyChain(
                    Artifact.named(origin),
                    path,
                    overruled.stream()
                            .map(lost -> new Overruled(lost.version, lost.wantedBy))
                            .toList(),
                    managed.stream()
                            .map(pinned -> new Managed(pinned.artifact, pinned.managedBy))
                            .toList());
        }
    }

    record Pinned(
            @JsonSetter(nulls = Nulls.FAIL) String artifact,
            @JsonSetter(nulls = Nulls.FAIL) String managedBy) {}

    record Lost(
            @JsonSetter(nulls = Nulls.FAIL) String version,
            @JsonSetter(nulls = Nulls.FAIL) String wantedBy) {}

    /** A finding or a change. {@code usedBy} is null unless the diff had consumers. */
    record Entry(
            @JsonAlias("change") @JsonSetter(nulls = Nulls.FAIL)
            String rule,

            @JsonSetter(nulls = Nulls.FAIL) Severity severity,
            @JsonSetter(nulls = Nulls.FAIL) String fingerprint,
            @Nullable String strictFingerprint,
            @Nullable String state,
            @Nullable String message,
            @Nullable String cause,
            @Nullable String jvmError,
            @Nullable String contract,
            @Nullable String clause,
            @Nullable String values,
            @Nullable String test,
            @Nullable Symbol subject,
            @Nullable Symbol target,
            @Nullable String conflictsWith,
            List<String> advice,
            List<String> chain,
            @Nullable String lowered,
            @Nullable String loweredBy,
            boolean certain,
            boolean inLibrary,
            List<Chain> dependencyChains,
            List<String> modules,
            @JsonSetter(nulls = Nulls.SET) @Nullable List<Use> usedBy) {
        Finding finding(Map<String, Cause> causes) {
            Explanation explanation = new Explanation(
                    named(conflictsWith),
                    advice.stream().map(Phrase::of).toList(),
                    inLibrary,
                    chain,
                    lowered == null ? null : new Lowering(loweredBy, lowered),
                    new Clause(contract, clause),
                    dependencyChains.stream().map(Chain::chain).toList(),
                    modules,
                    certain,
                    causes.get(cause),
                    values == null && test == null ? null : new Explanation.Sighting(values, test));
            Problem problem = new Problem(
                    rule,
                    usedBy == null || usedBy.isEmpty() ? severity : usedBy.get(0).severity,
                    Objects.requireNonNullElse(message, rule),
                    jvmError,
                    subject == null ? Location.ofClass(null, null) : subject.location(),
                    target == null ? null : target.location(),
                    explanation);
            return new Finding(
                    problem,
                    fingerprint,
                    strictFingerprint,
                    State.UNCHECKED.id().equals(state) ? State.UNCHECKED : null);
        }
    }

    private static @Nullable Artifact named(@Nullable String origin) {
        return origin == null ? null : Artifact.named(origin);
    }

    StoredReport report() {
        Own own = Objects.requireNonNullElse(ownCode, new Own(List.of(), List.of(), false));
        Summary counts = Objects.requireNonNullElse(summary, new Summary(0, 0, 0, 0, 0));
        Map<String, Cause> byId = new HashMap<>();
        causes.forEach(blamed -> byId.put(blamed.id, blamed.cause()));
        ScanReport scan = new ScanReport(
                jdk,
                new OwnCode(own.origins.stream().map(Artifact::named).toList(), own.patterns, own.guessed),
                new Coverage(
                        counts.classes,
                        counts.libraryClasses,
                        counts.partlyCheckedClasses,
                        counts.uncheckedReferences,
                        skipped.stream()
                                .map(it -> new Skipped(it.entry, it.reason))
                                .toList(),
                        observed == null ? null : observed.observed()),
                findings.stream()
                        .filter(entry -> !State.FIXED.id().equals(entry.state))
                        .map(entry -> entry.finding(byId))
                        .toList(),
                counts.ignored);
        return new StoredReport(
                scan,
                changes.stream()
                        .filter(entry -> entry.usedBy == null || !entry.usedBy.isEmpty())
                        .map(entry -> entry.finding(byId))
                        .toList());
    }
}
