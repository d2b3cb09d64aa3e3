package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.scala.ScalaClass;
import dev.ifaceaudit.bytecode.scala.ScalaMember;
import dev.ifaceaudit.bytecode.scala.ScalaNames;
import dev.ifaceaudit.bytecode.scala.Visibility;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.frameworks.Compilers;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Revises Java's verdicts on sources for Scala's, and adds the changes that leave no trace in bytecode. */
record ScalaSourceChanges(TypePair pair, ScalaView before, ScalaView after) {
    private static final Set<Language> SCALA = Set.of(Language.SCALA);
    static final Harm TO_CALLERS = Harm.toSource(Harm.CALLERS).onlyIn(SCALA);
    static final Harm TO_IMPLEMENTERS = Harm.toSource(Harm.IMPLEMENTERS).onlyIn(SCALA);

    void compare() {
        ScalaClass old = before.classes().of(pair.old());
        ScalaClass now = after.classes().of(pair.now());
        if (old == null || now == null) {
            return;
        }
        compareVariances(old.variances(), now.variances());
        compareSelfTypes(old, now);
        pair.observations().replaceAll(this::revised);
        if (before.isNamed(pair.old()) && after.isOnlyHeld(pair.now())) {
            pair.observations().removeIf(seen -> seen.harm().binary().isEmpty() && isAboutCreation(seen));
            pair.observe(
                    ChangeKind.TYPE_LESS_ACCESSIBLE,
                    TO_CALLERS,
                    "is now " + now.visibility().modifier());
        }
        for (LinkedClass declarer : pair.old().hierarchy()) {
            if (declarer == pair.old() || (declarer.isOwn() && !pair.before().isApi(declarer))) {
                for (ScalaMember declared : before.classes().membersOf(declarer)) {
                    findLoss(declarer, declared);
                    compareAlias(declarer, declared);
                }
                TypeView.declaredBy(declarer).forEach(new ScalaDeclarationChanges(pair, before, after)::compare);
            }
        }
    }

    private void compareVariances(String was, String is) {
        for (int i = 0; was.length() == is.length() && i < was.length(); i++) {
            if (was.charAt(i) != '=' && was.charAt(i) != is.charAt(i)) {
                String lost = was.charAt(i) == '+' ? "covariant" : "contravariant";
                pair.observe(
                        ChangeKind.TYPE_PARAMETERS_CHANGED,
                        TO_CALLERS,
                        "is no longer " + lost + " in type parameter " + (i + 1));
                return;
            }
        }
    }

    private void compareSelfTypes(ScalaClass old, ScalaClass now) {
        List<LinkedClass> given = Stream.concat(
                        Stream.of(pair.old()),
                        old.selfTypes().stream().map(before.classes()::at).filter(Objects::nonNull))
                .toList();
        now.selfTypes().stream()
                .sorted()
                .map(after.classes()::at)
                .filter(Objects::nonNull)
                .filter(type -> pair.staysOpen() && !pair.now().isSubtypeOf(type))
                .filter(type -> given.stream().noneMatch(known -> known.isSubtypeOf(type.name())))
                .findFirst()
                .ifPresent(type -> pair.observe(
                        ChangeKind.DECLARATION_CHANGED, TO_IMPLEMENTERS, "now has " + type + " in its self type"));
    }

    private static boolean isAboutCreation(Observation seen) {
        return seen.kind() == ChangeKind.TYPE_NOW_SEALED
                || (seen.member() != null && seen.member().isConstructor());
    }

    private Observation revised(Observation seen) {
        if (seen.kind() == ChangeKind.TYPE_NOW_SEALED && !pair.now().info().isSealed()) {
            return seen.withHarm(seen.harm().toSourceAlone().onlyIn(SCALA));
        }
        if (seen.kind() == ChangeKind.SUPERTYPE_REMOVED
                && seen.related() != null
                && Compilers.isScalaFunctionBase(seen.related())) {
            // Clients pass a companion on as a function, which is an interface.
            Harm asFunction = Harm.toBinary(seen.harm().binary(), JvmError.INCOMPATIBLE_CLASS_CHANGE);
            return seen.withHarm(asFunction.and(seen.harm()));
        }
        MemberKey key = seen.member();
        if (isMixedIn(seen.owedMethod())) {
            return seen.sparing(Language.SCALA);
        }
        boolean isAboutCalls = switch (seen.kind()) {
            case METHOD_REMOVED, CONSTRUCTOR_REMOVED, MEMBER_LESS_ACCESSIBLE -> true;
            case RETURN_TYPE_CHANGED, PARAMETERS_CHANGED ->
                !seen.harm().binary().isEmpty() || gainsOrLosesSignature(key);
            default -> false;
        };
        Member method = key != null && isAboutCalls ? Resolver.method(pair.old(), key) : null;
        ScalaMember old = method == null ? null : before.members().declarationOf(method);
        if (method == null || old == null) {
            return seen;
        }
        boolean isOverridden =
                pair.staysOpen() && !method.isFinal() && !method.key().isConstructor();
        boolean compiles =
                successorsOf(old).anyMatch(now -> serves(old, now) && (!isOverridden || isOverriddenAlike(old, now)));
        // The patterns of a case class list all of its parameters.
        boolean isMatched = method.key().isConstructor()
                && !before.classes().named(pair.old(), "copy").isEmpty()
                && successorsOf(old)
                        .noneMatch(now ->
                                now.parameters().size() == old.parameters().size());
        return compiles && !isMatched ? seen.sparing(Language.SCALA) : seen;
    }

    /** Scala 3 marks a class's copy of a trait's method as synthetic, so javac sees only the abstract one above it. */
    private boolean isMixedIn(@Nullable MemberKey owed) {
        Member found = owed == null ? null : Resolver.method(pair.now(), owed);
        return found != null && found.isSynthetic() && !found.isAbstract();
    }

    /** Versions of the compiler differ in the methods for which they write Java's generic signature. */
    private boolean gainsOrLosesSignature(@Nullable MemberKey key) {
        Member was = key == null ? null : Resolver.method(pair.old(), key);
        Member is = key == null ? null : Resolver.method(pair.now(), key);
        return was != null
                && is != null
                && (was.info().signature() == null
                        || is.info().signature() == null
                        || was.key().isConstructor());
    }

    private Stream<ScalaMember> successorsOf(ScalaMember old) {
        boolean isConstructor = old.name().equals(MemberKey.CONSTRUCTOR);
        return after.rivalsOf(old, isConstructor ? List.of(pair.now()) : after.scopeOf(pair.now()))
                .filter(now -> now.name().equals(old.name())
                        && (now.kind() == ScalaMember.Kind.TYPE) == (old.kind() == ScalaMember.Kind.TYPE));
    }

    /** Whether the calls of one compile against the other, which may have further parameters that they can leave out. */
    private static boolean serves(ScalaMember old, ScalaMember now) {
        int count = old.parameters().size();
        return now.parameters().size() >= count
                && typesOf(now).subList(0, count).equals(typesOf(old))
                && now.parameters().stream().skip(count).allMatch(ScalaMember.Parameter::canBeLeftOut)
                && now.result().equals(old.result())
                && now.mentions().containsAll(old.mentions());
    }

    private static boolean isOverriddenAlike(ScalaMember old, ScalaMember now) {
        return now.kind() == old.kind()
                && now.parameters().stream()
                        .map(ScalaMember.Parameter::isByName)
                        .toList()
                        .equals(old.parameters().stream()
                                .map(ScalaMember.Parameter::isByName)
                                .toList());
    }

    private static List<String> typesOf(ScalaMember member) {
        return member.parameters().stream().map(ScalaMember.Parameter::type).toList();
    }

    private void compareAlias(LinkedClass declarer, ScalaMember old) {
        boolean isAlias =
                old.kind() == ScalaMember.Kind.TYPE && old.visibility().equals(Visibility.PUBLIC);
        LinkedClass was = isAlias ? before.classes().at(old.result()) : null;
        LinkedClass kept = was == null ? null : pair.after().program().find(declarer.name());
        if (was == null || kept == null) {
            return;
        }
        for (ScalaMember now : after.classes().named(kept, old.name())) {
            LinkedClass is = after.classes().at(now.result());
            if (now.kind() == old.kind()
                    && (is == null
                            ? now.mentions().isEmpty()
                            : !is.name().equals(was.name())
                                    && !pair.after().program().isAbsent(was.name()))) {
                String text = is == null
                        ? "no longer shows that it stands for " + was
                        : "now stands for " + Names.instead(is.toString(), was.toString());
                observe(ChangeKind.DECLARATION_CHANGED, declarer, old, text);
            }
        }
    }

    /** Without a member in bytecode, it goes by a field of its name. */
    private void observe(ChangeKind kind, LinkedClass declarer, ScalaMember old, String text) {
        MemberKey key = MemberKey.of(old.name(), "Ljava/lang/Object;");
        pair.observeMember(kind, key, declarer, TO_CALLERS, text);
    }

    private void findLoss(LinkedClass declarer, ScalaMember old) {
        boolean isType = old.kind() == ScalaMember.Kind.TYPE;
        if (old.kind() == ScalaMember.Kind.TERM
                || old.visibility().level() != Visibility.Level.PUBLIC
                || !pair.now().isComplete()
                || successorsOf(old)
                        .anyMatch(now -> isType
                                || now.parameters().size() >= old.parameters().size())
                || (isType && isNowClass(old.name()))) {
            return;
        }
        observe(
                isType ? ChangeKind.TYPE_REMOVED : ChangeKind.METHOD_REMOVED,
                declarer,
                old,
                "was removed as " + (isType ? "a type member" : "an inline method or macro"));
    }

    private boolean isNowClass(String name) {
        return pair.after().program().find(pair.now().packageName() + "/" + name) != null
                || pair.now().hierarchy().stream()
                        .anyMatch(
                                type -> after.classes().at(ScalaNames.withoutDollar(type.name()) + "/" + name) != null);
    }
}
