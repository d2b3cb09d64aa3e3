package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.reach.CallingContext;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Code that runs on several versions of Java or of a library asks before it uses a member that only some have. */
final class MemberProbes {
    private static final Set<String> LOOKUPS = Set.of("getMethod", "getDeclaredMethod", "getField", "getDeclaredField");

    /** Such as {@code javaVersion}, {@code JAVA_SPECIFICATION_VERSION}, {@code isJava21} or {@code JRE_IS_MINIMUM_JAVA11}. */
    private static final Pattern JAVA_VERSION =
            Pattern.compile("(?i).*(java|jdk|jre).*version.*|(jre_)?(is|at_?least).*(java|jdk|jre)_?\\d+.*");

    private MemberProbes() {}

    /** Whether the JDK lacks a method, and the class at fault names in a string an internal class of its descriptor. */
    static boolean namesClassInDescriptor(Fault fault, LinkedClass type) {
        if (!(fault.site() instanceof Site.Code code)
                || fault.rule() != Rule.MISSING_METHOD
                || Objects.requireNonNull(fault.conflictsWith()).role() != Origin.Role.JDK) {
            return false;
        }
        String descriptor = code.reference().member().descriptor().text();
        return type.info().methods().stream()
                .flatMap(method -> method.body().references().stream())
                .anyMatch(name -> name.use() == Use.NAME
                        && type.namesInString(name)
                        && !name.owner().startsWith("java/")
                        && descriptor.contains("L" + name.owner() + ";"));
    }

    /** Whether the JDK lacks a member, and the library's method that uses it, or its caller, asks for Java's version. */
    static boolean followsJavaVersionCheck(Evidence evidence, Fault fault) {
        LinkedClass named = classLackingMember(evidence, fault);
        if (named == null
                || !named.isJdk()
                || !(fault.site() instanceof Site.Code code)
                || differsInReturnTypeAlone(named, code.reference().member())) {
            return false;
        }
        CallingContext context = evidence.ways().contextOf(fault);
        Member caller = context == null ? null : context.chain().caller();
        return readsJavaVersion(code.method())
                || (caller != null && caller.owner().origin() == fault.origin() && readsJavaVersion(caller));
    }

    /** Whether one reached method of the library's class at fault names the member and its class for reflection. */
    static boolean isLookedUpByReflection(Evidence evidence, Fault fault) {
        LinkedClass named = classLackingMember(evidence, fault);
        if (named == null || !(fault.site() instanceof Site.Code code)) {
            return false;
        }
        String member = code.reference().member().name();
        return evidence.reflectingMethodsOf(code.type()).stream()
                .filter(method -> namesClass(method, named) && evidence.isReached(method))
                .anyMatch(method -> code.type().readAgain().codeOf(method.key()).loads(member));
    }

    /** The class in which a library misses a member; null for any other fault. */
    private static @Nullable LinkedClass classLackingMember(Evidence evidence, Fault fault) {
        boolean missing = fault.rule() == Rule.MISSING_METHOD || fault.rule() == Rule.MISSING_FIELD;
        return missing && !evidence.isOwn(fault) ? fault.examined() : null;
    }

    /** As with ByteBuffer.flip(): the source is right for every version, so its author had no reason to check. */
    private static boolean differsInReturnTypeAlone(LinkedClass named, MemberKey wanted) {
        return named.hierarchy().stream()
                .flatMap(type -> type.info().methods().stream())
                .anyMatch(method -> method.name().equals(wanted.name())
                        && method.descriptor()
                                .parameters()
                                .equals(wanted.descriptor().parameters()));
    }

    static boolean readsJavaVersion(Member method) {
        return method.method().body().references().stream()
                .filter(Reference::hasMember)
                .anyMatch(reference -> reference.owner().equals("java/lang/Runtime$Version")
                        || JAVA_VERSION.matcher(reference.member().name()).matches());
    }

    /** The methods of a class that look a member up by its name. */
    static List<Member> reflectingMethodsOf(LinkedClass type) {
        return type.info().methods().stream()
                .filter(method -> method.body().references().stream().anyMatch(MemberProbes::isLookup))
                .map(method -> new Member(type, method))
                .toList();
    }

    private static boolean namesClass(Member method, LinkedClass type) {
        return method.method().body().references().stream()
                .anyMatch(reference -> method.owner().namesClass(reference) && type.isSubtypeOf(reference.owner()));
    }

    private static boolean isLookup(Reference reference) {
        return reference.use().isCall()
                && reference.owner().equals("java/lang/Class")
                && LOOKUPS.contains(reference.member().name());
    }
}
