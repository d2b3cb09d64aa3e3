package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.generics.Accessibility;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.MemberKey;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Java calls an object's method through a static forwarder. A change to both has one cause, which is the method's. */
record ScalaForwarders(TypePair pair, ScalaView before) {

    void join() {
        List<Observation> all = List.copyOf(pair.observations());
        pair.observations().clear();
        all.stream().map(this::joined).filter(Objects::nonNull).forEach(pair.observations()::add);
    }

    /** Null if it only repeats what is said of the object. */
    private @Nullable Observation joined(Observation seen) {
        MemberKey key = seen.member();
        if (key == null) {
            return seen;
        }
        Member old = Resolver.method(pair.old(), key);
        Member forwarder = old != null ? old : Resolver.method(pair.now(), key);
        LinkedClass object =
                forwarder != null && forwarder.isStatic() ? before.classes().objectOf(forwarder.owner()) : null;
        if (forwarder == null || object == null || !pair.before().isApi(object)) {
            return seen;
        }
        LinkedClass kept = pair.after().program().find(object.name());
        Member was = Resolver.method(object, key);
        Member is = kept == null ? null : Resolver.method(kept, key);
        if (was == null || !seen.harm().isBreak()) {
            return was == null && is == null ? seen : null;
        }
        if (kept == null || !kept.isSubtypeOf(declarerOf(was, object).name())) {
            // It went with the object, or with a supertype of that.
            return null;
        }
        if (is == null || seen.kind() != ChangeKind.METHOD_REMOVED) {
            return seen.withOrigin(declarerOf(was, object));
        }
        boolean isHidden = pair.after().accessOf(is) != Accessibility.PUBLIC;
        return new Observation(
                isHidden ? ChangeKind.MEMBER_LESS_ACCESSIBLE : seen.kind(),
                seen.type(),
                key,
                isHidden ? declarerOf(was, object) : forwarder.owner(),
                null,
                seen.harm(),
                "lost its static forwarder, which Java calls");
    }

    /** The topmost type that clients know a method from, since an object repeats those of its traits. */
    private LinkedClass declarerOf(Member method, LinkedClass object) {
        LinkedClass top = method.owner();
        if (before.members().ownDeclarationOf(method) == null) {
            for (LinkedClass supertype : method.owner().supertypes()) {
                if (supertype.declaredMethod(method.key()) != null
                        && pair.before().isNameable(supertype)
                        && top.isSubtypeOf(supertype)) {
                    top = supertype;
                }
            }
        }
        return pair.before().isNameable(top) ? top : object;
    }
}
