package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.rules.CodeInspector;
import dev.ifaceaudit.rules.Semantics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** {@code swapped-parameters}: two parameters of one type have each other's names. */
final class SwappedParametersRule implements OverrideRule {
    private final CodeInspector code;

    /** By class and method index. Reading a class again is the cost, so all its names are taken at once. */
    private final Map<LinkedClass, Map<Integer, List<String>>> names = new ConcurrentHashMap<>();

    private final Map<List<String>, List<String>> sharedNames = new ConcurrentHashMap<>();

    SwappedParametersRule(Semantics semantics) {
        this.code = semantics.code();
    }

    @Override
    public @Nullable Breach check(Member override, Member declaration) {
        if (!repeatsType(override.method())) {
            return null;
        }
        List<String> types = override.key().descriptor().parameters();
        List<String> declared = namesOf(declaration);
        List<String> own = declared.size() == types.size() ? namesOf(override) : List.<String>of();
        for (int first = 0; first < own.size(); first++) {
            int second = declared.indexOf(own.get(first));
            if (second > first
                    && own.get(second).equals(declared.get(first))
                    && types.get(first).equals(types.get(second))) {
                String problem = "has '" + own.get(first) + "' and '" + own.get(second) + "' the other way round from "
                        + Breach.nameOf(declaration);
                return Breach.ofMethod(Rule.SWAPPED_PARAMETERS, override, declaration, problem);
            }
        }
        return null;
    }

    private List<String> namesOf(Member method) {
        // Generics let an override repeat a type where its declaration does not.
        if (!repeatsType(method.method())) {
            return code.of(method).parameterNames();
        }
        return names.computeIfAbsent(method.owner(), this::namesIn)
                .getOrDefault(method.method().index(), List.of());
    }

    private Map<Integer, List<String>> namesIn(LinkedClass type) {
        Map<Integer, List<String>> found = new HashMap<>();
        code.of(type, method -> Overriding.canOverride(method) && repeatsType(method))
                .forEach((index, method) ->
                        found.put(index, sharedNames.computeIfAbsent(method.parameterNames(), same -> same)));
        return Map.copyOf(found);
    }

    private static boolean repeatsType(MethodInfo method) {
        if (method.descriptor().argumentSlots() < 2) {
            return false;
        }
        List<String> types = method.descriptor().parameters();
        return new HashSet<>(types).size() < types.size();
    }
}
