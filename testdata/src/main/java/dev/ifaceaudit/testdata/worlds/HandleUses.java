package dev.ifaceaudit.testdata.worlds;

import dev.ifaceaudit.testdata.judge.Outcome;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Method handle constants, and the method references built on them. */
final class HandleUses {
    private HandleUses() {}

    static void any(Site site) {
        Sketch owner = site.anyOwner();
        boolean isReference = site.dice.percent(50);
        Member member = switch (site.dice.between(0, 5)) {
            case 0 -> new Member(0, "<init>", Library.CONSTRUCTOR);
            case 1, 2 -> isReference ? site.library.someMethod() : site.library.someField();
            default -> site.library.someMethod();
        };
        if (member.descriptor().contains(site.library.mentioned.name)) {
            site.need(site.library.mentioned);
        }
        Handle handle = handle(site, owner, member);
        site.mayMeet(outcome -> oddity(site, owner, member, isReference, outcome));
        if (isReference) {
            reference(site, owner, handle);
            return;
        }
        site.finish("handle " + handle, out -> {
            out.visitLdcInsn(handle);
            if (handle.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
                out.visitInsn(Opcodes.ICONST_0);
                out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/invoke/MethodHandle", "invoke", "(I)V", false);
            }
        });
    }

    private static Handle handle(Site site, Sketch owner, Member member) {
        boolean isStatic = site.takesForStatic(owner, member);
        boolean isInterface = false;
        int tag;
        if (member.isField()) {
            tag = isStatic
                    ? site.dice.oneOf(Opcodes.H_GETSTATIC, Opcodes.H_PUTSTATIC)
                    : site.dice.oneOf(Opcodes.H_GETFIELD, Opcodes.H_PUTFIELD);
        } else if (member.name().equals("<init>")) {
            tag = Opcodes.H_NEWINVOKESPECIAL;
        } else {
            isInterface = site.takesForInterface(owner);
            int virtual = isInterface ? Opcodes.H_INVOKEINTERFACE : Opcodes.H_INVOKEVIRTUAL;
            tag = isStatic ? Opcodes.H_INVOKESTATIC : virtual;
        }
        return new Handle(tag, owner.name, member.name(), member.descriptor(), isInterface);
    }

    /** Makes the reference an instance of an interface, whose types need not fit it any more, and calls it. */
    private static void reference(Site site, Sketch owner, Handle handle) {
        boolean hasReceiver =
                handle.getTag() == Opcodes.H_INVOKEVIRTUAL || handle.getTag() == Opcodes.H_INVOKEINTERFACE;
        String receiver =
                hasReceiver ? (site.dice.percent(15) ? site.anyType() : site.receiverFor(owner)).descriptor() : "";
        String parameters = handle.getDesc().contains(";") && site.dice.percent(50)
                ? site.anyType().descriptor() + ")V"
                : handle.getDesc().substring(1);
        boolean bound = site.dice.percent(40);
        String exact = "(" + (bound ? "" : receiver) + parameters;
        String erased = exact.replaceAll("L[^;]+;", "Ljava/lang/Object;");
        Sketch function =
                site.world.add("f", "For" + site.world.types().size(), Opcodes.ACC_PUBLIC | Hierarchies.INTERFACE);
        function.loader = site.type.loader;
        function.members.add(new Member(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, "apply", erased));
        String factory = "(" + (bound ? receiver : "") + ")" + function.descriptor();
        site.finish("reference " + handle + " as " + factory + exact, out -> {
            Site.pushDefaults(out, factory);
            out.visitInvokeDynamicInsn(
                    "apply", factory, Lambdas.METAFACTORY, Type.getType(erased), handle, Type.getType(exact));
            Site.pushDefaults(out, erased);
            out.visitMethodInsn(Opcodes.INVOKEINTERFACE, function.name, "apply", erased, true);
        });
    }

    private static Optional<Oddity> oddity(
            Site site, Sketch owner, Member member, boolean isReference, Outcome outcome) {
        List<Sketch> ownAncestry = site.world.ancestry(site.type);
        boolean throughSibling = !ownAncestry.contains(owner);
        for (Sketch declarer : site.world.ancestry(owner)) {
            Optional<Member> declared = declarer.declared(member.signature());
            if (declared.isEmpty() || declarer.sharesPackageWith(site.type)) {
                continue;
            }
            if (throughSibling
                    && ownAncestry.contains(declarer)
                    && declared.get().has(Opcodes.ACC_PROTECTED)) {
                return Optional.of(Oddity.PROTECTED_HANDLE_THROUGH_SIBLING);
            }
            if (isReference
                    && !declarer.has(Opcodes.ACC_PUBLIC)
                    && outcome.error().equals("BootstrapMethodError")) {
                return Optional.of(Oddity.REFERENCE_TO_METHOD_OF_HIDDEN_TYPE);
            }
        }
        return Optional.empty();
    }
}
