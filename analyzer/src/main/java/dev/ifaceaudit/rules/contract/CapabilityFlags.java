package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Reference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The habit of pairing placeholders with a method such as {@code boolean supportsSeek() { return false; }}: a subclass
 * that leaves the flag alone never meets them.
 */
final class CapabilityFlags {
    private CapabilityFlags() {}

    /** Whether a method asks such a flag, or is internal and called in its class only by methods that are so guarded. */
    static boolean guard(Member method) {
        LinkedClass type = method.owner();
        Set<MemberKey> seen = new HashSet<>(List.of(method.key()));
        Deque<MethodInfo> pending = new ArrayDeque<>(List.of(method.method()));
        boolean asked = false;
        while (!pending.isEmpty()) {
            MethodInfo next = pending.pop();
            if (asksFlag(type, next)) {
                asked = true;
            } else if (next.isPublic() || next.isProtected()) {
                return false;
            } else {
                type.info().methods().stream()
                        .filter(caller -> calls(caller, type, next.key()) && seen.add(caller.key()))
                        .forEach(pending::add);
            }
        }
        return asked;
    }

    private static boolean calls(MethodInfo caller, LinkedClass type, MemberKey key) {
        return caller.body().references().stream()
                .anyMatch(call -> call.use().isCall()
                        && call.member().equals(key)
                        && call.owner().equals(type.name()));
    }

    /** A flag can be overridden, and its own code refers to nothing, so it returns a constant. */
    private static boolean asksFlag(LinkedClass type, MethodInfo method) {
        for (Reference call : method.body().references()) {
            boolean fits = call.use().isDispatched()
                    && call.owner().equals(type.name())
                    && call.member().descriptor().text().equals("()Z");
            Member flag = fits ? Resolver.method(type, call.member()) : null;
            if (flag != null
                    && !flag.owner().isJdk()
                    && !flag.has(Flags.ABSTRACT | Flags.FINAL | Flags.PRIVATE)
                    && flag.method().body().size() == 0) {
                return true;
            }
        }
        return false;
    }
}
