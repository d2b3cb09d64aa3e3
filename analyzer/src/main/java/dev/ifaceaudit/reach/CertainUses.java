package dev.ifaceaudit.reach;

import dev.ifaceaudit.bytecode.flow.MethodCode;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What own code does whenever a {@code main} method runs: no branch and no handler stands on the way there. */
public final class CertainUses {
    private final Map<Member, Set<Reference>> uses = new HashMap<>();

    public CertainUses(Linker linker) {
        Deque<Member> pending = new ArrayDeque<>();
        for (LinkedClass type : linker.program().classes()) {
            enqueue(type.declaredMethod(EntryPoints.MAIN), pending);
        }
        for (Member method = pending.poll(); method != null; method = pending.poll()) {
            if (uses.containsKey(method)) {
                continue;
            }
            Set<Reference> certain = certainIn(method);
            uses.put(method, certain);
            enqueue(method.owner().declaredMethod(MemberKey.STATIC_INITIALIZER), pending);
            for (Reference reference : certain) {
                enqueue(reference.use().isCall() ? linker.resolver().memberOf(reference) : null, pending);
            }
        }
    }

    public boolean contains(Member method, Reference reference) {
        return uses.getOrDefault(method, Set.of()).contains(reference);
    }

    private static void enqueue(@Nullable Member method, Deque<Member> pending) {
        if (method != null && method.owner().isOwn()) {
            pending.add(method);
        }
    }

    private static Set<Reference> certainIn(Member method) {
        MethodCode code = method.owner().readAgain().codeOf(method.key());
        return method.method().body().references().stream()
                .filter(reference -> !code.canBypass(reference))
                .collect(Collectors.toSet());
    }
}
