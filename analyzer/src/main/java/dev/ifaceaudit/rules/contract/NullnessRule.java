package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.TypeAnnotation;
import dev.ifaceaudit.rules.CodeInspector;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.contract.Nullness.Says;
import org.jspecify.annotations.Nullable;

/** {@code nullness-mismatch}: an override accepts less, or may return more, than the declaration promises. */
final class NullnessRule implements OverrideRule {
    private static final Breach.Kind BREACH = new Breach.Kind(
            Rule.NULLNESS_MISMATCH,
            "Accept null wherever the declaration allows it, and return it only where it does.");

    private final Nullness nullness;
    private final CodeInspector code;

    NullnessRule(Semantics semantics) {
        this.nullness = new Nullness(semantics.generics(), semantics.code());
        this.code = semantics.code();
    }

    @Override
    public @Nullable Breach check(Member override, Member declaration) {
        if (declaration.owner().isJdk()) {
            return null;
        }
        for (TypeAnnotation annotation : declaration.method().typeAnnotations()) {
            int index = annotation.index();
            if (annotation.target() == TypeAnnotation.Target.PARAMETER
                    && index < override.key().descriptor().parameters().size()
                    && nullness.ofParameter(declaration, index) == Says.NULLABLE
                    && nullness.ofParameter(override, index) == Says.NON_NULL) {
                return breach(
                        override, declaration, "takes no null for parameter " + (index + 1) + ", where %s allows it");
            }
        }
        MethodInfo method = override.method();
        boolean mayGiveNull = method.body().has(Body.MAY_RETURN_NULL)
                || !method.annotations().isEmpty()
                || !method.typeAnnotations().isEmpty();
        if (!mayGiveNull
                || nullness.ofResult(declaration) != Says.NON_NULL
                || "java/lang/Void".equals(override.key().descriptor().resultType())) {
            return null;
        }
        if (nullness.ofResult(override) == Says.NULLABLE) {
            return breach(override, declaration, "has a nullable result, where %s promises none");
        }
        int line = override.method().body().has(Body.MAY_RETURN_NULL)
                ? code.of(override).nullReturnLine()
                : -1;
        return line < 0
                ? null
                : breach(override, declaration, "returns null, where %s promises not to")
                        .at(line);
    }

    private static Breach breach(Member override, Member declaration, String problem) {
        return Breach.ofMethod(BREACH, override, declaration, problem.replace("%s", declaration.shortName()));
    }
}
