package dev.ifaceaudit.release.impact;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import org.jspecify.annotations.Nullable;

/**
 * A scan only notes a call through super that lands on an abstract method if no class that it sees runs the call. One
 * that the consumer wrote, and that had code to run in the old release, is a fault all the same.
 */
final class SuperCalls {
    private SuperCalls() {}

    /** The finding as an error if it is such a call, else as it is. The program holds the consumer. */
    static Finding weigh(Finding finding, Program program) {
        if (!finding.is(Rule.ABSTRACT_SUPER_CALL)
                || finding.state() != State.NEW
                || finding.severity() != Severity.NOTE
                || !isWrittenAndUncaught(finding, program)) {
            return finding;
        }
        Explanation noted = finding.explanation();
        return finding.with(finding.problem()
                .with(Severity.ERROR)
                .with(Explanation.of(noted.conflictsWith(), noted.advice(), false)));
    }

    private static boolean isWrittenAndUncaught(Finding call, Program program) {
        String className = call.subject().className();
        LinkedClass user = className == null ? null : program.find(Names.internal(className));
        MemberKey holder = keyOf(call.subject());
        Member method = user == null || holder == null || !user.isOwn() ? null : user.declaredMethod(holder);
        if (method == null || method.method().isBridge()) {
            return false;
        }
        MemberKey called = keyOf(call.target());
        Body body = method.method().body();
        for (int i = 0; i < body.references().size(); i++) {
            Reference reference = body.reference(i);
            if (reference.use() == Use.INVOKE_SPECIAL
                    && reference.member().equals(called)
                    && !JvmError.ABSTRACT_METHOD.isIn(body.guard(i))) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable MemberKey keyOf(@Nullable Location place) {
        return place == null || place.member() == null || place.descriptor() == null
                ? null
                : MemberKey.of(place.member(), place.descriptor());
    }
}
