package dev.ifaceaudit.severity;

import dev.ifaceaudit.bytecode.flow.MethodCode;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.DisabledMethods;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** How code is ready for a JDK method that only throws. Such calls are few, so their code is read again. */
final class DisabledCalls {
    private static final String EXCEPTION = "java/lang/UnsupportedOperationException";

    /** Around a caller, the widest handlers are there for any failure, and mostly only report it. */
    private static final Set<String> IN_A_CALLER = Set.of(EXCEPTION, "java/lang/RuntimeException");

    private static final Set<String> AT_THE_CALL =
            Set.of(EXCEPTION, "java/lang/RuntimeException", "java/lang/Exception", "java/lang/Throwable");

    private DisabledCalls() {}

    static boolean isCaught(Evidence evidence, Fault fault) {
        return fault.site() instanceof Site.Code site
                && (codeOf(site.method()).recoversFrom(site.reference(), AT_THE_CALL)
                        || holdsAtEveryCall(
                                evidence, site, (caller, call) -> codeOf(caller).recoversFrom(call, IN_A_CALLER)));
    }

    static boolean followsVersionCheck(Evidence evidence, Fault fault) {
        if (fault.rule() != Rule.DISABLED_JDK_METHOD || !(fault.site() instanceof Site.Code site)) {
            return false;
        }
        BiPredicate<Member, Reference> checks = (method, call) -> asksForVersion(method, site)
                && (call.isHandle() || codeOf(method).canBypass(call));
        return checks.test(site.method(), site.reference()) || holdsAtEveryCall(evidence, site, checks);
    }

    private static boolean asksForVersion(Member method, Site.Code site) {
        MethodCode code = codeOf(method);
        List<Reference> uses = method.method().body().references();
        boolean asksForManager = uses.stream()
                .anyMatch(use -> use.hasMember() && use.member().name().equals("getSecurityManager"));
        return MemberProbes.readsJavaVersion(method)
                || Stream.of("java.version", "java.specification.version").anyMatch(code::loads)
                || (asksForManager
                        && DisabledMethods.servesSecurityManager(
                                site.reference().member().name()))
                || looksForSuccessor(method.owner(), site);
    }

    /** As in {@code Subject.class.getMethod("current")}, with the old method to fall back on. */
    private static boolean looksForSuccessor(LinkedClass type, Site.Code site) {
        return MemberProbes.reflectingMethodsOf(type).stream()
                .flatMap(method -> method.method().body().references().stream())
                .anyMatch(use -> type.namesClass(use)
                        && use.owner().equals(site.reference().owner()));
    }

    private static boolean holdsAtEveryCall(Evidence evidence, Site.Code site, BiPredicate<Member, Reference> ready) {
        Member method = site.method();
        List<Member> callers = evidence.callersOf(method);
        // The launcher calls a main, whoever else does.
        return !callers.isEmpty()
                && !method.key().name().equals("main")
                && callers.stream()
                        .allMatch(caller -> caller.method().body().references().stream()
                                .filter(call -> evidence.mayLandOn(call, method))
                                .allMatch(call -> ready.test(caller, call)));
    }

    private static MethodCode codeOf(Member method) {
        return method.owner().readAgain().codeOf(method.key());
    }
}
