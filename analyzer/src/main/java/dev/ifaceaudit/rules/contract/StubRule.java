package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.Stub;
import dev.ifaceaudit.rules.Stubs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code stub-implementation}: an abstract method is implemented by one that only throws. */
final class StubRule {
    private static final Breach.Kind BREACH = new Breach.Kind(
            Rule.STUB_IMPLEMENTATION,
            "Implement the method, or mark it @Deprecated or @DoNotCall if it is meant to throw.");

    private final Stubs stubs;

    StubRule(Semantics semantics) {
        this.stubs = semantics.stubs();
    }

    @Nullable
    Breach check(Member method, List<Member> overridden) {
        if (!method.method().body().has(Body.ONLY_THROWS)) {
            return null;
        }
        Member declaration =
                overridden.stream().filter(Member::isAbstract).findFirst().orElse(null);
        Stub stub = declaration == null ? null : stubs.unlessDeliberate(method, overridden);
        if (declaration == null || stub == null || !(stub.unfinished() || stub.unsupported())) {
            return null;
        }
        String problem =
                "implements " + declaration.shortName() + " by only throwing " + Names.unqualified(stub.thrown());
        return stub.unfinished()
                ? Breach.ofMethod(BREACH, method, declaration, problem + ", and says that it is unfinished")
                        .as(Severity.WARNING)
                : Breach.ofMethod(BREACH, method, declaration, problem);
    }
}
