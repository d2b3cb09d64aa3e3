package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * A call or field access whose receiver is certainly {@code this}.
 *
 * @param owner the class that the instruction names
 */
public record SelfUse(Use use, String owner, MemberKey member) {

    /** In the order of the code; none if it is beyond analysis. */
    static List<SelfUse> allIn(String className, MethodNode method) throws AnalyzerException {
        if ((method.access & Opcodes.ACC_STATIC) != 0 || MethodTree.isTooLarge(method)) {
            return List.of();
        }
        // Every other reference is a plain Object to the interpreter, so this one stays apart until it merges.
        BasicValue self = new BasicValue(Type.getObjectType("<this>"));
        BasicInterpreter interpreter = new BasicInterpreter(Opcodes.ASM9) {
            @Override
            public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
                return local == 0 ? self : super.newParameterValue(isInstanceMethod, local, type);
            }
        };
        Frame<BasicValue>[] frames = new Analyzer<>(interpreter).analyze(className, method);
        List<SelfUse> uses = new ArrayList<>();
        for (int i = 0; i < frames.length; i++) {
            SelfUse use = frames[i] == null ? null : of(method.instructions.get(i));
            if (use != null) {
                int above = use.use == Use.PUT_FIELD
                        ? 1
                        : use.member.descriptor().parameters().size();
                if (self.equals(frames[i].getStack(frames[i].getStackSize() - 1 - above))) {
                    uses.add(use);
                }
            }
        }
        return uses;
    }

    private static @Nullable SelfUse of(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof MethodInsnNode call && opcode != Opcodes.INVOKESTATIC) {
            Use use = opcode == Opcodes.INVOKESPECIAL
                    ? Use.INVOKE_SPECIAL
                    : call.itf ? Use.INVOKE_INTERFACE : Use.INVOKE_VIRTUAL;
            return new SelfUse(use, call.owner, MemberKey.of(call.name, call.desc));
        }
        if (instruction instanceof FieldInsnNode field && (opcode == Opcodes.GETFIELD || opcode == Opcodes.PUTFIELD)) {
            return new SelfUse(
                    opcode == Opcodes.GETFIELD ? Use.GET_FIELD : Use.PUT_FIELD,
                    field.owner,
                    MemberKey.of(field.name, field.desc));
        }
        return null;
    }
}
