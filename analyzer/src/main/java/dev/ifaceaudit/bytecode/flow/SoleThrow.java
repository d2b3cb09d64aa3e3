package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.model.MemberKey;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * What a method throws that does nothing else.
 *
 * @param type the class of the throwable
 * @param message the string constants that go into building it
 * @param usesArguments whether the method's own arguments go into it
 */
public record SoleThrow(String type, String message, boolean usesArguments) {

    /** Null if the method can return, or has any effect beyond building what it throws. */
    static @Nullable SoleThrow of(MethodNode method) {
        String type = null;
        boolean usesArguments = false;
        StringJoiner message = new StringJoiner(" ");
        for (AbstractInsnNode instruction : method.instructions) {
            if (hasEffect(instruction)) {
                return null;
            }
            usesArguments |= instruction instanceof VarInsnNode load
                    && load.getOpcode() == Opcodes.ALOAD
                    && load.var == 1
                    && !isKotlinCheck(afterNext(load));
            if (instruction instanceof LdcInsnNode constant
                    && constant.cst instanceof String text
                    && !isKotlinCheck(MethodTree.next(instruction))) {
                message.add(text);
            } else if (instruction instanceof InvokeDynamicInsnNode concatenation) {
                Arrays.stream(concatenation.bsmArgs)
                        .filter(String.class::isInstance)
                        .forEach(text -> message.add(text.toString()));
            } else if (instruction.getOpcode() == Opcodes.ATHROW) {
                if (type != null) {
                    return null;
                }
                type = thrownBy(instruction);
            }
        }
        return type == null || type.isEmpty() || !method.tryCatchBlocks.isEmpty() || writesOldArray(method)
                ? null
                : new SoleThrow(type, message.toString(), usesArguments);
    }

    /** A call whose result is used goes into the throwable; one whose result is dropped was made for its effect. */
    private static boolean hasEffect(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof MethodInsnNode call) {
            AbstractInsnNode next = MethodTree.next(call);
            boolean unused = call.desc.endsWith(")V")
                    || next == null
                    || next.getOpcode() == Opcodes.POP
                    || next.getOpcode() == Opcodes.POP2;
            return unused
                    && !call.name.equals(MemberKey.CONSTRUCTOR)
                    && !call.owner.startsWith("java/lang/StringBu")
                    && !isKotlinCheck(call);
        }
        return (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN)
                || opcode == Opcodes.PUTFIELD
                || opcode == Opcodes.PUTSTATIC;
    }

    /** Filling a new array is no effect: that is how the arguments of a formatted message are passed. */
    private static boolean writesOldArray(MethodNode method) {
        List<AbstractInsnNode> stores = Arrays.stream(method.instructions.toArray())
                .filter(store -> store.getOpcode() >= Opcodes.IASTORE && store.getOpcode() <= Opcodes.SASTORE)
                .toList();
        if (stores.isEmpty()) {
            return false;
        }
        KnownFlow flow = KnownFlow.of(method, KnownValues.plain());
        return flow == null || !stores.stream().allMatch(store -> flow.hasOperand(store, 2, KnownValues.NEW_ARRAY));
    }

    private static @Nullable AbstractInsnNode afterNext(AbstractInsnNode instruction) {
        AbstractInsnNode next = MethodTree.next(instruction);
        return next == null ? null : MethodTree.next(next);
    }

    /** Kotlin starts each public method by checking its parameters for null. */
    private static boolean isKotlinCheck(@Nullable AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && call.owner.equals("kotlin/jvm/internal/Intrinsics")
                && call.name.startsWith("check");
    }

    /** Empty if the instruction before the throw does not tell. */
    private static String thrownBy(AbstractInsnNode throwing) {
        AbstractInsnNode source = MethodTree.previous(throwing);
        // Kotlin casts to Throwable, and a variable may hold the throwable on its way.
        while (source != null
                && (source.getOpcode() == Opcodes.CHECKCAST
                        || source.getOpcode() == Opcodes.ALOAD
                        || source.getOpcode() == Opcodes.ASTORE)) {
            source = MethodTree.previous(source);
        }
        if (source instanceof FieldInsnNode field && field.getOpcode() == Opcodes.GETSTATIC) {
            return Type.getType(field.desc).getInternalName();
        }
        if (!(source instanceof MethodInsnNode call)) {
            return "";
        }
        if (call.name.equals("$qmark$qmark$qmark")) {
            return "scala/NotImplementedError";
        }
        return call.name.equals(MemberKey.CONSTRUCTOR)
                ? call.owner
                : Type.getReturnType(call.desc).getInternalName();
    }
}
