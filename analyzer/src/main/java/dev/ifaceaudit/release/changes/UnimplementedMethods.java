package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MemberKey;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an implementer that was written for the old release, and did no more than it had to, lacks in the new one. */
final class UnimplementedMethods {
    private final TypePair pair;
    private @Nullable Boolean hasImplementers;

    UnimplementedMethods(TypePair pair) {
        this.pair = pair;
    }

    /** The harm that a method of the new release does by having no code. {@code olds} are the old ones of its name. */
    Harm of(MemberView method, List<MemberView> olds) {
        if (!pair.staysOpen() || !pair.newView().needsImplementation(method)) {
            return Harm.NONE;
        }
        Set<MemberKey> compiled = new HashSet<>();
        boolean written = false;
        for (MemberView old : olds) {
            if (pair.oldView().needsImplementation(old)) {
                compiled.addAll(Overriders.compiledFor(pair.before(), pair.oldView(), old));
                written |= old.erasure().equals(method.erasure()) || Overriders.haveSameSignature(old, method);
            }
        }
        boolean unmet = pair.newView().allMethods(method.name()).stream()
                .anyMatch(declared -> declared.isAbstract()
                        && declared.erasure().equals(method.erasure())
                        && !compiled.contains(declared.key())
                        && !runs(declared));
        Harm harm = Harm.toBinary(Harm.IMPLEMENTERS, errorOf(method))
                .when(unmet)
                .and(Harm.toSource(Harm.IMPLEMENTERS).when(!written));
        return harm.when(harm.isBreak() && hasImplementers());
    }

    /** The harm of a new default that no class inherits, since Object's protected clone or finalize comes first. */
    Harm ofOverruled(MemberView method, List<MemberView> olds) {
        LinkedClass object = pair.now().superclass();
        if (object == null
                || !pair.now().isInterface()
                || !pair.staysOpen()
                || !method.isPublic()
                || method.has(Flags.ABSTRACT | Flags.STATIC)
                || olds.stream()
                        .anyMatch(old -> !old.isStatic() && old.erasure().equals(method.erasure()))) {
            return Harm.NONE;
        }
        for (Member rival : pair.newView().declarations(method.name())) {
            if (rival.owner() == object
                    && rival.isProtected()
                    && Overriding.haveSameErasure(rival.key(), method.key())) {
                return Harm.toBoth(
                        Harm.IMPLEMENTERS, rival.key().equals(method.key()) ? JvmError.ILLEGAL_ACCESS : null);
            }
        }
        return Harm.NONE;
    }

    /** Whether the JVM finds two default methods where it found one. No compiler allows that, but a library can bring it. */
    boolean conflicts(MemberView old, MemberView now) {
        return (pair.staysOpen() || pair.now().info().isConcrete())
                && now.owner().isInterface()
                && now.isOverridable()
                && Selector.select(pair.now(), now.member()) instanceof Selection.Conflict
                && !(Selector.select(pair.old(), old.member()) instanceof Selection.Conflict);
    }

    /** A missing supertype may have left the method abstract before, or may supply it now. */
    boolean isCertain(MemberView method, boolean hadCode) {
        return (hadCode || pair.old().isComplete())
                && (pair.now().isComplete() || !method.owner().isInterface() || method.owner() == pair.now());
    }

    /** A bridge that the type inherits passes the call on, to a declaration that is judged by itself. */
    private boolean runs(MemberView declared) {
        return Selector.select(pair.now(), declared.member()) instanceof Selection.Concrete concrete
                && concrete.method().isSynthetic();
    }

    /** A superclass's protected method, such as Object's clone, is selected and then refused. */
    private JvmError errorOf(MemberView method) {
        LinkedClass superclass = pair.now().isInterface() ? pair.now().superclass() : pair.now();
        return superclass != null
                        && method.owner().isInterface()
                        && Selector.select(superclass, method.member()) instanceof Selection.Concrete concrete
                        && !concrete.method().isPublic()
                ? JvmError.ILLEGAL_ACCESS
                : JvmError.ABSTRACT_METHOD;
    }

    /** No client's class is concrete if it must implement a method that it cannot see. */
    private boolean hasImplementers() {
        if (hasImplementers == null) {
            hasImplementers = pair.old().isInterface()
                    || pair.oldView().abstractMethods().stream()
                            .noneMatch(method -> method.accessibility() == Accessibility.HIDDEN);
        }
        return hasImplementers;
    }
}
