package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Compares a method or constructor with its successor. */
final class MethodPair {
    private final TypePair pair;
    private final MemberView old;
    private final MemberView now;
    private final Set<Client> users;
    private final List<MemberView> namesakes;
    private final List<MemberView> overloads;
    private final Calls calls;
    private final Harm binary;
    private final Harm toOverriders;

    /** The namesakes are all new methods of the name. */
    MethodPair(TypePair pair, MemberView old, MemberView now, Set<Client> users, List<MemberView> namesakes) {
        this.pair = pair;
        this.old = old;
        this.now = now;
        this.users = users;
        this.namesakes = namesakes;
        this.overloads = Calls.callable(users, namesakes);
        this.calls = new Calls(pair, old);
        this.binary = OldBinaries.using(pair, old, users);
        this.toOverriders = Harm.toSource(Harm.IMPLEMENTERS).when(pair.staysOpen() && old.isOverridable());
    }

    /** {@code unimplemented} is the harm that the successor does by being abstract. */
    void compare(Harm unimplemented) {
        Set<Client> denied = OldBinaries.deniedBy(now.accessibility(), users);
        if (!denied.isEmpty()) {
            Harm harm = binary.and(Harm.toSource(denied).when(!calls.compileWith(overloads)));
            boolean subclassesKeepIt = now.accessibility() == Accessibility.PROTECTED && pair.staysOpen();
            observe(
                    ChangeKind.MEMBER_LESS_ACCESSIBLE,
                    harm.and(toOverriders.when(now.accessibility() == Accessibility.HIDDEN))
                            .and(unimplemented.when(!subclassesKeepIt))
                            .onlyIn(pair.refusersOf(now)),
                    "is now " + pair.accessModifierOf(now));
            if (subclassesKeepIt) {
                new MethodPair(pair, old, now, Harm.IMPLEMENTERS, namesakes).compare(unimplemented);
            }
            return;
        }
        if (old.isStatic() != now.isStatic()) {
            // Calls of a method that turned static compile, but references such as list::size do not.
            observe(
                    ChangeKind.MEMBER_STATIC_CHANGED,
                    binary.and(Harm.toSource(users)).and(toOverriders).and(unimplemented),
                    now.isStatic() ? "is now static" : "is no longer static");
            return;
        }
        if (old.accessibility().isBelow(now.accessibility())) {
            observe(ChangeKind.METHOD_MORE_ACCESSIBLE, toOverriders, "is now public instead of protected");
        }
        compareFinality();
        boolean wasAbstract = pair.oldView().needsImplementation(old);
        if (unimplemented.isBreak() && !wasAbstract) {
            observe(ChangeKind.METHOD_NOW_ABSTRACT, unimplemented, "is now abstract");
        }
        Member shadow = binary.isBreak() ? OldBinaries.shadowOf(pair, old, now) : null;
        if (shadow != null) {
            pair.observeClash(
                    ChangeKind.MEMBER_LESS_ACCESSIBLE,
                    old,
                    binary,
                    "now resolves to the " + shadow.visibility() + " " + shadow + ", which the JVM finds first");
        }
        compareTypes(binary.when(shadow == null).and(unimplemented.when(wasAbstract)));
        pair.observeDeprecation(old, now);
    }

    private void compareFinality() {
        if (!now.isFinal() || !toOverriders.isBreak()) {
            return;
        }
        boolean refused =
                Overriders.compiledFor(pair.before(), pair.oldView(), old).contains(now.key());
        observe(
                ChangeKind.METHOD_NOW_FINAL,
                Harm.toBoth(Harm.IMPLEMENTERS, refused ? JvmError.INCOMPATIBLE_CLASS_CHANGE : null),
                "is now final");
    }

    /** What old binaries meet goes to the parameters if their descriptor changed, else to the result. */
    private void compareTypes(Harm linkage) {
        boolean sameParameters =
                Overriders.haveSameSignature(old, now) && old.has(Flags.VARARGS) == now.has(Flags.VARARGS);
        boolean sameResult = old.type().result().equals(now.type().result());
        if (sameParameters
                && sameResult
                && !linkage.isBreak()
                && old.type().exceptions().equals(now.type().exceptions())) {
            return;
        }
        Calls.Fit fit = Objects.requireNonNullElseGet(calls.fitOf(now), () -> calls.forcedFitOf(now));
        boolean sameErasure = Overriding.haveSameErasure(old.key(), now.key());
        boolean blamesParameters =
                linkage.isBreak() && (!sameErasure || (sameResult && old.key().equals(now.key())));
        if (!sameParameters || blamesParameters) {
            Harm harm = linkage.when(blamesParameters)
                    .and(Harm.toSource(users).when(!calls.resolveAmong(overloads)))
                    .and(toOverriders.when(!Overriders.keepSignature(old, now)));
            observe(
                    ChangeKind.PARAMETERS_CHANGED,
                    harm,
                    sameParameters
                            ? "is now erased to " + Names.parameters(now.key().descriptor())
                            : "now takes " + parametersInstead());
        }
        if (!sameResult || (linkage.isBreak() && !blamesParameters)) {
            // An annotation's element is also written, by each use.
            boolean compiles =
                    sameResult || (fit.keepsResult() && !pair.old().info().has(Flags.ANNOTATION));
            Harm harm = linkage.when(!blamesParameters)
                    .and(Harm.toSource(users).when(!compiles))
                    .and(toOverriders.when(toOverriders.isBreak() && !Overriders.keepResult(pair, old, now)));
            observe(
                    ChangeKind.RETURN_TYPE_CHANGED,
                    harm,
                    sameResult
                            ? "now has a result that is erased to "
                                    + Names.instead(erasedResult(now), erasedResult(old))
                            : "now returns "
                                    + Names.instead(
                                            now.type().result(), old.type().result()));
        }
        compareThrows(fit);
    }

    private void compareThrows(Calls.Fit fit) {
        List<String> clauses = new ArrayList<>();
        Harm harm = Harm.NONE;
        if (!fit.newlyThrown().isEmpty()) {
            clauses.add("now throws " + Names.brief(fit.newlyThrown()));
            harm = Harm.toSource(users);
        }
        if (!fit.noLongerThrown().isEmpty()) {
            clauses.add("no longer throws " + Names.brief(fit.noLongerThrown()));
            // A subclass's constructor cannot catch what super(...) throws.
            harm = harm.and(Harm.toSource(users.contains(Client.CALLERS) ? Harm.CALLERS : users))
                    .and(toOverriders.when(fit.noLongerThrown().stream()
                            .anyMatch(lost -> HiddenExceptions.isDeclarable(pair.before(), lost))));
        }
        if (!clauses.isEmpty()) {
            // Only javac checks exceptions.
            observe(ChangeKind.THROWS_CHANGED, harm.onlyIn(Set.of(Language.JAVA)), String.join(" and ", clauses));
        }
    }

    private String parametersInstead() {
        return parametersOf(now).equals(parametersOf(old))
                ? Names.instead(now.type().parameters(), old.type().parameters())
                : parametersOf(now) + " instead of " + parametersOf(old);
    }

    static String parametersOf(MemberView method) {
        return Names.parameters(method.type(), method.has(Flags.VARARGS));
    }

    private static String erasedResult(MemberView method) {
        return Names.typeOf(method.key().descriptor().result());
    }

    private void observe(ChangeKind kind, Harm harm, String text) {
        pair.observe(kind, old, now, harm, text);
    }
}
