package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Fingerprints;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes one change of all observations that have one cause. */
record Causes(Release before, Release after) {

    /** The observations of one change, and the type that it is reported on. */
    private record Cause(LinkedClass subject, List<Observation> observations) {}

    List<Change> changesOf(List<Observation> observations, Workers workers) {
        Map<String, List<Observation>> alike = new LinkedHashMap<>();
        for (Observation observation : observations) {
            LinkedClass origin = observation.origin();
            alike.computeIfAbsent(identity(observation, origin == null ? "" : origin.name()), key -> new ArrayList<>())
                    .add(observation);
        }
        Map<String, Cause> causes = new TreeMap<>();
        for (List<Observation> group : alike.values()) {
            for (Observation observation : group) {
                LinkedClass subject = subjectOf(observation, group);
                String name =
                        observation.kind() == ChangeKind.PACKAGE_NOT_EXPORTED ? subject.packageName() : subject.name();
                causes.computeIfAbsent(identity(observation, name), key -> new Cause(subject, new ArrayList<>()))
                        .observations()
                        .add(observation);
            }
        }
        Fingerprints fingerprints = new Fingerprints();
        Map<LinkedClass, Map<String, Cause>> bySubject = new LinkedHashMap<>();
        causes.forEach((identity, cause) -> bySubject
                .computeIfAbsent(cause.subject(), key -> new LinkedHashMap<>())
                .put(fingerprints.next(identity), cause));
        // Lines cost a second reading of the class file, so each class's changes go to one thread.
        List<Change> changes = new ArrayList<>();
        workers.<Map<String, Cause>, List<Change>>mapPerThread(List.copyOf(bySubject.values()), () -> {
                    DebugInfo debug = new DebugInfo();
                    return group -> group.entrySet().stream()
                            .map(entry -> change(entry.getValue(), entry.getKey(), debug))
                            .toList();
                })
                .forEach(changes::addAll);
        changes.sort(Comparator.comparing(Change::severity));
        return changes;
    }

    /** Users store fingerprints of this, so what goes into it must not change. It also sorts by subject. */
    private static String identity(Observation observation, String subject) {
        MemberKey member = observation.member();
        return Names.binary(subject)
                + '\0'
                + (member == null ? "" : member.name() + '\0' + member.descriptor())
                + '\0'
                + observation.kind().id()
                + '\0'
                + Objects.requireNonNullElse(observation.related(), "");
    }

    /** The class that changed, if clients know it; else the topmost type on which the change shows. */
    private LinkedClass subjectOf(Observation observation, List<Observation> group) {
        LinkedClass origin = observation.origin();
        if (origin != null && (observation.kind() == ChangeKind.TYPE_ADDED || before.isApi(origin))) {
            return origin;
        }
        boolean isOneCause = origin != null || observation.kind() == ChangeKind.PACKAGE_NOT_EXPORTED;
        LinkedClass top = isOneCause ? group.get(0).type() : observation.type();
        for (Observation other : group) {
            top = top.isSubtypeOf(other.type()) ? other.type() : top;
        }
        return top;
    }

    private Change change(Cause cause, String fingerprint, DebugInfo debug) {
        Observation lead = cause.observations().stream()
                .filter(observation -> observation.type() == cause.subject())
                .findFirst()
                .orElse(cause.observations().get(0));
        Harm harm = lead.harm();
        Set<String> seenIn = new TreeSet<>(Set.of(cause.subject().toString()));
        for (Observation observation : cause.observations()) {
            harm = harm.and(observation.harm());
            seenIn.add(observation.type().toString());
        }
        MemberKey member = lead.member();
        boolean isPackage = lead.kind() == ChangeKind.PACKAGE_NOT_EXPORTED;
        String name = isPackage
                ? "package " + Names.binary(cause.subject().packageName())
                : member == null
                        ? cause.subject().toString()
                        : Names.qualifiedMember(cause.subject().name(), member);
        return new Change(
                lead.kind(),
                locate(cause.subject(), member, debug),
                harm.severity(),
                fingerprint,
                name + " " + lead.text(),
                harm.binary(),
                harm.source(),
                harm.languages(),
                harm.through(),
                harm.error() == null ? null : harm.error().simpleName(),
                lead.related() == null || isPackage ? null : Names.binary(lead.related()),
                List.copyOf(seenIn));
    }

    private Location locate(LinkedClass subject, @Nullable MemberKey member, DebugInfo debug) {
        LinkedClass type = Objects.requireNonNullElse(after.program().find(subject.name()), subject);
        Member method = member == null ? null : type.declaredMethod(member);
        int line = method != null ? debug.firstLineOf(method) : member == null ? debug.firstLineOf(type) : 0;
        return debug.locate(member == null ? Locations.of(type) : Locations.of(type, member), type, line)
                .asDeclaration();
    }
}
