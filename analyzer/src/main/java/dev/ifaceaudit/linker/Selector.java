package dev.ifaceaudit.linker;

import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Method selection and overriding (JVMS 5.4.5, 5.4.6). */
public final class Selector {
    private static final Selection UNKNOWN = new Selection.Unknown();

    private Selector() {}

    /** Selects for a receiver whose class is a subtype of the class that declares the resolved method. */
    public static Selection select(LinkedClass receiver, Member resolved) {
        Member found = resolved.isPrivate()
                ? resolved
                : resolved.isPackagePrivate()
                        ? lastOverrider(receiver, resolved)
                        : classMethod(receiver, resolved.key());
        if (found != null) {
            return found.isAbstract() ? new Selection.Abstract(found) : new Selection.Concrete(found);
        }
        return selectDefault(receiver, resolved.key());
    }

    /** What a call through super lands on; the search starts at the given class or interface (JVMS 6.5, invokespecial). */
    public static Selection selectSuper(LinkedClass start, MemberKey key) {
        Member found = Resolver.method(start, key);
        // The search steps over static methods, but not over private ones.
        if (found != null && found.isStatic()) {
            found = inheritedInstanceMethod(found.owner(), key);
        }
        if (found == null || (found.owner().isInterface() && found.owner() != start)) {
            return selectDefault(start, key);
        }
        return found.isAbstract() ? new Selection.Abstract(found) : new Selection.Concrete(found);
    }

    private static @Nullable Member inheritedInstanceMethod(LinkedClass type, MemberKey key) {
        for (LinkedClass above = type.superclass(); above != null; above = above.superclass()) {
            Member method = above.declaredMethod(key);
            if (method != null && !method.isStatic()) {
                return method;
            }
        }
        return null;
    }

    /** JVMS 5.4.3.3: the interface methods of a key that no subinterface declares again. */
    static List<Member> mostSpecific(LinkedClass type, MemberKey key) {
        List<Member> found = new ArrayList<>(2);
        for (LinkedClass supertype : type.supertypeArray()) {
            MethodInfo method =
                    supertype.isInterface() ? supertype.info().methods().find(key) : null;
            if (method != null && method.isVirtual() && !isRedeclared(supertype, found)) {
                found.removeIf(other -> supertype.isSubtypeOf(other.owner()));
                found.add(new Member(supertype, method));
            }
        }
        return found;
    }

    private static boolean isRedeclared(LinkedClass declarer, List<Member> others) {
        for (int i = 0; i < others.size(); i++) {
            if (others.get(i).owner().isSubtypeOf(declarer)) {
                return true;
            }
        }
        return false;
    }

    private static Selection selectDefault(LinkedClass receiver, MemberKey key) {
        List<Member> candidates = mostSpecific(receiver, key);
        List<Member> defaults = new ArrayList<>(1);
        for (Member candidate : candidates) {
            if (!candidate.isAbstract()) {
                defaults.add(candidate);
            }
        }
        if (defaults.size() == 1) {
            return new Selection.Concrete(defaults.get(0));
        }
        if (!receiver.isComplete() || candidates.isEmpty()) {
            return UNKNOWN;
        }
        return defaults.isEmpty() ? new Selection.Abstract(candidates.get(0)) : new Selection.Conflict(defaults);
    }

    /** Selection steps over private and static methods. */
    private static @Nullable Member classMethod(LinkedClass receiver, MemberKey key) {
        for (LinkedClass type = receiver; type != null; type = type.superclass()) {
            MethodInfo method = type.info().methods().find(key);
            if (method != null && method.isVirtual()) {
                return new Member(type, method);
            }
        }
        return null;
    }

    /** A package-private method is overridden only in its package, until an override there widens it. */
    private static Member lastOverrider(LinkedClass receiver, Member resolved) {
        Deque<Member> below = new ArrayDeque<>();
        for (LinkedClass type = receiver; type != null && type != resolved.owner(); type = type.superclass()) {
            Member method = type.declaredMethod(resolved.key());
            if (method != null && method.method().isVirtual()) {
                below.push(method);
            }
        }
        Member last = resolved;
        boolean widened = false;
        for (Member method : below) {
            if (widened || method.owner().sharesPackageWith(resolved.owner())) {
                last = method;
                widened |= !method.isPackagePrivate();
            }
        }
        return last;
    }
}
