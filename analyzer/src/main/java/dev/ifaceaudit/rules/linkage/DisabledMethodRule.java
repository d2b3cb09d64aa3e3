package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues;
import dev.ifaceaudit.bytecode.flow.SoleThrow;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.DisabledMethods;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JDK keeps some methods only so that old code links, and lets them throw. Safe for several threads. */
final class DisabledMethodRule {
    private static final String THROWN = "java/lang/UnsupportedOperationException";

    private final Jdk jdk;
    private final Map<Member, Boolean> disabled = new ConcurrentHashMap<>();

    DisabledMethodRule(Jdk jdk) {
        this.jdk = jdk;
    }

    /** Only what is deprecated, and cannot be overridden, is worth reading. */
    boolean covers(Member member) {
        LinkedClass owner = member.owner();
        return (member.has(Flags.DEPRECATED) || owner.info().has(Flags.DEPRECATED))
                && owner.isJdk()
                && member.key().descriptor().isMethod()
                && (member.has(Flags.STATIC | Flags.FINAL) || owner.info().isFinal())
                && disabled.computeIfAbsent(member, DisabledMethodRule::isDisabled);
    }

    /** A method that never worked may be deprecated too, but the JDK has no cause to remove it. */
    private static boolean isDisabled(Member method) {
        SoleThrow thrown = method.owner().readAgain().codeOf(method.key()).soleThrow();
        return thrown != null && thrown.type().equals(THROWN) && (historyOf(method) != null || isForRemoval(method));
    }

    private static boolean isForRemoval(Member method) {
        AnnotationValues values = method.owner().readAgain().annotationValues();
        return Stream.concat(
                        values.ofClass().stream(),
                        values.of(method.key()).stream().map(AnnotationValues.Use::annotation))
                .anyMatch(mark -> mark.type().equals("java/lang/Deprecated")
                        && Boolean.TRUE.equals(mark.elements().get("forRemoval")));
    }

    /** For a method that this rule covers; null if it did no more in the release that the caller was built for. */
    @Nullable
    Fault check(Site.Code site, Member method) {
        DisabledMethods.History history = historyOf(method);
        int since = history == null ? jdk.release() : history.since();
        if (site.type().info().majorVersion() - Jdk.VERSION_OFFSET >= since) {
            return null;
        }
        String message = site.method().asPlace() + (site.reference().isHandle() ? " refers to " : " calls ") + method
                + ", which in " + jdk.origin() + " can only throw";
        String mend = site.type().isOwn()
                ? (history == null ? "Do without that method" : history.remedy())
                : "Replace " + site.type().origin() + " with a version that supports " + jdk.origin();
        return Fault.of(
                        Rule.DISABLED_JDK_METHOD,
                        JvmError.UNSUPPORTED_OPERATION,
                        site,
                        Locations.of(method),
                        method.owner(),
                        message)
                .withHint(Phrase.of(mend + "; if an older JDK will run it, name that with ", Option.JDK, "."));
    }

    private static DisabledMethods.@Nullable History historyOf(Member method) {
        return DisabledMethods.of(method.owner().name(), method.key().toString());
    }
}
