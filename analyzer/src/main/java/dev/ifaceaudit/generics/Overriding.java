package dev.ifaceaudit.generics;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What overrides what, as the author of a class sees it (JLS 8.4.8.1): at any distance, through bridge methods, and with
 * type arguments substituted.
 */
public final class Overriding {
    private Overriding() {}

    /** Whether a method is one that its author wrote, and that can override another. */
    public static boolean canOverride(MethodInfo method) {
        return method.isVirtual() && !method.isSynthetic() && !method.isBridge();
    }

    /** The declarations that a method overrides or implements, those of superclasses first; never a bridge. */
    public static List<Member> overriddenBy(Generics generics, Member method) {
        return overriddenAmong(
                generics,
                method,
                new TypeView(generics, method.owner()).overridable(method.key().name()));
    }

    /** The same, for a caller that already has the inherited methods of its name. */
    public static List<Member> overriddenAmong(Generics generics, Member method, List<Member> inherited) {
        if (inherited.isEmpty() || !method.method().isVirtual()) {
            return List.of();
        }
        List<Member> overridden = new ArrayList<>(inherited.size());
        for (int i = 0; i < inherited.size(); i++) {
            Member candidate = inherited.get(i);
            if (candidate.key().name().equals(method.key().name())
                    && (method.key().equals(candidate.key())
                            || isBridgedTo(method, candidate)
                            || matchesInSource(generics, method, candidate))
                    && isVisible(method, candidate)) {
                overridden.add(candidate);
            }
        }
        return overridden;
    }

    /** The method that a class runs for a declaration, seen through bridges; null if none has code, or it cannot be told. */
    public static @Nullable Member implementationIn(LinkedClass type, Member declaration) {
        Member selected = concrete(Selector.select(type, declaration));
        Set<Member> seen = new HashSet<>();
        while (selected != null && selected.method().isBridge() && seen.add(selected)) {
            Reference call = bridgedCall(selected.method());
            LinkedClass start =
                    call == null || call.owner().equals(selected.owner().name())
                            ? selected.owner()
                            : selected.owner().superclass();
            Member target = call == null || start == null ? null : Resolver.method(start, call.member());
            if (call == null || target == null) {
                return selected;
            }
            selected = call.use().isDispatched() ? concrete(Selector.select(type, target)) : target;
        }
        return selected;
    }

    /** Whether two methods take the same, as their descriptors have it. */
    public static boolean haveSameErasure(MemberKey method, MemberKey other) {
        return method.descriptor().parameters().equals(other.descriptor().parameters());
    }

    /** Whether a method takes what one of a supertype does, after erasure and whatever their names (JLS 8.4.2). */
    public static boolean isSubsignature(Generics generics, Member method, Member inherited) {
        return method.key().descriptor().argumentSlots()
                        == inherited.key().descriptor().argumentSlots()
                && (haveSameErasure(method.key(), inherited.key())
                        || (inherited.info().signature() != null
                                && generics.erasedParameters(generics.typeIn(method.owner(), inherited))
                                        .equals(MemberType.erasedOf(method.info())
                                                .parameters())));
    }

    private static @Nullable Member concrete(Selection selection) {
        return selection instanceof Selection.Concrete concrete ? concrete.method() : null;
    }

    private static boolean isVisible(Member method, Member candidate) {
        if (method.owner().isInterface() && !candidate.isPublic()) {
            return false;
        }
        if (!candidate.isPackagePrivate() || method.owner().sharesPackageWith(candidate.owner())) {
            return true;
        }
        Member selected = concrete(Selector.select(method.owner(), candidate));
        return selected != null && selected.owner() == method.owner();
    }

    /** The nearest bridge may be in a superclass, since only javac repeats it in each overriding class. */
    private static boolean isBridgedTo(Member method, Member candidate) {
        Member bridge = Resolver.method(method.owner(), candidate.key());
        Reference call = bridge != null && bridge.method().isBridge() ? bridgedCall(bridge.method()) : null;
        return call != null && call.member().equals(method.key());
    }

    /** An abstract method has no bridge, nor has that of a Scala trait, and the JDK's code is not read: signatures have to tell. */
    private static boolean matchesInSource(Generics generics, Member method, Member candidate) {
        boolean needsNoBridge = method.isAbstract()
                || method.owner().isJdk()
                || (method.owner().isInterface() && method.owner().info().language() != Language.JAVA);
        return needsNoBridge
                && isSubsignature(generics, method, candidate)
                && new Subtyping(generics, List.of()).isSubtype(resultOf(method), resultOf(candidate));
    }

    private static JavaType resultOf(Member method) {
        return JavaType.ofDescriptor(method.key().descriptor().result());
    }

    private static @Nullable Reference bridgedCall(MethodInfo bridge) {
        Body body = bridge.body();
        for (int i = 0; i < body.size(); i++) {
            Reference reference = body.reference(i);
            if (reference.use().isCall()
                    && reference.use() != Use.INVOKE_STATIC
                    && reference.member().name().equals(bridge.name())) {
                return reference;
            }
        }
        return null;
    }
}
