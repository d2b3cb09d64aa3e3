package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MemberKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Pairs the methods and constructors of a type, name by name, and finds those that are gone or new. */
final class MethodChanges {
    private final TypePair pair;
    private final UnimplementedMethods unimplementedMethods;

    MethodChanges(TypePair pair) {
        this.pair = pair;
        this.unimplementedMethods = new UnimplementedMethods(pair);
    }

    void compare(String name) {
        boolean constructors = name.equals(MemberKey.CONSTRUCTOR);
        if (constructors && HeaderChanges.replacesConstructors(pair.old(), pair.now())) {
            return;
        }
        List<MemberView> olds = pair.oldView().methods(name);
        List<MemberView> news = pair.newView().methods(name);
        Map<MemberView, MemberView> successors = successors(olds, news);
        List<MemberView> added = new ArrayList<>(news);
        for (MemberView old : olds) {
            MemberView now = successors.get(old);
            Set<Client> users = constructors ? creatorsOf(old) : pair.usersOf(old);
            if (!users.isEmpty()
                    || (now != null && !old.accessibility().isBelow(now.accessibility()) && !now.isAbstract())) {
                added.remove(now);
            }
            if (users.isEmpty() || pair.before().excluded().covers(old.member())) {
                continue;
            }
            if (now == null) {
                observeRemoval(old, users, olds, news, successors);
            } else {
                new MethodPair(pair, old, now, users, news).compare(harmIfAbstract(now, olds, true));
                if (unimplementedMethods.conflicts(old, now)) {
                    Set<Client> hurt = Harm.clients(pair.now().info().isConcrete(), pair.staysOpen());
                    Harm harm = Harm.toBoth(hurt, JvmError.INCOMPATIBLE_CLASS_CHANGE);
                    String text = "is now inherited as a default method from two interfaces";
                    pair.observe(ChangeKind.DEFAULT_METHODS_CONFLICT, old, null, harm, text);
                }
            }
        }
        for (MemberView now : added) {
            observeAddition(now, olds, successors);
        }
    }

    /** Says that lambdas no longer compile, unless another change already says that implementers do not. */
    void compareLambdas() {
        if (!pair.old().isInterface()
                || !pair.staysOpen()
                || !pair.old().isComplete()
                || !pair.now().isComplete()) {
            return;
        }
        MemberView was = pair.oldView().lambdaMethod();
        if (was != null
                && !pair.before().excluded().covers(was.member())
                && (!pair.after().isOpen(pair.now()) || pair.newView().lambdaMethod() == null)
                && pair.observations().stream()
                        .noneMatch(observation -> observation.harm().source().contains(Client.IMPLEMENTERS))) {
            pair.observeInheritable(
                    ChangeKind.NO_LONGER_FUNCTIONAL,
                    null,
                    Harm.toSource(Harm.IMPLEMENTERS),
                    "is no longer a functional interface, so no lambda can implement " + was.name());
        }
    }

    /** A method's successor has its parameters: as erased on this type, or else as written, or else as in the class file. */
    private static Map<MemberView, MemberView> successors(List<MemberView> olds, List<MemberView> news) {
        Map<MemberView, MemberView> successors = new HashMap<>();
        List<MemberView> free = new ArrayList<>(news);
        List<Function<MemberView, Object>> identities = List.of(
                MemberView::erasure,
                method -> method.type().parameters(),
                method -> method.key().descriptor().parameters());
        for (Function<MemberView, Object> identity : identities) {
            for (MemberView old : olds) {
                for (int i = 0; i < free.size() && !successors.containsKey(old); i++) {
                    if (identity.apply(old).equals(identity.apply(free.get(i)))) {
                        successors.put(old, free.remove(i));
                    }
                }
            }
        }
        return successors;
    }

    /** Those who use a constructor, and are not already stopped by a change to the class itself. */
    private Set<Client> creatorsOf(MemberView constructor) {
        boolean extendable =
                pair.wasOpen() && !pair.now().info().isFinal() && !pair.after().isSealed(pair.now());
        return Harm.clients(
                constructor.accessibility() == Accessibility.PUBLIC
                        && pair.old().info().isConcrete()
                        && pair.now().info().isConcrete(),
                constructor.accessibility() != Accessibility.HIDDEN && extendable);
    }

    private void observeRemoval(
            MemberView old,
            Set<Client> users,
            List<MemberView> olds,
            List<MemberView> news,
            Map<MemberView, MemberView> successors) {
        Harm harm = OldBinaries.using(pair, old, users);
        for (Client user : users) {
            harm = harm.and(Harm.toSource(Set.of(user))
                    .when(!new Calls(pair, old).compileWith(Calls.callable(Set.of(user), news))));
        }
        harm = harm.and(Harm.toSource(Harm.IMPLEMENTERS).when(pair.staysOpen() && old.isOverridable()));
        List<MemberView> replacements = news.stream()
                .filter(now -> now.accessibility() != Accessibility.HIDDEN && !successors.containsValue(now))
                .toList();
        boolean isReplaced = replacements.size() == 1 && olds.size() - successors.size() == 1;
        pair.observeRemoval(
                old.key().isConstructor() ? ChangeKind.CONSTRUCTOR_REMOVED : ChangeKind.METHOD_REMOVED,
                old,
                harm,
                isReplaced
                        ? "was replaced by one that takes " + MethodPair.parametersOf(replacements.get(0))
                        : "was removed");
    }

    private void observeAddition(MemberView now, List<MemberView> olds, Map<MemberView, MemberView> successors) {
        Harm unimplemented = harmIfAbstract(now, olds, false);
        Harm overruled = unimplementedMethods.ofOverruled(now, olds).when(unimplementedMethods.isCertain(now, false));
        if (unimplemented.isBreak()) {
            String text = now.accessibility() == Accessibility.HIDDEN
                    ? "is abstract and " + pair.accessModifierOf(now) + ", so no client can implement it"
                    : pair.old().isSubtypeOf(now.owner().name())
                            ? "is new and abstract"
                            : "is abstract, and newly inherited from " + now.owner();
            pair.observe(ChangeKind.ABSTRACT_METHOD_ADDED, null, now, unimplemented, text);
        } else if (overruled.isBreak()) {
            pair.observe(
                    ChangeKind.ABSTRACT_METHOD_ADDED,
                    null,
                    now,
                    overruled,
                    "is a new default that classes still owe, since they inherit Object's protected method instead");
        } else if (pair.isAddition(now) && !wasThere(now, olds, successors) && !isReported(now)) {
            ChangeKind kind = now.key().isConstructor() ? ChangeKind.CONSTRUCTOR_ADDED : ChangeKind.METHOD_ADDED;
            pair.observe(kind, null, now, Harm.NONE, "is new");
        }
    }

    private static boolean wasThere(MemberView now, List<MemberView> olds, Map<MemberView, MemberView> successors) {
        return olds.stream()
                .anyMatch(old ->
                        now.equals(successors.get(old)) && !old.accessibility().isBelow(now.accessibility()));
    }

    private boolean isReported(MemberView now) {
        return pair.observations().stream()
                .anyMatch(observation -> now.key().equals(observation.member())
                        && observation.kind() == ChangeKind.ANNOTATION_ELEMENT_REQUIRED);
    }

    private Harm harmIfAbstract(MemberView now, List<MemberView> olds, boolean wasKnown) {
        return unimplementedMethods.of(now, olds).when(unimplementedMethods.isCertain(now, wasKnown));
    }
}
