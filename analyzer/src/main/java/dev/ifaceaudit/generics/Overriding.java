package dev.ifaceaudit.generics;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What overrides what, as the author of a class sees it (JLS 8.4.8.1): at any distance, through bridge methods, and with
 * type arguments substituted. Safe for several threads.
 */
public final class Overriding {
    private final Generics generics;

    private final Map<LinkedClass, NameIndex> namesakes = new ConcurrentHashMap<>();

    public Overriding(Generics generics) {
        this.generics = generics;
    }

    /** Whether a method is one that its author wrote, and that can override another. */
    public static boolean canOverride(MethodInfo method) {
        return method.isVirtual() && !method.isSynthetic() && !method.isBridge();
    }

    /** The declarations that a method overrides or implements, those of superclasses first; never a bridge. */
    public List<Member> overriddenBy(Member method) {
        return overriddenAmong(
                method, inheritedBy(method.owner()).named(method.key().name()));
    }

    /** The same, for a caller that already has the inherited methods of its name. */
    public List<Member> overriddenAmong(Member method, List<Member> inherited) {
        if (inherited.isEmpty() || !method.method().isVirtual()) {
            return List.of();
        }
        List<Member> overridden = new ArrayList<>(inherited.size());
        for (int i = 0; i < inherited.size(); i++) {
            Member candidate = inherited.get(i);
            if (candidate.key().name().equals(method.key().name())
                    && (method.key().equals(candidate.key())
                            || isBridgedTo(method, candidate)
                            || matchesInSource(method, candidate))
                    && isVisible(method, candidate)) {
                overridden.add(candidate);
            }
        }
        return overridden;
    }

    /** The methods of superclasses come first. */
    public InheritedMethods inheritedBy(LinkedClass type) {
        List<LinkedClass> supertypes = type.supertypes();
        NameIndex[] indexes = new NameIndex[supertypes.size()];
        int size = 0;
        for (int i = 0; i < indexes.length; i++) {
            if (!supertypes.get(i).isInterface()) {
                indexes[size++] = indexOf(supertypes.get(i));
            }
        }
        for (int i = 0; i < indexes.length; i++) {
            if (supertypes.get(i).isInterface()) {
                indexes[size++] = indexOf(supertypes.get(i));
            }
        }
        return new InheritedMethods(indexes);
    }

    private NameIndex indexOf(LinkedClass type) {
        NameIndex index = namesakes.get(type);
        return index != null ? index : namesakes.computeIfAbsent(type, NameIndex::new);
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
    private boolean matchesInSource(Member method, Member candidate) {
        Descriptor own = method.key().descriptor();
        boolean needsNoBridge = method.isAbstract()
                || method.owner().isJdk()
                || (method.owner().isInterface() && method.owner().info().language() != Language.JAVA);
        if (!needsNoBridge
                || own.argumentSlots() != candidate.key().descriptor().argumentSlots()) {
            return false;
        }
        MemberType inherited = generics.typeIn(method.owner(), candidate);
        MemberType erased = MemberType.erasedOf(method.info());
        return (own.parameters().equals(candidate.key().descriptor().parameters())
                        || generics.erasedParameters(inherited).equals(erased.parameters()))
                && new Subtyping(generics, List.of())
                        .isSubtype(
                                erased.result(),
                                MemberType.erasedOf(candidate.info()).result());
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
