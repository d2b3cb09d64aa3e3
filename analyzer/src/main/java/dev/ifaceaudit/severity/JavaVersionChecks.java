package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.reach.Step;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A library that runs on several versions of Java asks which it is on before it uses what only some of them have. */
final class JavaVersionChecks {
    /** Such as {@code javaVersion}, {@code JAVA_SPECIFICATION_VERSION}, {@code isJava21} or {@code JRE_IS_MINIMUM_JAVA11}. */
    private static final Pattern QUESTION =
            Pattern.compile("(?i).*(java|jdk|jre).*version.*|(jre_)?(is|at_?least).*(java|jdk|jre)_?\\d+.*");

    private JavaVersionChecks() {}

    /** Whether the fault is the JDK's lack of a member, and its method or the one that leads there asks first. */
    static boolean precede(Fault fault, Step step) {
        LinkedClass named = fault.examined();
        if ((fault.rule() != Rule.MISSING_METHOD && fault.rule() != Rule.MISSING_FIELD)
                || !(fault.site() instanceof Site.Code code)
                || named == null
                || !named.isJdk()
                || differsInResultAlone(named, code.reference().member())) {
            return false;
        }
        Step before = step.from();
        Member caller = before == null ? null : before.method();
        return asks(code.method()) || (caller != null && caller.owner().origin() == fault.origin() && asks(caller));
    }

    /** As with ByteBuffer.flip(): the source is right for every version, so its author had no reason to check. */
    private static boolean differsInResultAlone(LinkedClass named, MemberKey wanted) {
        return Stream.concat(Stream.of(named), named.supertypes().stream())
                .flatMap(type -> type.info().methods().stream())
                .anyMatch(method -> method.name().equals(wanted.name())
                        && method.descriptor()
                                .parameters()
                                .equals(wanted.descriptor().parameters()));
    }

    private static boolean asks(Member method) {
        return method.method().body().references().stream()
                .filter(Reference::hasMember)
                .anyMatch(reference -> reference.owner().equals("java/lang/Runtime$Version")
                        || QUESTION.matcher(reference.member().name()).matches());
    }
}
