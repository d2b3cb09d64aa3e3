package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.bytecode.flow.SelfUse;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.rules.CodeInspector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds the fields that have no value until the constructor of their class is past its {@code super()}. */
record LateFields(Program program, CodeInspector code) {

    /** For a field that a class declares or inherits. One that other methods write may be set in time. */
    boolean isLate(Member field, LinkedClass type) {
        // The model has no code of the JDK, in which to look for other writers.
        if (field.owner().isJdk() && !field.isFinal()) {
            return false;
        }
        for (LinkedClass writer = type;
                writer != null && writer.isSubtypeOf(field.owner());
                writer = writer.superclass()) {
            for (MethodInfo method : writer.info().methods()) {
                if (writes(method, field.key()) && !runsOnlyInConstructors(new Member(writer, method))) {
                    return false;
                }
            }
        }
        return isSetAfterSuper(field);
    }

    /** Captured variables are set before super(). */
    private boolean isSetAfterSuper(Member field) {
        boolean isSet = false;
        for (Member constructor : field.owner().constructors()) {
            boolean afterSuper = false;
            for (SelfUse use : code.selfUsesThroughPrivate(constructor)) {
                afterSuper |= use.member().isConstructor();
                if (use.use() == Use.PUT_FIELD && use.member().equals(field.key())) {
                    if (!afterSuper) {
                        return false;
                    }
                    isSet = true;
                }
            }
        }
        return isSet;
    }

    /** A private method that nothing calls is there for reflection, as readObject is. */
    private boolean runsOnlyInConstructors(Member method) {
        Set<Member> seen = new HashSet<>(List.of(method));
        Deque<Member> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            Member next = pending.pop();
            if (!next.key().isConstructor()) {
                List<Member> callers = next.isPrivate() ? allCallersOf(next) : List.of();
                if (callers.isEmpty()) {
                    return false;
                }
                callers.stream().filter(seen::add).forEach(pending::add);
            }
        }
        return true;
    }

    /** Empty if a handle or another class of the nest leads to the private method too, which may be at any time. */
    private List<Member> allCallersOf(Member method) {
        List<Member> callers = new ArrayList<>();
        for (LinkedClass mate : nestOf(method.owner())) {
            for (MethodInfo caller : mate.info().methods()) {
                for (Reference call : caller.body().references()) {
                    if (InternalCallers.isCallOf(call, method)) {
                        if (call.isHandle() || mate != method.owner()) {
                            return List.of();
                        }
                        callers.add(new Member(mate, caller));
                    }
                }
            }
        }
        return callers;
    }

    private Set<LinkedClass> nestOf(LinkedClass type) {
        LinkedClass host = program.find(
                type, Objects.requireNonNullElse(type.info().nesting().host(), type.name()));
        Set<LinkedClass> nest = new HashSet<>(List.of(type));
        if (host != null) {
            nest.add(host);
            host.info().nesting().nestMembers().stream()
                    .map(member -> program.find(host, member))
                    .filter(Objects::nonNull)
                    .forEach(nest::add);
        }
        return nest;
    }

    private static boolean writes(MethodInfo method, MemberKey field) {
        return method.body().references().stream()
                .anyMatch(use -> use.use() == Use.PUT_FIELD && use.member().equals(field));
    }
}
