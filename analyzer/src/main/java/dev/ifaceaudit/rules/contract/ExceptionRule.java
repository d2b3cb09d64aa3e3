package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Subtyping;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.rules.Semantics;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code undeclared-exception}: an override declares a checked exception that callers of the declaration cannot expect. */
final class ExceptionRule implements OverrideRule {
    private static final Breach.Kind BREACH = new Breach.Kind(
            Rule.UNDECLARED_EXCEPTION,
            "Callers of the declaration do not expect it: handle it, or wrap it in an exception that is allowed.");

    private final Generics generics;

    ExceptionRule(Semantics semantics) {
        this.generics = semantics.generics();
    }

    @Override
    public @Nullable Breach check(Member override, Member declaration) {
        List<String> declared = override.method().exceptions();
        String signature = declaration.info().signature();
        boolean isGeneric = signature != null && signature.contains("^T");
        if (declared.isEmpty()
                || (!isGeneric && declaration.method().exceptions().containsAll(declared))) {
            return null;
        }
        // Clojure has no checked exceptions, and copies the throws clause of whichever declaration it finds first.
        if (override.owner().info().language() == Language.CLOJURE) {
            return null;
        }
        MemberType own = generics.typeOf(override);
        MemberType inherited = generics.typeIn(override.owner(), declaration);
        List<JavaType> extra =
                new Subtyping(generics, List.of()).notAllowed(erasedExceptions(own), erasedExceptions(inherited));
        if (extra.isEmpty()) {
            return null;
        }
        String names = extra.stream().map(JavaType::toString).collect(Collectors.joining(" and "));
        return Breach.ofMethod(
                BREACH,
                override,
                declaration,
                "declares " + names + ", which " + declaration.shortName() + " does not allow");
    }

    private List<JavaType> erasedExceptions(MemberType method) {
        return method.exceptions().stream()
                .map(exception -> exception instanceof JavaType.Variable variable && variable.isUnbound()
                        ? JavaType.ClassType.raw("java/lang/Throwable")
                        : generics.erasure(exception, method.typeParameters()))
                .toList();
    }
}
