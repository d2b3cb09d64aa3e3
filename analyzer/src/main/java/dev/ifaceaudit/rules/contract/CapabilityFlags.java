package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.bytecode.flow.SelfUse;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.rules.CodeInspector;
import dev.ifaceaudit.rules.Semantics;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The habit of pairing placeholders with a method such as {@code boolean supportsSeek() { return false; }}: a subclass
 * that leaves the flag alone never meets them. Safe for several threads.
 */
final class CapabilityFlags {
    private final CodeInspector code;
    private final InternalCallers callers;
    private final Map<Member, Optional<Boolean>> constants = new ConcurrentHashMap<>();
    private final Map<Call, Boolean> skipped = new ConcurrentHashMap<>();

    private record Call(Member caller, Member callee, Map<MemberKey, Boolean> flags) {}

    CapabilityFlags(Semantics semantics) {
        this.code = semantics.code();
        this.callers = new InternalCallers(semantics.program());
    }

    /** What an inherited method does with {@code this}, on the paths that the flags of a class leave open. */
    List<SelfUse> openUses(LinkedClass type, Member method) {
        return code.selfUsesGiven(method, flagsAskedBy(method, method.owner(), type));
    }

    /**
     * Whether a method is internal, and its class calls it only on paths that the flags of a subclass close. A call in a
     * member class, such as a view, is closed too if the paths that create that class are.
     */
    boolean shutOff(LinkedClass type, Member method) {
        LinkedClass base = method.owner();
        Set<Member> seen = new HashSet<>(List.of(method));
        Deque<Member> pending = new ArrayDeque<>(seen);
        boolean anyClosed = false;
        while (!pending.isEmpty()) {
            Member callee = pending.pop();
            if (callee.owner() != base && !callee.isStatic() && !callee.key().isConstructor()) {
                callee.owner().constructors().stream().filter(seen::add).forEach(pending::add);
            } else if (callee.isPublic() || callee.isProtected()) {
                return false;
            } else {
                for (Member caller : callers.of(callee, base)) {
                    if (isClosed(new Call(caller, callee, flagsAskedBy(caller, base, type)), base)) {
                        anyClosed = true;
                    } else if (seen.add(caller)) {
                        pending.add(caller);
                    }
                }
            }
        }
        return anyClosed;
    }

    private boolean isClosed(Call call, LinkedClass base) {
        if (call.flags().isEmpty()) {
            return false;
        }
        MemberKey callee = call.callee().key();
        if (call.caller().owner() == base && has(code.selfUsesGiven(call.caller(), Map.of()), callee)) {
            return !has(code.selfUsesGiven(call.caller(), call.flags()), callee);
        }
        // A member class asks the object that it serves, which it holds in a field.
        return skipped.computeIfAbsent(
                call,
                key -> code.of(key.caller()).skipsCall(key.callee().owner().name(), callee, key.flags()));
    }

    private static boolean has(List<SelfUse> uses, MemberKey member) {
        return uses.stream().anyMatch(use -> use.member().equals(member));
    }

    /** A class that computes a flag is trusted to turn on only what it has, so the base's constant stands. */
    private Map<MemberKey, Boolean> flagsAskedBy(Member method, LinkedClass base, LinkedClass type) {
        Map<MemberKey, Boolean> flags = new HashMap<>();
        for (Reference call : method.method().body().references()) {
            if (call.use().isDispatched()
                    && call.member().descriptor().text().equals("()Z")
                    && type.isSubtypeOf(call.owner())) {
                constantOf(Resolver.method(type, call.member()))
                        .or(() -> constantOf(Resolver.method(base, call.member())))
                        .ifPresent(value -> flags.put(call.member(), value));
            }
        }
        return flags;
    }

    /** Only code that refers to nothing is worth reading. */
    private Optional<Boolean> constantOf(@Nullable Member flag) {
        if (flag == null
                || flag.owner().isJdk()
                || flag.isAbstract()
                || flag.method().body().size() > 0) {
            return Optional.empty();
        }
        return constants.computeIfAbsent(flag, key -> code.of(key).constantAnswer());
    }
}
