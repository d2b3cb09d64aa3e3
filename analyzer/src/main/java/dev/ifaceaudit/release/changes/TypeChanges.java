package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.frameworks.ReservedTypes;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the types that left the API or joined it, and hands those that stayed to {@link TypeComparison}. */
final class TypeChanges {
    private final Releases releases;
    private final Release before;
    private final Release after;

    TypeChanges(Releases releases) {
        this.releases = releases;
        this.before = releases.before();
        this.after = releases.after();
    }

    /** All that changed for the clients of an old API type. */
    List<Observation> ofOld(LinkedClass old) {
        List<Observation> found = compare(old);
        Set<Language> namers = found.isEmpty() ? Set.of() : before.namersOf(old);
        return found.stream()
                .map(observation -> observation.withHarm(observation.harm().onlyIn(namers)))
                .toList();
    }

    private List<Observation> compare(LinkedClass old) {
        LinkedClass now = after.program().find(old.name());
        if (isWithinReserved(old)) {
            return List.of();
        } else if (now == null) {
            return after.program().isAbsent(old.name())
                    ? before.languageOf(old).departureOf(releases, removal(old))
                    : unreadable(old);
        }
        List<Observation> found = new ArrayList<>();
        if (!after.modules().isExported(now)) {
            // Without a descriptor the old release had its clients on the class path, where exports do not count.
            boolean breaks = before.modules().isInModule(old);
            found.add(new Observation(
                    ChangeKind.PACKAGE_NOT_EXPORTED,
                    old,
                    null,
                    null,
                    old.packageName(),
                    Harm.toBoth(clientsOf(old), JvmError.ILLEGAL_ACCESS).when(breaks),
                    breaks
                            ? "is no longer exported"
                            : "is not exported by the new module descriptor, so only the class path offers it"));
            if (breaks) {
                return found;
            }
        }
        Accessibility access = after.accessibilityOf(now);
        if (access == Accessibility.HIDDEN) {
            found.addAll(
                    before.languageOf(old).departureOf(releases, withLostLinks(lostAccess(old, now, access), now)));
        } else if (access.isBelow(before.accessibilityOf(old))) {
            found.add(lostAccess(old, now, access));
        }
        if (access != Accessibility.HIDDEN) {
            if (!Objects.equals(
                    old.info().nesting().outer(), now.info().nesting().outer())) {
                found.add(renaming(old, now));
            }
            found.addAll(TypeComparison.compare(releases, old, now));
        }
        return found;
    }

    List<Observation> additions() {
        return after.api().stream().filter(this::isNew).map(this::addition).toList();
    }

    /** Only subclasses can name a protected type, and clients were told to write none. */
    private boolean isWithinReserved(LinkedClass old) {
        if (before.accessibilityOf(old) != Accessibility.PROTECTED) {
            return false;
        }
        List<LinkedClass> scopes = before.generics().scopesOf(old, false);
        return scopes.stream()
                .skip(1)
                .filter(holder -> ReservedTypes.markOn(holder.info()) != null)
                .filter(holder -> before.accessOf(scopes.get(scopes.indexOf(holder) - 1)) == Accessibility.PROTECTED)
                .anyMatch(holder -> before.api().stream()
                        .noneMatch(type -> type.isSubtypeOf(holder) && before.isForImplementers(type)));
    }

    private Observation addition(LinkedClass now) {
        LinkedClass origin = outermost(after, now, type -> after.isApi(type) && isNew(type));
        return Observation.ofType(ChangeKind.TYPE_ADDED, now, origin, Harm.NONE, "is new");
    }

    private boolean isNew(LinkedClass now) {
        LinkedClass old = before.program().find(now.name());
        return old == null ? before.program().isAbsent(now.name()) : !before.isNameable(old);
    }

    private List<Observation> unreadable(LinkedClass old) {
        releases.missingClasses().add(old.name(), old.name());
        return List.of();
    }

    private Observation removal(LinkedClass old) {
        LinkedClass origin = outermost(
                before, old, type -> before.isApi(type) && after.program().isAbsent(type.name()));
        Harm binary = Harm.toBinary(clientsOf(old), JvmError.NO_CLASS_DEF_FOUND);
        if (keepsItsNames(origin)) {
            return Observation.ofType(ChangeKind.TYPE_REMOVED, old, origin, binary, "has another binary name");
        }
        Harm harm = binary.and(Harm.toSource(clientsOf(old)));
        return Observation.ofType(ChangeKind.TYPE_REMOVED, old, origin, harm, "was removed");
    }

    /** A nested A.I and a top-level A$I are one class to the JVM, and two to javac. */
    private Observation renaming(LinkedClass old, LinkedClass now) {
        String outer = now.info().nesting().outer();
        String text = "has another name in source, since it is now "
                + (outer == null ? "a top-level type" : "a member of " + Names.binary(outer));
        return Observation.ofType(ChangeKind.TYPE_REMOVED, old, old, Harm.toSource(clientsOf(old)), text);
    }

    /** A member of a hidden class is named through the subtypes of that class, which may now inherit it from elsewhere. */
    private boolean keepsItsNames(LinkedClass old) {
        String outer = old.info().nesting().outer();
        if (outer == null
                || before.languageOf(old).isReached(old)
                || before.canonicalAccessibilityOf(old) != Accessibility.HIDDEN
                || !old.name().startsWith(outer + "$")) {
            return false;
        }
        String name = old.name().substring(outer.length() + 1);
        return before.api().stream().filter(holder -> holder.isSubtypeOf(outer)).allMatch(holder -> {
            LinkedClass kept = after.program().find(holder.name());
            return kept != null
                    && after.memberTypesOf(kept).getOrDefault(name, List.of()).stream()
                            .anyMatch(after::isNameable);
        });
    }

    /** The JVM goes by the class file's own flags, to which a protected class is public. */
    private Observation lostAccess(LinkedClass old, LinkedClass now, Accessibility access) {
        LinkedClass origin = outermost(before, old, type -> {
            LinkedClass kept = after.program().find(type.name());
            return kept != null
                    && before.isApi(type)
                    && after.accessibilityOf(kept).isBelow(before.accessibilityOf(type));
        });
        Set<Client> denied = access == Accessibility.HIDDEN ? clientsOf(old) : Harm.CALLERS;
        Harm harm = Harm.toBoth(denied, now.info().isPublic() ? null : JvmError.ILLEGAL_ACCESS);
        if (after.generics().scopesOf(now, false).stream()
                        .allMatch(scope ->
                                Accessibility.of(scope.info().nesting().declaredAccess()) == Accessibility.PUBLIC
                                        && !scope.info().isSynthetic()
                                        && scope.info().nesting().isNamed())
                && now.info().language() != Language.JAVA) {
            // javac knows of no other language's modifiers.
            harm = harm.onlyIn(Set.of(now.info().language()));
        }
        return Observation.ofType(ChangeKind.TYPE_LESS_ACCESSIBLE, old, origin, harm, accessText(old, now));
    }

    /** The JVM still lets old binaries into a type that only its language hides, where they may miss a member. */
    private Observation withLostLinks(Observation hiding, LinkedClass now) {
        if (now.info().language() == Language.JAVA || !now.info().isPublic()) {
            return hiding;
        }
        Harm harm = hiding.harm();
        String text = hiding.text();
        for (Observation seen : TypeComparison.compare(releases, hiding.type(), now)) {
            if (harm.binary().isEmpty() && !seen.harm().binary().isEmpty()) {
                MemberKey member = seen.member();
                text += ", and " + (member == null ? "" : Names.qualifiedMember(now.name(), member) + " ")
                        + seen.text();
            }
            harm = harm.and(seen.harmThroughItsMember());
        }
        return hiding.withHarm(harm).withText(text);
    }

    private String accessText(LinkedClass old, LinkedClass now) {
        int access = now.info().nesting().declaredAccess();
        Flags declared = () -> access;
        if (after.accessOf(now) == before.accessOf(old)) {
            return "can no longer be reached through the type that holds it";
        }
        Exposure exposure = after.languageOf(now).exposureOf(now);
        return "is now " + (exposure.linked() ? declared.visibility() : exposure.modifier());
    }

    private Set<Client> clientsOf(LinkedClass old) {
        boolean isPublic = before.accessibilityOf(old) == Accessibility.PUBLIC;
        return Harm.clients(isPublic, !isPublic || before.isForImplementers(old));
    }

    /** The outermost of a type and those around it that share its fate. */
    private static LinkedClass outermost(Release release, LinkedClass type, Predicate<LinkedClass> sharesFate) {
        LinkedClass found = type;
        for (LinkedClass scope : release.generics().scopesOf(type, false)) {
            found = sharesFate.test(scope) ? scope : found;
        }
        LinkedClass front = release.languageOf(found).frontOf(found);
        return front != found && sharesFate.test(front) ? front : found;
    }
}
