package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type in both releases, and the changes that were observed on it. For one thread.
 *
 * @param staysOpen once a type is closed, that is the one change that its implementers meet
 */
record TypePair(
        Releases releases,
        LinkedClass old,
        LinkedClass now,
        TypeView oldView,
        TypeView newView,
        boolean wasOpen,
        boolean staysOpen,
        List<Observation> observations) {
    static TypePair of(Releases releases, LinkedClass old, LinkedClass now, ClassType oldViewer, ClassType newViewer) {
        TypeView oldView = releases.before().viewOf(old, oldViewer);
        TypeView newView = releases.after().viewOf(now, newViewer);
        boolean wasOpen = releases.before().isForImplementers(old);
        boolean staysOpen = wasOpen
                && old.isInterface() == now.isInterface()
                && (releases.after().isOpen(now) || now.info().has(Flags.ANNOTATION));
        return new TypePair(releases, old, now, oldView, newView, wasOpen, staysOpen, new ArrayList<>());
    }

    Release before() {
        return releases.before();
    }

    Release after() {
        return releases.after();
    }

    /** Those who call, read or write a field or method. */
    Set<Client> usersOf(MemberView member) {
        return Harm.clients(
                member.accessibility() == Accessibility.PUBLIC,
                member.accessibility() == Accessibility.PROTECTED && staysOpen);
    }

    /** Whether no missing supertype could pass a member on. Interfaces pass on no static methods. */
    boolean knowsAllSourcesOf(MemberView member) {
        return now.isComplete()
                || member.key().isConstructor()
                || (member.isStatic()
                        && member.key().descriptor().isMethod()
                        && (old.isInterface() || now.hasKnownSuperclasses()));
    }

    /** Whether a member that only the new release has is worth a change of its own. */
    boolean isAddition(MemberView member) {
        boolean comesWithSupertype = !old.isSubtypeOf(member.owner().name()) && after().isNameable(member.owner());
        return !comesWithSupertype
                && (old.isComplete() || member.owner().isOwn())
                && (member.accessibility() == Accessibility.PUBLIC
                        || (member.accessibility() == Accessibility.PROTECTED && after().isForImplementers(now)))
                && !after().excluded().covers(member.member());
    }

    void observe(ChangeKind kind, Harm harm, String text) {
        observations.add(new Observation(kind, old, null, old, null, harm, text));
    }

    /** A change that subtypes can inherit, and that belongs to the topmost type on which it shows. */
    void observeInheritable(ChangeKind kind, @Nullable String related, Harm harm, String text) {
        observations.add(new Observation(kind, old, null, null, related, harm, text));
    }

    /** A clash between inherited members, which belongs to the topmost type that has both and to neither's declarer. */
    void observeClash(ChangeKind kind, MemberView was, Harm harm, String text) {
        observeMember(kind, was.key(), null, harm, text);
    }

    /** A change to a member, taken as it is given. */
    void observeMember(ChangeKind kind, MemberKey member, @Nullable LinkedClass origin, Harm harm, String text) {
        observations.add(new Observation(kind, old, member, origin, null, harm, text));
    }

    /** A change to a member, which one of the releases may lack. */
    void observe(ChangeKind kind, @Nullable MemberView was, @Nullable MemberView is, Harm harm, String text) {
        MemberKey key = Objects.requireNonNull(was != null ? was : is).key();
        LinkedClass origin = originOf(key.name(), was, is);
        Harm met = was == null
                ? harm
                : harm.onlyIn(before().exposureOf(was.member()).namedBy());
        boolean followsSupertype = was != null
                && origin == null
                && (is == null || is.owner().name().equals(was.owner().name()));
        if (was == null || !followsSupertype || !chargeToSupertype(was.owner(), met)) {
            observeMember(kind, key, origin, met, text);
        }
    }

    /** Reports a member that is no longer found, unless a missing supertype could have it. */
    void observeRemoval(ChangeKind kind, MemberView was, Harm harm, String text) {
        LinkedClass overridden = was.key().isConstructor() || was.isStatic() ? null : lostTogetherWith(was);
        if (overridden != null && now.isComplete()) {
            Harm met = harm.onlyIn(before().exposureOf(was.member()).namedBy());
            observeMember(kind, was.key(), overridden, met, text);
        } else if (knowsAllSourcesOf(was)) {
            observe(kind, was, null, harm, text);
        } else if (now.isSubtypeOf(was.owner().name())) {
            String missing = Names.binary(now.missingSupertypes().first());
            observe(
                    kind,
                    was,
                    null,
                    Harm.NONE,
                    "is no longer declared, and whether it is inherited from the missing " + missing + " is unknown");
        }
    }

    boolean hasBreak(MemberKey member) {
        return observations.stream()
                .anyMatch(seen -> member.equals(seen.member()) && seen.harm().isBreak());
    }

    /** Adds harm to the break that a member already has, since one cause is one change; else observes a new one. */
    void charge(ChangeKind kind, MemberKey member, Harm harm, String text) {
        for (int i = 0; i < observations.size(); i++) {
            Observation earlier = observations.get(i);
            if (member.equals(earlier.member()) && (earlier.harm().isBreak() || earlier.kind() == kind)) {
                observations.set(i, earlier.withHarm(earlier.harm().and(harm)));
                return;
            }
        }
        observeMember(kind, member, old, harm, text);
    }

    void observeDeprecation(MemberView was, MemberView is) {
        if (is.has(Flags.DEPRECATED) && !was.has(Flags.DEPRECATED) && is.owner().isOwn()) {
            observe(ChangeKind.DEPRECATED, was, is, Harm.NONE, "is now deprecated");
        }
    }

    /** The topmost API type that lost the method which this one overrode. Its overrides go for the same cause. */
    private @Nullable LinkedClass lostTogetherWith(MemberView override) {
        LinkedClass top = null;
        for (LinkedClass supertype : override.owner().supertypes()) {
            Member overridden = supertype.declaredMethod(override.key());
            if (overridden != null
                    && Overriding.canOverride(overridden.method())
                    && before().accessOf(overridden) == override.accessibility()
                    && before().isApi(supertype)
                    && !before().excluded().covers(overridden)
                    && now.isSubtypeOf(supertype.name())
                    && (top == null || top.isSubtypeOf(supertype))) {
                top = supertype;
            }
        }
        return top;
    }

    /** What goes or changes with a supertype is part of that one change. */
    private boolean chargeToSupertype(LinkedClass declarer, Harm harm) {
        for (int i = 0; i < observations.size(); i++) {
            Observation earlier = observations.get(i);
            LinkedClass supertype =
                    earlier.related() == null ? null : before().program().find(earlier.related());
            if (supertype != null && earlier.harm().isBreak() && supertype.isSubtypeOf(declarer)) {
                Harm added = earlier.kind() == ChangeKind.TYPE_KIND_CHANGED ? harm.toSourceAlone() : harm;
                observations.set(i, earlier.withHarm(earlier.harm().and(added)));
                return true;
            }
        }
        return false;
    }

    /** The lower of the two declaring classes, if it is a supertype in both releases and changed under this name. */
    private @Nullable LinkedClass originOf(String name, @Nullable MemberView was, @Nullable MemberView is) {
        LinkedClass origin = null;
        for (MemberView side : Arrays.asList(was, is)) {
            LinkedClass declarer =
                    side == null ? null : before().program().find(side.owner().name());
            if (declarer != null
                    && old.isSubtypeOf(declarer)
                    && now.isSubtypeOf(declarer.name())
                    && releases.changedNames().changedIn(declarer).contains(name)
                    && (origin == null || declarer.isSubtypeOf(origin))) {
                origin = declarer;
            }
        }
        return origin;
    }

    /** The languages whose compilers refuse a member of the new release: javac knows of no other language's modifiers. */
    Set<Language> refusersOf(MemberView member) {
        return member.accessibility() != Accessibility.PUBLIC && member.has(Flags.PUBLIC)
                ? Set.of(member.owner().info().language())
                : Language.OF_CLIENTS;
    }

    /** The modifier that decides who can use a member. */
    String accessModifierOf(MemberView member) {
        return member.accessibility().isBelow(Accessibility.of(member.member().access()))
                ? after().exposureOf(member.member()).modifier()
                : member.visibility();
    }
}
