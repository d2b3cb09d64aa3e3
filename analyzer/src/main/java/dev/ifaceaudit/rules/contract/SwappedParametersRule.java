package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.bytecode.attributes.ParameterNames;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.rules.CodeInspector;
import dev.ifaceaudit.rules.Semantics;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code swapped-parameters}: two parameters of one type have each other's names. For the methods of one class. */
final class SwappedParametersRule implements OverrideRule {
    private static final Breach.Kind BREACH = new Breach.Kind(
            Rule.SWAPPED_PARAMETERS,
            "Callers pass arguments in the declaration's order: rename the parameters, and check how they are used.");

    private final CodeInspector code;
    private final Generics generics;
    private @Nullable ParameterNames names;

    SwappedParametersRule(Semantics semantics) {
        this.code = semantics.code();
        this.generics = semantics.generics();
    }

    @Override
    public @Nullable Breach check(Member override, Member declaration) {
        if (!repeatsType(override)) {
            return null;
        }
        names = names == null ? override.owner().readAgain().parameterNames() : names;
        List<String> own = names.of(override.method());
        List<String> declared = own.isEmpty() ? own : code.parameterNamesOf(declaration);
        if (declared.size() != own.size() || declared.equals(own)) {
            return null;
        }
        for (int first = 0; first < own.size(); first++) {
            int second = declared.indexOf(own.get(first));
            if (second > first && own.get(second).equals(declared.get(first)) && haveOneType(override, first, second)) {
                String problem = "has '" + own.get(first) + "' and '" + own.get(second) + "' the other way round from "
                        + declaration.shortName();
                return Breach.ofMethod(BREACH, override, declaration, problem);
            }
        }
        return null;
    }

    private boolean repeatsType(Member method) {
        if (method.info().isSynthetic() || !method.key().descriptor().mayRepeatType()) {
            return false;
        }
        List<JavaType> types = generics.typeOf(method).parameters();
        return new HashSet<>(types).size() < types.size();
    }

    /** Where type arguments differ, the compiler keeps the two apart. */
    private boolean haveOneType(Member method, int first, int second) {
        List<JavaType> types = generics.typeOf(method).parameters();
        return types.get(first).equals(types.get(second));
    }
}
