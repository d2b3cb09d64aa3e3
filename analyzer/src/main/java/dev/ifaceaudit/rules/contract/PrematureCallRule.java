package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.bytecode.SelfUse;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.rules.CodeInspector;
import dev.ifaceaudit.rules.Semantics;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** {@code premature-override-call}: a base constructor calls an override before the subclass has set what it reads. */
final class PrematureCallRule {
    private final CodeInspector code;
    private final Map<LinkedClass, Set<MemberKey>> calledByConstructors = new ConcurrentHashMap<>();

    PrematureCallRule(Semantics semantics) {
        this.code = semantics.code();
    }

    @Nullable
    Breach check(Member override, List<Member> overridden) {
        LinkedClass type = override.owner();
        if (type.info().fields().isEmpty() || !mayBeCalledAbove(type, overridden)) {
            return null;
        }
        for (Member constructor : baseConstructors(type)) {
            for (SelfUse use : code.selfUsesThroughPrivate(constructor)) {
                Member declaration = use.use().isDispatched() ? withKey(overridden, use.member()) : null;
                MemberKey field = declaration == null ? null : unsetFieldReadBy(override);
                if (declaration != null && field != null) {
                    String problem = "is called by the constructor of " + constructor.owner() + ", and reads '"
                            + field.name() + "' before it is set";
                    return Breach.ofMethod(Rule.PREMATURE_OVERRIDE_CALL, override, declaration, problem);
                }
            }
        }
        return null;
    }

    private static @Nullable Member withKey(List<Member> methods, MemberKey key) {
        return methods.stream()
                .filter(method -> method.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    private boolean mayBeCalledAbove(LinkedClass type, List<Member> overridden) {
        for (LinkedClass base = type.superclass(); base != null; base = base.superclass()) {
            Set<MemberKey> called = calledByConstructors.get(base);
            called = called != null ? called : calledByConstructors.computeIfAbsent(base, this::mayCall);
            for (int i = 0; i < overridden.size() && !called.isEmpty(); i++) {
                if (called.contains(overridden.get(i).key())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A quick overestimate from the model: what a class's constructors and private methods call on a type that it has. */
    private Set<MemberKey> mayCall(LinkedClass base) {
        Set<MemberKey> keys = new HashSet<>();
        Deque<MethodInfo> pending = new ArrayDeque<>();
        base.info().methods().stream()
                .filter(method -> method.key().isConstructor())
                .forEach(pending::add);
        while (!pending.isEmpty()) {
            MethodInfo method = pending.pop();
            if (base.isJdk()) {
                code.selfUsesThroughPrivate(new Member(base, method)).stream()
                        .filter(use -> use.use().isDispatched())
                        .forEach(use -> keys.add(use.member()));
            }
            for (Reference call : method.body().references()) {
                boolean isCandidate = call.use().isCall()
                        && !call.use().isStatic()
                        && !call.member().isConstructor();
                if (isCandidate && base.isSubtypeOf(call.owner()) && keys.add(call.member())) {
                    MethodInfo callee = base.info().methods().find(call.member());
                    if (callee != null && callee.isPrivate()) {
                        pending.add(callee);
                    }
                }
            }
        }
        return keys;
    }

    /** The constructors of superclasses that run for those of a class. */
    private Set<Member> baseConstructors(LinkedClass type) {
        Set<Member> found = new LinkedHashSet<>();
        Deque<Member> pending = new ArrayDeque<>(constructorsOf(type));
        while (!pending.isEmpty()) {
            Member constructor = pending.pop();
            for (SelfUse use : code.selfUsesOf(constructor)) {
                LinkedClass owner = use.owner().equals(constructor.owner().name())
                        ? constructor.owner()
                        : constructor.owner().superclass();
                Member next = use.member().isConstructor() && owner != null ? owner.declaredMethod(use.member()) : null;
                if (next != null && next.owner() != type && found.add(next)) {
                    pending.add(next);
                }
            }
        }
        return found;
    }

    private @Nullable MemberKey unsetFieldReadBy(Member override) {
        LinkedClass type = override.owner();
        for (SelfUse use : code.selfUsesThroughPrivate(override)) {
            boolean readsOwnField = use.use() == Use.GET_FIELD
                    && use.owner().equals(type.name())
                    && type.info().fields().find(use.member()) != null;
            if (readsOwnField && isSetOnlyAfterSuper(type, use.member())) {
                return use.member();
            }
        }
        return null;
    }

    /** Captured variables are set before super(), and a field that other methods write may be set in time. */
    private boolean isSetOnlyAfterSuper(LinkedClass type, MemberKey field) {
        for (MethodInfo method : type.info().methods()) {
            if (!method.key().isConstructor()
                    && method.body().references().stream()
                            .anyMatch(use ->
                                    use.use() == Use.PUT_FIELD && use.member().equals(field))) {
                return false;
            }
        }
        boolean isSet = false;
        for (Member constructor : constructorsOf(type)) {
            boolean afterSuper = false;
            for (SelfUse use : code.selfUsesOf(constructor)) {
                afterSuper |= use.member().isConstructor();
                if (use.use() == Use.PUT_FIELD && use.member().equals(field)) {
                    if (!afterSuper) {
                        return false;
                    }
                    isSet = true;
                }
            }
        }
        return isSet;
    }

    private static List<Member> constructorsOf(LinkedClass type) {
        return type.info().methods().stream()
                .filter(method -> method.key().isConstructor())
                .map(method -> new Member(type, method))
                .toList();
    }
}
