package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.linker.LinkedClass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds inherited member types that are still API, but can no longer be named through this type. */
final class MemberTypeChanges {
    private MemberTypeChanges() {}

    static void compare(TypePair pair) {
        Map<String, List<LinkedClass>> was = pair.before().memberTypesOf(pair.old());
        if ((was.isEmpty() && !pair.staysOpen()) || !pair.now().isComplete()) {
            return;
        }
        Map<String, List<LinkedClass>> is = pair.after().memberTypesOf(pair.now());
        was.forEach((name, types) -> {
            if (types.size() == 1 && pair.before().isNameable(types.get(0))) {
                compare(pair, name, types.get(0), is.getOrDefault(name, List.of()));
            }
        });
        is.forEach((name, types) -> {
            if (pair.staysOpen() && !was.containsKey(name)) {
                compareWithJdk(pair, name, types);
            }
        });
    }

    /** Subclasses use a simple name such as Entry. Callers go through the JDK's type, so they do not count. */
    private static void compareWithJdk(TypePair pair, String name, List<LinkedClass> namesakes) {
        for (LinkedClass supertype : pair.old().supertypes()) {
            String memberName = supertype.name() + "$" + name;
            boolean isDeclared = supertype.isJdk()
                    && supertype.info().nesting().memberClasses().contains(memberName);
            LinkedClass member = isDeclared ? pair.before().program().find(memberName) : null;
            if (member != null && pair.before().isNameable(member) && isPassedOn(member, name, pair.old())) {
                observeHiding(pair, name, member, namesakes, Harm.IMPLEMENTERS);
            }
        }
    }

    private static void compare(TypePair pair, String name, LinkedClass member, List<LinkedClass> namesakes) {
        LinkedClass kept = pair.after().program().find(member.name());
        if (kept == null || pair.after().accessibilityOf(kept) == Accessibility.HIDDEN) {
            return;
        }
        boolean isPublic = pair.before().accessOf(member) == Accessibility.PUBLIC;
        Harm harm = Harm.toSource(Harm.clients(isPublic, !isPublic && pair.staysOpen()));
        long usable = namesakes.stream()
                .filter(type -> pair.after().accessOf(type) != Accessibility.HIDDEN)
                .count();
        // The loss of a supertype that clients can name is a change already.
        boolean wentUnnoticed = pair.before().canonicalAccessibilityOf(member) == Accessibility.HIDDEN;
        if (harm.isBreak() && usable > 1) {
            pair.observeInheritable(
                    ChangeKind.MEMBER_NOW_AMBIGUOUS,
                    member.name(),
                    harm,
                    "now inherits more than one type named " + name);
        } else if (harm.isBreak() && usable == 0 && wentUnnoticed) {
            pair.observeInheritable(
                    ChangeKind.TYPE_LESS_ACCESSIBLE, member.name(), harm, "no longer inherits the type " + name);
        } else if (harm.isBreak() && !namesakes.isEmpty() && !namesakes.contains(kept)) {
            observeHiding(pair, name, member, namesakes, harm.source());
        }
    }

    /** A namesake that the users can access is no break: that is how a subclass gets a Builder of its own. */
    private static void observeHiding(
            TypePair pair, String name, LinkedClass member, List<LinkedClass> namesakes, Set<Client> users) {
        String declarer = member.info().nesting().outer();
        boolean denied = namesakes.stream()
                .noneMatch(type ->
                        OldBinaries.deniedBy(pair.after().accessOf(type), users).isEmpty());
        if (denied && declarer != null && pair.now().isSubtypeOf(declarer) && !isPassedOn(member, name, pair.now())) {
            pair.observeInheritable(
                    ChangeKind.TYPE_LESS_ACCESSIBLE,
                    member.name(),
                    Harm.toSource(users),
                    "no longer inherits the type " + member + ", which the less accessible " + namesakes.get(0)
                            + " hides");
        }
    }

    /** Whether some line of supertypes leads to a member type without meeting another of its name (JLS 8.5). */
    private static boolean isPassedOn(LinkedClass member, String name, LinkedClass heir) {
        Set<LinkedClass> visited = new HashSet<>();
        Deque<LinkedClass> pending = new ArrayDeque<>(List.of(heir));
        while (!pending.isEmpty()) {
            LinkedClass type = pending.remove();
            List<String> declared = type.info().nesting().memberClasses();
            if (declared.contains(member.name())) {
                return true;
            }
            if (visited.add(type) && !declared.contains(type.name() + "$" + name)) {
                pending.addAll(type.interfaces());
                Optional.ofNullable(type.superclass()).ifPresent(pending::add);
            }
        }
        return false;
    }
}
