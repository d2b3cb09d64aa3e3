package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Overriding;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.Lambda;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.rules.Semantics;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where code uses an interface or its implementations, and which of those uses go beyond the interface. */
public final class InterfaceUses {
    private final Semantics semantics;
    private final LinkedClass through;
    private final TypeView view;

    /**
     * One use of an instance member.
     *
     * @param method the method whose code holds it, which may be the body of a lambda
     * @param receiver the class that it is used on
     * @param declarations those of the interface, its supertypes or Object that the member is or overrides
     */
    public record MemberUse(Member method, Reference reference, LinkedClass receiver, List<Member> declarations) {
        public boolean isBeyond() {
            return declarations.isEmpty();
        }
    }

    public InterfaceUses(Semantics semantics, LinkedClass through) {
        this.semantics = semantics;
        this.through = through;
        this.view = new TypeView(semantics.generics(), through);
    }

    /** Whether a class is an implementation, or nested in one. */
    public boolean isInsider(LinkedClass type) {
        return semantics.generics().scopesOf(type, false).stream().anyMatch(scope -> scope.isSubtypeOf(through));
    }

    public List<MemberUse> in(LinkedClass caller) {
        List<MemberUse> uses = new ArrayList<>(0);
        for (MethodInfo info : caller.info().methods()) {
            // Both only repeat what other code of the class does.
            if (info.isBridge() || info.name().equals("$deserializeLambda$")) {
                continue;
            }
            Body body = info.body();
            for (int i = 0; i < body.size(); i++) {
                add(caller, info, body.reference(i), body.reference(i).owner(), uses);
            }
            // javac names the declaring class in a method reference, so only its arguments show the receiver.
            for (Lambda lambda : body.lambdas()) {
                Lambda.Forwarding call = lambda.forwarding();
                if (call != null && implementation(call.handle().owner()) == null) {
                    Descriptor first = call.captured().argumentSlots() > 0 ? call.captured() : call.passed();
                    add(caller, info, call.handle(), first.argumentSlots() > 0 ? first.argumentSlot(0) : null, uses);
                }
            }
        }
        return uses;
    }

    private void add(
            LinkedClass caller, MethodInfo method, Reference reference, @Nullable String on, List<MemberUse> uses) {
        if (on == null
                || !reference.hasMember()
                || reference.use().isStatic()
                || reference.member().isSpecial()) {
            return;
        }
        LinkedClass receiver = implementation(on);
        Member member = receiver == null ? null : semantics.linker().resolver().memberOf(reference);
        if (receiver != null && member != null) {
            List<Member> declarations = declarationsOf(member, receiver);
            // A missing supertype of the interface could declare it.
            if (!declarations.isEmpty() || through.isComplete()) {
                uses.add(new MemberUse(new Member(caller, method), reference, receiver, declarations));
            }
        }
    }

    private @Nullable LinkedClass implementation(String name) {
        LinkedClass type = name.startsWith("[") ? null : semantics.program().find(name);
        return type != null && type.isSubtypeOf(through) ? type : null;
    }

    private List<Member> declarationsOf(Member member, LinkedClass receiver) {
        List<Member> found = new ArrayList<>();
        if (through.isSubtypeOf(member.owner())) {
            found.add(member);
        }
        if (member.info() instanceof MethodInfo) {
            Generics generics = semantics.generics();
            for (Member declaration : view.declarations(member.key().name())) {
                if (!(declaration.info() instanceof MethodInfo method && Overriding.canOverride(method))) {
                    continue;
                }
                if (Overriding.haveSameErasure(member.key(), declaration.key())
                        || member.equals(Overriding.implementationIn(receiver, declaration))
                        || generics.erasedParameters(generics.typeIn(receiver, member))
                                .equals(generics.erasedParameters(generics.typeIn(receiver, declaration)))) {
                    found.add(declaration);
                }
            }
        }
        return found;
    }
}
