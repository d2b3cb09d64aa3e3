package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.bytecode.flow.SelfUse;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Methods;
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
    private static final Breach.Kind BREACH = new Breach.Kind(
            Rule.PREMATURE_OVERRIDE_CALL,
            "Make the override do without the field, or move the call out of the base constructor.");

    private final Program program;
    private final CodeInspector code;
    private final LateFields lateFields;
    private final Map<LinkedClass, Set<MemberKey>> calledByConstructors = new ConcurrentHashMap<>();

    PrematureCallRule(Semantics semantics) {
        this.program = semantics.program();
        this.code = semantics.code();
        this.lateFields = new LateFields(program, code);
    }

    @Nullable
    Breach check(Member override, List<Member> overridden) {
        LinkedClass type = override.owner();
        if (!mayReadField(override) || !mayBeCalledAbove(type, overridden)) {
            return null;
        }
        for (Member constructor : baseConstructors(type)) {
            for (SelfUse use : code.selfUsesThroughPrivate(constructor)) {
                Member declaration = use.use().isDispatched() ? withKey(overridden, use.member()) : null;
                MemberKey field = declaration == null ? null : unsetFieldReadBy(override, constructor.owner());
                if (declaration != null && field != null) {
                    String problem = "is called by the constructor of " + constructor.owner() + ", and reads '"
                            + field.name() + "' before it is set";
                    return Breach.ofMethod(BREACH, override, declaration, problem);
                }
            }
        }
        return null;
    }

    /** Itself, or through a private method. */
    private static boolean mayReadField(Member override) {
        Body body = override.method().body();
        for (int i = 0; i < body.size(); i++) {
            Reference reference = body.reference(i);
            if (reference.use() == Use.GET_FIELD
                    || (reference.use().isCall()
                            && reference.owner().equals(override.owner().name()))) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Member withKey(List<Member> methods, MemberKey key) {
        return methods.stream()
                .filter(method -> method.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    private boolean mayBeCalledAbove(LinkedClass type, List<Member> overridden) {
        for (LinkedClass base = type.superclass(); base != null; base = base.superclass()) {
            Set<MemberKey> called = calledByConstructors.computeIfAbsent(base, this::mayCall);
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
        Methods methods = code.methodsWithCode(base);
        for (MethodInfo method : methods) {
            if (method.key().isConstructor()) {
                pending.add(method);
            }
        }
        while (!pending.isEmpty()) {
            MethodInfo method = pending.pop();
            for (Reference call : method.body().references()) {
                boolean isCandidate = call.use().isCall()
                        && !call.use().isStatic()
                        && !call.member().isConstructor();
                if (isCandidate && base.isSubtypeOf(call.owner()) && keys.add(call.member())) {
                    MethodInfo callee = methods.find(call.member());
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
        Deque<Member> pending = new ArrayDeque<>(type.constructors());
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

    /** While a constructor of the base runs, no class below it has set its fields. */
    private @Nullable MemberKey unsetFieldReadBy(Member override, LinkedClass base) {
        for (SelfUse use : code.selfUsesThroughPrivate(override)) {
            LinkedClass named = use.use() == Use.GET_FIELD ? program.find(override.owner(), use.owner()) : null;
            Member field = named == null ? null : Resolver.field(named, use.member());
            if (field != null && !base.isSubtypeOf(field.owner()) && lateFields.isLate(field, override.owner())) {
                return use.member();
            }
        }
        return null;
    }
}
