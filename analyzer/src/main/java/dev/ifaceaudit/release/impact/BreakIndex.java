package dev.ifaceaudit.release.impact;

import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The breaking changes of a release, by the types and member names through which a consumer meets them. */
final class BreakIndex {
    private final Program before;
    private final Map<String, List<Change>> byTypeAndMember = new HashMap<>();
    private final Map<String, List<Change>> byType = new HashMap<>();
    private final Map<String, Change> byOtherMember = new HashMap<>();

    /** The program is the consumer with the old release. */
    BreakIndex(Program before, List<Change> changes) {
        this.before = before;
        for (Change change : changes) {
            if (change.breaksBinary()) {
                change.through().forEach(member -> byOtherMember.putIfAbsent(member, change));
            }
            for (String type : change.isBreak() ? change.seenIn() : List.<String>of()) {
                byType.computeIfAbsent(Names.internal(type), unused -> new ArrayList<>())
                        .add(change);
                byTypeAndMember
                        .computeIfAbsent(
                                key(Names.internal(type), change.subject().member()), unused -> new ArrayList<>())
                        .add(change);
            }
        }
    }

    /** Those to the members of a name, or for null to the type itself. The type is given by its internal name. */
    List<Change> on(String type, @Nullable String member) {
        return byTypeAndMember.getOrDefault(key(type, member), List.of());
    }

    /** The same, with those of the type's supertypes after them: code may use a member through a subclass of its own. */
    Set<Change> inheritedBy(String type, @Nullable String member) {
        Set<Change> found = new LinkedHashSet<>(on(type, member));
        LinkedClass linked = before.find(type);
        for (LinkedClass supertype : linked == null ? List.<LinkedClass>of() : linked.supertypes()) {
            found.addAll(on(supertype.name(), member));
        }
        return found;
    }

    /** The binary break that is met at a member which is not its subject, such as a Kotlin property's setter. */
    Optional<Change> through(String type, String nameAndDescriptor) {
        LinkedClass linked = before.find(type);
        return (linked == null ? List.<LinkedClass>of() : linked.hierarchy())
                .stream()
                        .map(owner -> byOtherMember.get(key(owner.name(), nameAndDescriptor)))
                        .filter(Objects::nonNull)
                        .findFirst();
    }

    /** Those to a type and to any of its members, as for an annotation, whose uses do not refer to its elements. */
    List<Change> onAnyPartOf(String type) {
        return byType.getOrDefault(type, List.of());
    }

    private static String key(String type, @Nullable String member) {
        return member == null ? type : type + '.' + member;
    }
}
