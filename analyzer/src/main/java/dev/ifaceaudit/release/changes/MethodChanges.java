package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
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
    private final Debts debts;

    MethodChanges(TypePair pair) {
        this.pair = pair;
        this.debts = new Debts(pair);
    }

    void compare(String name) {
        boolean constructors = name.equals(MemberKey.CONSTRUCTOR);
        if (constructors && HeaderChanges.replacesConstructors(pair.old(), pair.now())) {
            return;
        }
        List<Seen> olds = pair.oldView().methods(name);
        List<Seen> news = pair.newView().methods(name);
        Map<Seen, Seen> successors = successors(olds, news);
        List<Seen> added = new ArrayList<>(news);
        for (Seen old : olds) {
            Seen now = successors.get(old);
            Set<Client> users = constructors ? creatorsOf(old) : pair.usersOf(old);
            if (!users.isEmpty() || (now != null && !old.reach().isBelow(now.reach()) && !now.isAbstract())) {
                added.remove(now);
            }
            if (users.isEmpty() || pair.before().excluded().covers(old.member())) {
                continue;
            }
            if (now == null) {
                observeRemoval(old, users, olds, news, successors);
            } else {
                new MethodPair(pair, old, now, users, news).compare(debtOf(now, olds, true));
                if (debts.conflicts(old, now)) {
                    pair.observe(
                            ChangeKind.DEFAULT_METHODS_CONFLICT,
                            old,
                            null,
                            Harm.toBoth(
                                    Harm.clients(pair.now().info().isConcrete(), pair.staysOpen()),
                                    JvmError.INCOMPATIBLE_CLASS_CHANGE),
                            "is now inherited as a default method from two interfaces");
                }
            }
        }
        for (Seen now : added) {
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
        Seen was = pair.oldView().lambdaMethod();
        if (was != null
                && !pair.before().excluded().covers(was.member())
                && pair.newView().lambdaMethod() == null
                && pair.observations().stream()
                        .noneMatch(observation -> observation.harm().source().contains(Client.IMPLEMENTERS))) {
            pair.observeInheritable(
                    ChangeKind.NO_LONGER_FUNCTIONAL,
                    null,
                    Harm.toSource(Harm.IMPLEMENTERS),
                    "is no longer a functional interface, so no lambda can implement "
                            + was.key().name());
        }
    }

    /** A method's successor has its parameters: as erased on this type, or else as written, or else as in the class file. */
    private static Map<Seen, Seen> successors(List<Seen> olds, List<Seen> news) {
        Map<Seen, Seen> successors = new HashMap<>();
        List<Seen> free = new ArrayList<>(news);
        List<Function<Seen, Object>> identities = List.of(
                Seen::erasure,
                method -> method.type().parameters(),
                method -> method.key().descriptor().parameters());
        for (Function<Seen, Object> identity : identities) {
            for (Seen old : olds) {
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
    private Set<Client> creatorsOf(Seen constructor) {
        boolean extendable =
                pair.wasOpen() && !pair.now().info().isFinal() && !pair.after().isSealed(pair.now());
        return Harm.clients(
                constructor.reach() == Visibility.PUBLIC
                        && pair.old().info().isConcrete()
                        && pair.now().info().isConcrete(),
                constructor.reach() != Visibility.HIDDEN && extendable);
    }

    private void observeRemoval(
            Seen old, Set<Client> users, List<Seen> olds, List<Seen> news, Map<Seen, Seen> successors) {
        Harm harm = OldBinaries.using(pair, old, users);
        for (Client user : users) {
            harm = harm.and(Harm.toSource(Set.of(user))
                    .when(!new Calls(pair, old).compileWith(Calls.callable(Set.of(user), news))));
        }
        harm = harm.and(Harm.toSource(Harm.IMPLEMENTERS).when(pair.staysOpen() && old.isOverridable()));
        List<Seen> replacements = news.stream()
                .filter(now -> now.reach() != Visibility.HIDDEN && !successors.containsValue(now))
                .toList();
        boolean isReplaced = replacements.size() == 1 && olds.size() - successors.size() == 1;
        pair.observeRemoval(
                old.key().isConstructor() ? ChangeKind.CONSTRUCTOR_REMOVED : ChangeKind.METHOD_REMOVED,
                old,
                harm,
                isReplaced
                        ? "was replaced by one that takes "
                                + replacements.get(0).parametersText()
                        : "was removed");
    }

    private void observeAddition(Seen now, List<Seen> olds, Map<Seen, Seen> successors) {
        Harm debt = debtOf(now, olds, false);
        Harm overruled = debts.ofOverruled(now, olds).when(debts.isCertain(now, false));
        if (debt.isBreak()) {
            String text = now.reach() == Visibility.HIDDEN
                    ? "is abstract and " + now.accessWord() + ", so no client can implement it"
                    : pair.old().isSubtypeOf(now.owner().name())
                            ? "is new and abstract"
                            : "is abstract, and newly inherited from " + now.owner();
            pair.observe(ChangeKind.ABSTRACT_METHOD_ADDED, null, now, debt, text);
        } else if (overruled.isBreak()) {
            pair.observe(
                    ChangeKind.ABSTRACT_METHOD_ADDED,
                    null,
                    now,
                    overruled,
                    "is a new default that classes still owe, since they inherit Object's protected method instead");
        } else if (pair.isAddition(now) && !wasThere(now, olds, successors) && !isReported(now)) {
            pair.observe(
                    now.key().isConstructor() ? ChangeKind.CONSTRUCTOR_ADDED : ChangeKind.METHOD_ADDED,
                    null,
                    now,
                    Harm.NONE,
                    "is new");
        }
    }

    private static boolean wasThere(Seen now, List<Seen> olds, Map<Seen, Seen> successors) {
        return olds.stream()
                .anyMatch(old -> now.equals(successors.get(old)) && !old.reach().isBelow(now.reach()));
    }

    private boolean isReported(Seen now) {
        return pair.observations().stream()
                .anyMatch(observation -> now.key().equals(observation.member())
                        && observation.kind() == ChangeKind.ANNOTATION_ELEMENT_REQUIRED);
    }

    private Harm debtOf(Seen now, List<Seen> olds, boolean wasKnown) {
        return debts.of(now, olds).when(debts.isCertain(now, wasKnown));
    }
}
