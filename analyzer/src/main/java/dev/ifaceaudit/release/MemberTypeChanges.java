package dev.ifaceaudit.release;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.linker.LinkedClass;
import java.util.List;
import java.util.Map;

/** Finds inherited member types that are still API, but can no longer be named through this type. */
final class MemberTypeChanges {
    private MemberTypeChanges() {}

    static void compare(TypePair pair) {
        Map<String, List<LinkedClass>> was = pair.before().memberTypesOf(pair.old());
        if (was.isEmpty() || !pair.now().isComplete()) {
            return;
        }
        Map<String, List<LinkedClass>> is = pair.after().memberTypesOf(pair.now());
        was.forEach((name, types) -> {
            if (types.size() == 1 && pair.before().isNameable(types.get(0))) {
                compare(pair, name, types.get(0), is.getOrDefault(name, List.of()));
            }
        });
    }

    private static void compare(TypePair pair, String name, LinkedClass member, List<LinkedClass> namesakes) {
        LinkedClass kept = pair.after().program().find(member.name());
        if (kept == null || pair.after().reachOf(kept) == Visibility.HIDDEN) {
            return;
        }
        boolean isPublic = pair.before().visibilityOf(member) == Visibility.PUBLIC;
        Harm harm = Harm.toSource(Harm.clients(isPublic, !isPublic && pair.staysOpen()));
        long usable = namesakes.stream()
                .filter(type -> pair.after().visibilityOf(type) != Visibility.HIDDEN)
                .count();
        // The loss of a supertype that clients can name is a change already.
        boolean wentUnnoticed = pair.before().canonicalReachOf(member) == Visibility.HIDDEN;
        if (harm.isBreak() && usable > 1) {
            pair.observeInheritable(
                    ChangeKind.MEMBER_NOW_AMBIGUOUS,
                    member.name(),
                    harm,
                    "now inherits more than one type named " + name);
        } else if (harm.isBreak() && usable == 0 && wentUnnoticed) {
            pair.observeInheritable(
                    ChangeKind.TYPE_LESS_ACCESSIBLE, member.name(), harm, "no longer inherits the type " + name);
        }
    }
}
