package dev.ifaceaudit.query;

import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.query.Usage.Caller;
import dev.ifaceaudit.query.Usage.Extra;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.declared.InterfaceUses;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers who calls a type's methods, and what else callers use of its implementations. */
final class Callers {
    private final Semantics semantics;
    private final InterfaceUses uses;
    private final Forwarders forwarders;
    private final List<Signature> methods;

    /** Each of the type's methods, under itself and under all that it overrides. */
    private final Map<Member, Signature> byDeclaration = new HashMap<>();

    private final Set<String> supertypes = new HashSet<>();

    /** What one class uses. */
    private record Found(LinkedClass caller, Set<Signature> called, Set<Signature> onSupertypes, Set<Target> beyond) {}

    private record Target(LinkedClass receiver, Signature member) {}

    Callers(Semantics semantics, LinkedClass type, List<MemberView> members) {
        this.semantics = semantics;
        this.uses = new InterfaceUses(semantics, type);
        this.forwarders = new Forwarders(semantics);
        this.methods = members.stream().map(Signature::of).toList();
        for (MemberView view : members) {
            byDeclaration.put(view.member(), Signature.of(view));
            Overriding.overriddenBy(semantics.generics(), view.member())
                    .forEach(above -> byDeclaration.putIfAbsent(above, Signature.of(view)));
        }
        type.supertypes().forEach(supertype -> supertypes.add(supertype.name()));
    }

    Usage gather(Workers workers) {
        List<Found> found = workers.map(semantics.program().classes(), this::in);
        Set<Signature> called = new HashSet<>();
        Set<Signature> onSupertypes = new HashSet<>();
        for (Found one : found) {
            called.addAll(one.called());
            onSupertypes.addAll(one.onSupertypes());
        }
        Map<Boolean, List<Signature>> rest = methods.stream()
                .filter(method -> !called.contains(method))
                .collect(Collectors.partitioningBy(onSupertypes::contains));
        return new Usage(
                callers(found), rest.getOrDefault(true, List.of()), rest.getOrDefault(false, List.of()), extras(found));
    }

    private Found in(LinkedClass caller) {
        Found found = new Found(caller, new HashSet<>(), new HashSet<>(), new HashSet<>());
        for (InterfaceUses.MemberUse use : uses.in(caller)) {
            // A call through super is an implementation at work, not a client.
            if (use.reference().use() == Use.INVOKE_SPECIAL || forwarders.isForwarder(use.method())) {
                continue;
            }
            use.declarations().stream()
                    .map(byDeclaration::get)
                    .filter(Objects::nonNull)
                    .forEach(found.called()::add);
            Member member = semantics.linker().resolver().memberOf(use.reference());
            if (use.isBeyond() && member != null && !uses.isInsider(forwarders.authorOf(caller))) {
                Signature signature =
                        Signature.of(member.key(), semantics.generics().typeIn(use.receiver(), member));
                found.beyond().add(new Target(use.receiver(), signature));
            }
        }
        for (MethodInfo method : caller.info().methods()) {
            for (Reference reference : method.body().references()) {
                if (reference.use().isDispatched() && supertypes.contains(reference.owner())) {
                    Signature called =
                            byDeclaration.get(semantics.linker().resolver().memberOf(reference));
                    if (called != null) {
                        found.onSupertypes().add(called);
                    }
                }
            }
        }
        return found;
    }

    private static List<Caller> callers(List<Found> found) {
        Map<String, List<Found>> byPackage = found.stream()
                .filter(one -> !one.called().isEmpty())
                .collect(Collectors.groupingBy(Callers::packageOf));
        return byPackage.entrySet().stream()
                .map(entry -> new Caller(
                        entry.getKey(),
                        anyOwn(entry.getValue()),
                        entry.getValue().stream()
                                .flatMap(one -> one.called().stream())
                                .distinct()
                                .sorted()
                                .toList()))
                .sorted(Comparator.comparing((Caller caller) -> !caller.own()).thenComparing(Caller::packageName))
                .toList();
    }

    private static List<Extra> extras(List<Found> found) {
        Map<Target, List<Found>> users = new HashMap<>();
        for (Found one : found) {
            one.beyond()
                    .forEach(target -> users.computeIfAbsent(target, key -> new ArrayList<>())
                            .add(one));
        }
        return users.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<Target, List<Found>> entry) -> !anyOwn(entry.getValue()))
                        .thenComparing(entry -> entry.getKey().receiver().isJdk())
                        .thenComparing(entry -> entry.getKey().receiver().name())
                        .thenComparing(entry -> entry.getKey().member()))
                .map(entry -> new Extra(
                        entry.getKey().receiver().toString(),
                        entry.getKey().member(),
                        anyOwn(entry.getValue()),
                        entry.getValue().stream()
                                .map(Callers::packageOf)
                                .distinct()
                                .sorted()
                                .toList()))
                .toList();
    }

    private static boolean anyOwn(List<Found> found) {
        return found.stream().anyMatch(one -> one.caller().isOwn());
    }

    private static String packageOf(Found found) {
        return Names.binary(found.caller().packageName());
    }
}
