package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the callers of a method within one class and its member classes. Safe for several threads. */
final class InternalCallers {
    private final Program program;
    private final Map<LinkedClass, Map<Member, List<Member>>> known = new ConcurrentHashMap<>();

    InternalCallers(Program program) {
        this.program = program;
    }

    List<Member> of(Member callee, LinkedClass within) {
        return known.computeIfAbsent(within, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(callee, key -> find(key, within));
    }

    private List<Member> find(Member callee, LinkedClass within) {
        List<Member> callers = new ArrayList<>();
        List<LinkedClass> types = new ArrayList<>(List.of(within));
        for (int i = 0; i < types.size(); i++) {
            LinkedClass type = types.get(i);
            type.info().methods().stream()
                    .filter(method -> method.body().references().stream().anyMatch(call -> isCallOf(call, callee)))
                    .forEach(method -> callers.add(new Member(type, method)));
            for (String name : type.info().nesting().memberClasses()) {
                LinkedClass member = program.find(type, name);
                if (member != null && !types.contains(member)) {
                    types.add(member);
                }
            }
        }
        return callers;
    }

    static boolean isCallOf(Reference call, Member callee) {
        return call.use().isCall()
                && call.member().equals(callee.key())
                && call.owner().equals(callee.owner().name());
    }
}
