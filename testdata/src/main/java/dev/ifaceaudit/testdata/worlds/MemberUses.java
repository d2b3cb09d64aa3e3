package dev.ifaceaudit.testdata.worlds;

import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;

/** Instructions that name a method, a constructor or a field. */
final class MemberUses {
    private static final List<Member> OF_OBJECT = List.of(
            new Member(0, "clone", Hierarchies.RETURNS_OBJECT),
            new Member(0, "finalize", "()V"),
            new Member(0, "toString", Hierarchies.RETURNS_STRING));

    private MemberUses() {}

    static Member anyMethod(Site site) {
        return site.dice.percent(10) ? site.dice.oneOf(OF_OBJECT) : site.library.someMethod();
    }

    static void call(Site site) {
        Sketch owner = site.anyOwner();
        Member method = anyMethod(site);
        boolean isInterface = site.takesForInterface(owner);
        boolean isStatic = site.takesForStatic(owner, method);
        if (!(isInterface && isStatic)) {
            site.maybeAge();
        }
        int virtual = isInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        int opcode = isStatic ? Opcodes.INVOKESTATIC : virtual;
        String what = "call " + opcode + (isInterface ? " interface " : " class ") + owner.name + "." + method;
        site.finish(what, Site.Host.STATIC_METHOD, site.receiverFor(owner).descriptor(), out -> {
            if (!isStatic) {
                out.visitVarInsn(Opcodes.ALOAD, 0);
            }
            Site.pushDefaults(out, method.descriptor());
            out.visitMethodInsn(opcode, owner.name, method.name(), method.descriptor(), isInterface);
        });
    }

    static void field(Site site) {
        site.maybeAge();
        Sketch owner = site.anyOwner();
        Member field = site.library.someField();
        boolean isStatic = site.takesForStatic(owner, field);
        boolean writes = site.dice.percent(50);
        int opcode = (isStatic ? Opcodes.GETSTATIC : Opcodes.GETFIELD) + (writes ? 1 : 0);
        String what = "field " + opcode + " " + owner.name + "." + field;
        site.finish(what, Site.Host.STATIC_METHOD, site.receiverFor(owner).descriptor(), out -> {
            if (!isStatic) {
                out.visitVarInsn(Opcodes.ALOAD, 0);
            }
            if (writes) {
                Site.pushDefaults(out, field.descriptor());
            }
            out.visitFieldInsn(opcode, owner.name, field.name(), field.descriptor());
        });
    }

    static void construct(Site site) {
        site.maybeAge();
        Sketch owner = site.anyType();
        site.finish("new " + owner.name, out -> {
            out.visitTypeInsn(Opcodes.NEW, owner.name);
            out.visitInsn(Opcodes.ICONST_0);
            out.visitMethodInsn(Opcodes.INVOKESPECIAL, owner.name, "<init>", Library.CONSTRUCTOR, false);
        });
    }

    /** Through a direct supertype, as javac has it, or through a superclass further up, as other compilers may. */
    static void superCall(Site site) {
        List<String> direct = site.type.supertypes();
        if (site.dice.percent(20)) {
            site.finish("super(0)", Site.Host.CONSTRUCTOR, "Ljava/lang/Object;", out -> {
                out.visitVarInsn(Opcodes.ALOAD, 0);
                out.visitInsn(Opcodes.ICONST_0);
                out.visitMethodInsn(Opcodes.INVOKESPECIAL, site.type.superName, "<init>", Library.CONSTRUCTOR, false);
            });
            return;
        }
        List<Sketch> ancestry = site.world.ancestry(site.type);
        Optional<Sketch> owner = site.dice
                .oneOf(
                        site.library.types,
                        type -> direct.contains(type.name) || (!type.isInterface() && ancestry.contains(type)))
                .map(site::need);
        String ownerName = owner.map(type -> type.name).orElse(site.type.superName);
        boolean isInterface = owner.filter(Sketch::isInterface).isPresent();
        Member method = anyMethod(site);
        // Resolution starts at the named class and selection at the direct superclass, so only then can they differ.
        if (!direct.contains(ownerName)
                && VirtualCalls.hasDefaultBehindNonVirtual(
                        ancestry.stream()
                                .takeWhile(type -> !type.name.equals(ownerName))
                                .toList(),
                        ancestry,
                        method.signature())) {
            site.mayMeet(outcome ->
                    outcome.failed() ? Optional.of(Oddity.DEFAULT_BEHIND_PRIVATE_OR_STATIC_METHOD) : Optional.empty());
        }
        site.finish("super call " + ownerName + "." + method, Site.Host.INSTANCE_METHOD, "Ljava/lang/Object;", out -> {
            out.visitVarInsn(Opcodes.ALOAD, 0);
            Site.pushDefaults(out, method.descriptor());
            out.visitMethodInsn(Opcodes.INVOKESPECIAL, ownerName, method.name(), method.descriptor(), isInterface);
        });
    }

    /** Writes a final field, its own or an inherited one, from each kind of method. */
    static void ownMember(Site site) {
        site.maybeAge();
        Member field = new Member(Opcodes.ACC_FINAL | site.dice.oneOf(0, Opcodes.ACC_STATIC), "f", "I");
        if (site.dice.percent(75)) {
            site.type.members.add(field);
        }
        boolean isStatic = field.has(Opcodes.ACC_STATIC);
        Site.Host host = site.dice.oneOf(List.of(Site.Host.values()));
        site.finish("write own " + field, host, "Ljava/lang/Object;", out -> {
            if (host == Site.Host.CONSTRUCTOR) {
                site.type.callSuperConstructor(out);
            }
            if (!isStatic) {
                site.type.instantiate(out);
            }
            out.visitInsn(Opcodes.ICONST_0);
            out.visitFieldInsn(
                    isStatic ? Opcodes.PUTSTATIC : Opcodes.PUTFIELD, site.type.name, field.name(), field.descriptor());
        });
    }
}
