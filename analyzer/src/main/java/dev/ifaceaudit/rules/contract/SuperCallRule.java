package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.bytecode.ClassFile;
import dev.ifaceaudit.bytecode.parse.Depth;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code missing-super-call}: an override never calls a method that is marked as needing it. */
final class SuperCallRule {
    private static final Breach.Kind BREACH =
            new Breach.Kind(Rule.MISSING_SUPER_CALL, "Call the overridden method through super.");

    private static final String[] MARKS = {"OverridingMethodsMustInvokeSuper", "CallSuper", "MustBeInvokedByOverriders"
    };

    private SuperCallRule() {}

    static @Nullable Breach check(Member override, List<Member> overridden) {
        for (Member declaration : overridden) {
            if (AnnotationInfo.anyNamed(declaration.info().annotations(), MARKS)) {
                boolean hasBodies = !override.has(Flags.ABSTRACT | Flags.NATIVE) && hasBodyAbove(overridden);
                return hasBodies && !callsSuper(override, overridden)
                        ? Breach.ofMethod(
                                BREACH,
                                override,
                                declaration,
                                "never calls " + declaration.shortName() + ", which its overrides must call")
                        : null;
            }
        }
        return null;
    }

    /** The nearest superclass's method decides, and they come first; else a default that no interface takes back. */
    private static boolean hasBodyAbove(List<Member> overridden) {
        Member nearest = overridden.get(0);
        return nearest.owner().isInterface()
                ? overridden.stream()
                        .anyMatch(method -> !method.isAbstract()
                                && overridden.stream()
                                        .noneMatch(other -> !other.equals(method)
                                                && other.owner().isSubtypeOf(method.owner())))
                : !nearest.isAbstract();
    }

    /** A lambda's body is a private method; an inner class calls super through a synthetic accessor of the outer. */
    private static boolean callsSuper(Member override, List<Member> overridden) {
        LinkedClass type = override.owner();
        boolean hasAccessors = type.info().methods().stream()
                .anyMatch(method -> method.isSynthetic() && !method.isPrivate() && !method.isBridge());
        List<MethodInfo> methods = new ArrayList<>(List.of(override.method()));
        BitSet seen = new BitSet();
        Set<String> innerClasses = new HashSet<>();
        for (int i = 0; i < methods.size(); i++) {
            MethodInfo method = methods.get(i);
            boolean isInner = !method.equals(type.info().methods().find(method.key()));
            for (Reference call : method.body().references()) {
                boolean isOwn = call.owner().equals(type.name());
                MethodInfo helper =
                        isOwn && call.use().isCall() ? type.info().methods().find(call.member()) : null;
                if (helper != null && helper.has(Flags.PRIVATE | Flags.SYNTHETIC) && !seen.get(helper.index())) {
                    seen.set(helper.index());
                    methods.add(helper);
                } else if (!isOwn && !isInner && isSuperCall(call, override, overridden)) {
                    return true;
                } else if (hasAccessors
                        && call.use().isCall()
                        && call.owner().startsWith(type.name() + "$")
                        && innerClasses.add(call.owner())) {
                    methods.addAll(methodsOf(call.owner(), type.origin()));
                }
            }
        }
        return false;
    }

    /** An inner class lies in the jar of its outer. */
    private static List<MethodInfo> methodsOf(String innerClass, Origin origin) {
        Entry entry = origin.classes().get(innerClass);
        ClassInfo info = entry == null ? null : ClassFile.read(entry).parse(Depth.CODE);
        return info == null ? List.of() : info.methods();
    }

    /** Kotlin and Scala reach the body of an interface method through a static method beside it. */
    private static boolean isSuperCall(Reference call, Member override, List<Member> overridden) {
        String name = override.key().name();
        if (call.use() == Use.INVOKE_STATIC) {
            return call.member().name().equals(name + "$")
                    || (call.member().name().equals(name) && call.owner().endsWith("$DefaultImpls"));
        }
        return call.use() == Use.INVOKE_SPECIAL
                && overridden.stream().anyMatch(method -> method.key().equals(call.member()));
    }
}
