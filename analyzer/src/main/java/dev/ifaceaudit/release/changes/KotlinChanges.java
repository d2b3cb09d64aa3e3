package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Kind;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Trait;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Visibility;
import dev.ifaceaudit.bytecode.attributes.KotlinFacts.Role;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.release.changes.KotlinCalls.Obstacle;
import dev.ifaceaudit.release.changes.KotlinSubtyping.Answer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives Kotlin's verdict on sources, declaration by declaration. What javac would refuse may still compile in Kotlin,
 * and Kotlin refuses more. Where its types alone do not tell, Java's verdict stands.
 */
final class KotlinChanges {
    private static final Set<ChangeKind> OF_SIGNATURES = EnumSet.of(
            ChangeKind.METHOD_REMOVED,
            ChangeKind.CONSTRUCTOR_REMOVED,
            ChangeKind.FIELD_REMOVED,
            ChangeKind.MEMBER_LESS_ACCESSIBLE,
            ChangeKind.MEMBER_STATIC_CHANGED,
            ChangeKind.PARAMETERS_CHANGED,
            ChangeKind.RETURN_TYPE_CHANGED,
            ChangeKind.FIELD_TYPE_CHANGED,
            ChangeKind.METHOD_NOW_FINAL,
            ChangeKind.FIELD_NOW_FINAL,
            ChangeKind.FIELD_NO_LONGER_CONSTANT);

    private final TypePair pair;
    private final KotlinDeclarations before;
    private final KotlinDeclarations after;

    KotlinChanges(TypePair pair) {
        this.pair = pair;
        this.before = KotlinView.declarationsIn(pair.before());
        this.after = KotlinView.declarationsIn(pair.after());
    }

    void compare() {
        if (after.factsOf(pair.now()).role() == Role.UNKNOWN) {
            return;
        }
        pair.observations().removeIf(this::isOfExcludedBody);
        spareImplementers();
        Map<KotlinDeclaration, Member> subjects = new LinkedHashMap<>();
        for (KotlinDeclaration declaration : before.in(pair.old())) {
            if (!isHeldByHost(declaration, pair.old())) {
                subjects.put(declaration, KotlinDeclarations.subjectOf(declaration, pair.old()));
            }
        }
        LinkedClass companion = before.companionOf(pair.old());
        if (companion != null && pair.before().isApi(companion)) {
            before.in(companion).stream()
                    .filter(declaration -> isHeldByHost(declaration, companion))
                    .forEach(declaration ->
                            subjects.put(declaration, KotlinDeclarations.subjectOf(declaration, pair.old())));
        }
        Map<KotlinDeclaration, List<Integer>> observed = observedDeclarations();
        subjects.forEach((declaration, subject) ->
                compare(declaration, subject, observed.getOrDefault(declaration, List.of()), true));
        observed.forEach((declaration, indexes) -> {
            if (!subjects.containsKey(declaration)) {
                compare(
                        declaration,
                        Objects.requireNonNull(memberOf(pair.observations().get(indexes.get(0)))),
                        indexes,
                        false);
            }
        });
        new KotlinHeaderChanges(pair).compare();
        observeAdditions();
    }

    /** The method that passes a call on to an interface's body lacks that one's annotations. */
    private boolean isOfExcludedBody(Observation observation) {
        Member member = memberOf(observation);
        Member body = member == null ? null : before.bodyBehind(member);
        return body != null && pair.before().excluded().covers(body);
    }

    /** A companion's constants and JvmFields are members of the class around it alone. */
    private boolean isHeldByHost(KotlinDeclaration declaration, LinkedClass type) {
        return declaration.kind() == Kind.PROPERTY
                && KotlinDeclarations.membersOf(declaration, type).isEmpty()
                && before.hostOf(type) != null;
    }

    private Map<KotlinDeclaration, List<Integer>> observedDeclarations() {
        Map<KotlinDeclaration, List<Integer>> observed = new LinkedHashMap<>();
        for (int i = 0; i < pair.observations().size(); i++) {
            Observation observation = pair.observations().get(i);
            Member member = observation.harm().isBreak() ? memberOf(observation) : null;
            KotlinDeclaration declaration = member == null ? null : before.of(member);
            if (declaration != null) {
                observed.computeIfAbsent(declaration, key -> new ArrayList<>()).add(i);
            }
        }
        return observed;
    }

    private @Nullable Member memberOf(Observation observation) {
        return observation.member() == null ? null : KotlinDeclarations.resolve(pair.old(), observation.member());
    }

    /** The indexes are those of the breaks that were observed on its members. */
    private void compare(KotlinDeclaration old, Member subject, List<Integer> breaks, boolean isOwn) {
        Set<Client> users = usersOf(old, subject);
        if (users.isEmpty() || pair.before().excluded().covers(old, subject)) {
            return;
        }
        KotlinCalls calls = new KotlinCalls(old, pair.after());
        List<KotlinDeclaration> namesakes = KotlinNamesakes.of(old, subject, pair);
        KotlinDeclaration now = calls.successorAmong(namesakes);
        boolean isInherited = now == null || !after.in(pair.now()).contains(now);
        if (isInherited && isInheritedAsItWas(old, subject, now)) {
            return;
        }
        Answer called = !old.isUsable() ? Answer.YES : calls.areServedBy(namesakes);
        boolean overridable = old.has(Trait.OPEN) && !old.has(Trait.HIDDEN) && pair.staysOpen();
        Answer overridden = !overridable
                ? Answer.YES
                : namesakes.stream()
                        .map(calls::isOverriddenAs)
                        .max(Comparator.naturalOrder())
                        .orElse(Answer.NO);
        boolean turnsAbstract = overridable && now != null && now.has(Trait.ABSTRACT) && !old.has(Trait.ABSTRACT);
        Obstacle obstacle = null;
        if (called == Answer.NO) {
            obstacle = now == null
                    ? new Obstacle(
                            removalOf(old, subject),
                            old.kind() == Kind.TYPE_ALIAS ? "was removed as a type alias" : "was removed",
                            true)
                    : calls.obstaclesIn(now, namesakes).stream()
                            .filter(Obstacle::certain)
                            .findFirst()
                            .orElse(null);
        } else if (overridden == Answer.NO) {
            obstacle =
                    now == null ? new Obstacle(removalOf(old, subject), "was removed", true) : calls.differenceTo(now);
        } else if (turnsAbstract) {
            obstacle = new Obstacle(ChangeKind.METHOD_NOW_ABSTRACT, "is now abstract", true);
        }
        for (int index : breaks) {
            Observation seen = pair.observations().get(index);
            if (OF_SIGNATURES.contains(seen.kind())) {
                boolean isKnown = called != Answer.UNKNOWN && overridden != Answer.UNKNOWN;
                pair.observations()
                        .set(
                                index,
                                reworded(seen, old, now, obstacle)
                                        .withHarm(isKnown ? seen.harm().sparing(Language.KOTLIN) : seen.harm()));
            }
        }
        Harm harm = KotlinView.toSource(users)
                .when(called == Answer.NO)
                .and(KotlinView.toSource(Harm.IMPLEMENTERS).when(overridden == Answer.NO || turnsAbstract))
                .and(harmToOldOverriders(old, subject, now).when(pair.staysOpen()));
        if (!breaks.isEmpty()) {
            Observation first = pair.observations().get(breaks.get(0));
            pair.observations().set(breaks.get(0), first.withHarm(first.harm().and(harm)));
        } else if (isOwn && obstacle != null) {
            observe(obstacle, subject, harm);
        } else if (isOwn && now != null && old.isUsable()) {
            Obstacle difference = calls.differenceTo(now);
            if (difference.kind() == ChangeKind.NULLABILITY_CHANGED) {
                observe(difference, subject, Harm.NONE);
            }
        }
    }

    /** The JVM enforces modifiers on methods that javac does not see, too. */
    private Harm harmToOldOverriders(KotlinDeclaration old, Member subject, @Nullable KotlinDeclaration now) {
        Member kept = KotlinDeclarations.resolve(pair.now(), subject.key());
        if (now == null || kept == null || !old.has(Trait.OPEN) || !(subject.isSynthetic() || kept.isSynthetic())) {
            return Harm.NONE;
        }
        return Harm.toBinary(
                Harm.IMPLEMENTERS,
                kept.isFinal()
                        ? JvmError.INCOMPATIBLE_CLASS_CHANGE
                        : kept.isAbstract() && !subject.isAbstract() ? JvmError.ABSTRACT_METHOD : null);
    }

    /** Java's words can be wrong for what is still declared. */
    private Observation reworded(
            Observation seen, KotlinDeclaration old, @Nullable KotlinDeclaration now, @Nullable Obstacle obstacle) {
        Member kept = KotlinDeclarations.resolve(pair.now(), Objects.requireNonNull(seen.member()));
        if (seen.text().equals(KotlinLinks.LOST_DEFAULTS)) {
            return obstacle == null
                    ? seen.withText("no longer has the stub through which old binaries leave arguments out")
                    : seen;
        } else if (now == null || seen.kind() != KotlinLinks.removalOf(seen.member())) {
            return seen;
        } else if (kept != null && kept.isSynthetic() && !kept.has(Flags.BRIDGE)) {
            return seen.withText(
                    now.has(Trait.HIDDEN)
                            ? "is now deprecated and hidden"
                            : "is now synthetic, which hides it from Java");
        } else if (seen.text().equals("was removed") && old.keys().contains(seen.member())) {
            return seen.withText(
                    obstacle != null
                            ? obstacle.text()
                            : "was removed from the class file, though Kotlin still declares "
                                    + now.name().replace(MemberKey.CONSTRUCTOR, "it"));
        }
        return seen;
    }

    /** An override that went, and left what it overrode: in Java, or with type variables that this type fills in. */
    private boolean isInheritedAsItWas(KotlinDeclaration old, Member subject, @Nullable KotlinDeclaration now) {
        if (subject.isStatic() || subject.key().isConstructor() || old.keys().isEmpty()) {
            return false;
        }
        Member kept = KotlinDeclarations.resolve(pair.now(), subject.key());
        if (kept == null || kept.isSynthetic()) {
            return !pair.now().isComplete()
                    || (now == null
                            && !subject.isSynthetic()
                            && pair.newView().methods(subject.key().name()).stream()
                                    .anyMatch(method -> method.owner() != pair.now()
                                            && method.member().info().signature() != null
                                            && method.key()
                                                            .descriptor()
                                                            .parameters()
                                                            .size()
                                                    == subject.key()
                                                            .descriptor()
                                                            .parameters()
                                                            .size()));
        }
        // A class that implements an interface has methods that pass on to the interface's bodies.
        return (now == null && after.of(kept) == null)
                || (!kept.owner().name().equals(subject.owner().name())
                        && kept.info().signature() != null);
    }

    private Set<Client> usersOf(KotlinDeclaration old, Member subject) {
        boolean isPublic = old.visibility() == Visibility.PUBLIC;
        if (!old.visibility().isNameable()) {
            return Harm.NOBODY;
        } else if (old.kind() != Kind.CONSTRUCTOR) {
            return Harm.clients(isPublic, !isPublic && pair.staysOpen());
        }
        boolean isCalled =
                subject.key().descriptor().isMethod() && !HeaderChanges.replacesConstructors(pair.old(), pair.now());
        return Harm.clients(
                isCalled
                        && isPublic
                        && pair.old().info().isConcrete()
                        && pair.now().info().isConcrete(),
                isCalled && pair.staysOpen());
    }

    /** An override changes for the same cause as what it overrides. */
    private void observe(Obstacle obstacle, Member subject, Harm harm) {
        LinkedClass origin = pair.old();
        for (LinkedClass supertype : subject.isStatic() || subject.key().isConstructor()
                ? List.<LinkedClass>of()
                : pair.old().supertypes()) {
            Member was = supertype.declaredMethod(subject.key());
            LinkedClass kept = pair.after().program().find(supertype.name());
            Member is = kept == null ? null : kept.declaredMethod(subject.key());
            if (was != null
                    && pair.before().isApi(supertype)
                    && origin.isSubtypeOf(supertype)
                    && (is == null || !Objects.equals(before.of(was), after.of(is)))) {
                origin = supertype;
            }
        }
        pair.observeMember(obstacle.kind(), subject.key(), origin, harm, obstacle.text());
    }

    /** A method with a body in DefaultImpls is abstract to javac, but Kotlin's implementers need not write it. */
    private void spareImplementers() {
        pair.observations().replaceAll(seen -> {
            MemberKey owed = seen.owedMethod();
            Member member = owed == null ? null : KotlinDeclarations.resolve(pair.now(), owed);
            KotlinDeclaration now = member == null ? null : after.of(member);
            if (now == null) {
                return seen;
            } else if (!now.has(Trait.ABSTRACT)) {
                return seen.sparing(Language.KOTLIN)
                        .withText("is abstract to the JVM, since its body is in DefaultImpls");
            }
            // Kotlin's implementers already write one whose name alone is new to the JVM.
            boolean wasWritten = before.in(pair.old()).stream()
                    .anyMatch(old -> old.has(Trait.ABSTRACT)
                            && old.name().equals(now.name())
                            && new KotlinCalls(old, pair.after()).isOverriddenAs(now) == Answer.YES);
            return wasWritten ? seen.sparing(Language.KOTLIN) : seen;
        });
    }

    /** Those that javac does not see. */
    private void observeAdditions() {
        for (KotlinDeclaration now : after.in(pair.now())) {
            Member subject = KotlinDeclarations.subjectOf(now, pair.now());
            boolean isAlias = now.kind() == Kind.TYPE_ALIAS;
            if (!now.visibility().isNameable()
                    || !(isAlias || subject.isSynthetic())
                    || pair.after().excluded().covers(now, subject)) {
                continue;
            }
            boolean isNew = isAlias
                    ? before.inPackage(pair.old().packageName(), now.name()).isEmpty()
                    : KotlinDeclarations.resolve(pair.old(), subject.key()) == null;
            if (isNew && subject.isAbstract() && pair.staysOpen() && pair.old().isComplete()) {
                Harm harm = Harm.toBinary(Harm.IMPLEMENTERS, JvmError.ABSTRACT_METHOD)
                        .and(KotlinView.toSource(Harm.IMPLEMENTERS).when(now.has(Trait.ABSTRACT)));
                observe(new Obstacle(ChangeKind.ABSTRACT_METHOD_ADDED, "is new and abstract", true), subject, harm);
            } else if (isNew && now.isUsable()) {
                ChangeKind kind = isAlias
                        ? ChangeKind.TYPE_ADDED
                        : now.kind() == Kind.CONSTRUCTOR ? ChangeKind.CONSTRUCTOR_ADDED : ChangeKind.METHOD_ADDED;
                observe(new Obstacle(kind, isAlias ? "is a new type alias" : "is new", true), subject, Harm.NONE);
            }
        }
    }

    private static ChangeKind removalOf(KotlinDeclaration old, Member subject) {
        return old.kind() == Kind.TYPE_ALIAS ? ChangeKind.TYPE_REMOVED : KotlinLinks.removalOf(subject.key());
    }
}
