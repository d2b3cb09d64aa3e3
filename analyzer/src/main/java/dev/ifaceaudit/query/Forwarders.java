package dev.ifaceaudit.query;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.rules.Semantics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Kotlin and Scala give a class a method for each one that it takes from an interface, which only passes the call on. */
final class Forwarders {
    /** The ends of the names of the classes that hold an interface's code: Kotlin's, and Scala's before 2.12. */
    private static final List<String> HOLDERS = List.of("$DefaultImpls", "$class");

    private final Semantics semantics;
    private final Map<Member, Optional<Member>> targets = new ConcurrentHashMap<>();

    Forwarders(Semantics semantics) {
        this.semantics = semantics;
    }

    /** The method with the code that a forwarder leads to; any other method itself. */
    Member behind(Member method) {
        Set<Member> seen = new HashSet<>();
        Member current = method;
        for (Member next = method; next != null && seen.add(next); next = targetOf(next)) {
            current = next;
        }
        return current;
    }

    boolean isForwarder(Member method) {
        return targetOf(method) != null;
    }

    /** The type in whose source the code of a class was written. */
    LinkedClass authorOf(LinkedClass holder) {
        String owner = holder.name();
        for (String end : HOLDERS) {
            LinkedClass type = owner.endsWith(end)
                    ? semantics.program().find(owner.substring(0, owner.length() - end.length()))
                    : null;
            if (type != null && type.isInterface()) {
                return type;
            }
        }
        return holder;
    }

    private @Nullable Member targetOf(Member method) {
        return targets.computeIfAbsent(method, key -> Optional.ofNullable(examine(key)))
                .orElse(null);
    }

    private @Nullable Member examine(Member method) {
        List<Reference> calls = method.method().body().references().stream()
                .filter(Reference::hasMember)
                .toList();
        Reference call = calls.size() == 1 ? calls.get(0) : null;
        Member target = call == null || !call.use().isCall() || call.use().isDispatched()
                ? null
                : semantics.linker().resolver().memberOf(call);
        return target != null
                        && isCodeOfInterface(target, method)
                        && semantics.code().of(method).onlyForwards()
                ? target
                : null;
    }

    private boolean isCodeOfInterface(Member target, Member method) {
        LinkedClass author = authorOf(target.owner());
        if (!author.isInterface() || !authorOf(method.owner()).isSubtypeOf(author)) {
            return false;
        }
        String name = method.key().name();
        String targetName = target.key().name();
        if (target.isStatic()) {
            // Since 2.12, Scala reaches a trait's run() through a static run$().
            return targetName.equals(author == target.owner() ? name + "$" : name);
        }
        return method.isStatic()
                ? name.equals(targetName + "$")
                : method.method().isBridge() && name.equals(targetName);
    }
}
