package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A call or field access whose receiver is certainly {@code this}.
 *
 * @param owner the class that the instruction names
 * @param isDeferred whether it is a lambda or method reference that captures {@code this}; the member is its body
 */
public record SelfUse(Use use, String owner, MemberKey member, boolean isDeferred) {

    /** In the order of the code. */
    static List<SelfUse> allIn(MethodNode method, KnownFlow flow) {
        List<SelfUse> uses = new ArrayList<>();
        for (AbstractInsnNode instruction : method.instructions) {
            SelfUse use = flow.reaches(instruction) ? of(instruction) : null;
            if (use != null && flow.hasOperand(instruction, use.operandsAboveReceiver(instruction), KnownValues.SELF)) {
                uses.add(use);
            }
        }
        return uses;
    }

    private int operandsAboveReceiver(AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode capture) {
            return Type.getArgumentTypes(capture.desc).length - 1;
        }
        return use == Use.PUT_FIELD ? 1 : member.descriptor().parameters().size();
    }

    private static @Nullable SelfUse of(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof MethodInsnNode call && opcode != Opcodes.INVOKESTATIC) {
            Use use = opcode == Opcodes.INVOKESPECIAL
                    ? Use.INVOKE_SPECIAL
                    : call.itf ? Use.INVOKE_INTERFACE : Use.INVOKE_VIRTUAL;
            return new SelfUse(use, call.owner, MemberKey.of(call.name, call.desc), false);
        }
        if (instruction instanceof FieldInsnNode field && (opcode == Opcodes.GETFIELD || opcode == Opcodes.PUTFIELD)) {
            return new SelfUse(
                    opcode == Opcodes.GETFIELD ? Use.GET_FIELD : Use.PUT_FIELD,
                    field.owner,
                    MemberKey.of(field.name, field.desc),
                    false);
        }
        return instruction instanceof InvokeDynamicInsnNode site ? deferredBy(site) : null;
    }

    private static @Nullable SelfUse deferredBy(InvokeDynamicInsnNode site) {
        if (!site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                || site.desc.startsWith("()")
                || site.bsmArgs.length < 2
                || !(site.bsmArgs[1] instanceof Handle body)) {
            return null;
        }
        Use use = switch (body.getTag()) {
            case Opcodes.H_INVOKEVIRTUAL -> Use.INVOKE_VIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Use.INVOKE_INTERFACE;
            case Opcodes.H_INVOKESPECIAL -> Use.INVOKE_SPECIAL;
            case Opcodes.H_INVOKESTATIC -> Use.INVOKE_STATIC;
            default -> null;
        };
        return use == null
                ? null
                : new SelfUse(use, body.getOwner(), MemberKey.of(body.getName(), body.getDesc()), true);
    }
}
