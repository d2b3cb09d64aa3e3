package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The references that a method resolves on every path. */
final class Inevitable {
    private Inevitable() {}

    static Set<Reference> referencesOf(MethodNode method) {
        Set<Reference> references = new LinkedHashSet<>();
        for (AbstractInsnNode instruction : PostDominators.ofEntry(method)) {
            Reference reference = resolvedBy(instruction);
            if (reference != null) {
                references.add(reference);
            }
        }
        return references;
    }

    /** A cast or an instanceof has none, since HotSpot resolves nothing for a null. */
    private static @Nullable Reference resolvedBy(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            int traits = call.itf ? Reference.ON_INTERFACE : 0;
            return new Reference(0, useOf(call), traits, call.owner, MemberKey.of(call.name, call.desc), null);
        } else if (instruction instanceof FieldInsnNode field) {
            return new Reference(0, useOf(field), 0, field.owner, MemberKey.of(field.name, field.desc), null);
        } else if (instruction instanceof LdcInsnNode constant && constant.cst instanceof Type literal) {
            return ofClass(Use.CLASS_LITERAL, literal.getInternalName());
        } else if (instruction instanceof InvokeDynamicInsnNode site) {
            Type result = Type.getReturnType(site.desc);
            return result.getSort() == Type.OBJECT ? ofClass(Use.TYPE, result.getInternalName()) : null;
        }
        return switch (instruction.getOpcode()) {
            case Opcodes.NEW -> ofClass(Use.NEW, ((TypeInsnNode) instruction).desc);
            case Opcodes.ANEWARRAY -> ofClass(Use.TYPE, ((TypeInsnNode) instruction).desc);
            default -> null;
        };
    }

    private static Reference ofClass(Use use, String name) {
        return new Reference(0, use, 0, name, null, null);
    }

    private static Use useOf(AbstractInsnNode instruction) {
        return switch (instruction.getOpcode()) {
            case Opcodes.INVOKEVIRTUAL -> Use.INVOKE_VIRTUAL;
            case Opcodes.INVOKESPECIAL -> Use.INVOKE_SPECIAL;
            case Opcodes.INVOKESTATIC -> Use.INVOKE_STATIC;
            case Opcodes.GETFIELD -> Use.GET_FIELD;
            case Opcodes.PUTFIELD -> Use.PUT_FIELD;
            case Opcodes.GETSTATIC -> Use.GET_STATIC;
            case Opcodes.PUTSTATIC -> Use.PUT_STATIC;
            default -> Use.INVOKE_INTERFACE;
        };
    }
}
