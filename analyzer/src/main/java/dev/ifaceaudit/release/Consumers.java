package dev.ifaceaudit.release;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ConsumerVerdict;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.release.impact.ConsumerImpact;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins what each consumer meets on its own into one report, and gives each its verdict. */
final class Consumers {
    /** One consumer; without code and impact if it has no own code. */
    private record Judged(String name, @Nullable OwnCode code, ConsumerImpact impact) {}

    private final List<Judged> all = new ArrayList<>();

    void add(String name, OwnCode code, ConsumerImpact impact) {
        all.add(new Judged(name, code, impact));
    }

    void addUnjudged(String name) {
        all.add(new Judged(name, null, new ConsumerImpact(Map.of(), List.of())));
    }

    /** A place that two consumers reach, as an application does in its module, is listed once. */
    Map<Change, List<Finding>> uses() {
        Map<Change, List<Finding>> uses = new HashMap<>();
        for (Judged consumer : all) {
            consumer.impact().uses().forEach((change, places) -> {
                List<Finding> known = uses.computeIfAbsent(change, unused -> new ArrayList<>());
                Set<Object> listed = placesOf(known);
                places.stream().filter(it -> !listed.contains(placeOf(it))).forEach(known::add);
                known.sort(Comparator.comparing(Finding::severity));
            });
        }
        return uses;
    }

    /** The findings of all consumers together, and the new ones that one of them has only on its own. */
    List<Finding> findingsBeside(List<Finding> together) {
        List<Finding> findings = new ArrayList<>(together);
        Set<String> known = newAmong(together);
        for (Judged consumer : all) {
            consumer.impact().otherFindings().stream()
                    .filter(it -> isNew(it) && known.add(it.fingerprint()))
                    .forEach(findings::add);
        }
        return findings;
    }

    /** Takes what is left once the configuration and the baseline have had their say. */
    List<ConsumerVerdict> verdicts(List<ReportedChange> changes, List<Finding> findings) {
        return all.stream().map(it -> verdictOn(it, changes, findings)).toList();
    }

    private static ConsumerVerdict verdictOn(Judged consumer, List<ReportedChange> changes, List<Finding> findings) {
        List<String> binary = new ArrayList<>();
        List<String> source = new ArrayList<>();
        for (ReportedChange reported : changes) {
            Set<Object> own = placesOf(consumer.impact().uses().getOrDefault(reported.change(), List.of()));
            reported.uses().stream()
                    .filter(use -> reported.state() == State.NEW && own.contains(placeOf(use)))
                    .findFirst()
                    .ifPresent(worst -> (worst.severity() == Severity.ERROR ? binary : source)
                            .add(reported.change().fingerprint()));
        }
        OwnCode code = consumer.code();
        Set<String> alone = newAmong(consumer.impact().otherFindings());
        List<Finding> open = findings.stream()
                .filter(Consumers::isNew)
                .filter(it -> alone.contains(it.fingerprint()) || (code != null && holds(code, it.subject())))
                .toList();
        int errors = (int)
                open.stream().filter(it -> it.severity() == Severity.ERROR).count();
        return new ConsumerVerdict(consumer.name(), code != null, binary, source, errors, open.size() - errors);
    }

    private static boolean holds(OwnCode code, Location place) {
        return code.artifacts().stream().anyMatch(root -> rootOf(root).equals(rootOf(place.artifact())));
    }

    private static boolean isNew(Finding finding) {
        return finding.state() == State.NEW && finding.severity() != Severity.NOTE;
    }

    private static Set<String> newAmong(List<Finding> findings) {
        return findings.stream()
                .filter(Consumers::isNew)
                .map(Finding::fingerprint)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Set<Object> placesOf(List<Finding> uses) {
        return uses.stream().map(Consumers::placeOf).collect(Collectors.toSet());
    }

    private static Object placeOf(Finding use) {
        return List.of(use.subject().symbol(), rootOf(use.subject().artifact()), use.message());
    }

    /** Its label depends on what else is on the class path. */
    private static Object rootOf(@Nullable Artifact artifact) {
        return artifact == null ? "" : Arrays.<@Nullable Object>asList(artifact.name(), artifact.file());
    }
}
