package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.model.MemberKey;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Answers the questions about one method's code that only a few methods raise. Code that is beyond analysis shows nothing. */
public final class MethodCode {
    private final String className;
    private final MethodNode method;

    private MethodCode(String className, MethodNode method) {
        this.className = className;
        this.method = method;
    }

    public static MethodCode read(byte[] classFile, MemberKey key) {
        try {
            ClassReader reader = new ClassReader(ClassParser.withKnownVersion(classFile));
            return new MethodCode(reader.getClassName(), MethodTree.read(reader, key, ClassReader.SKIP_FRAMES));
        } catch (RuntimeException | StackOverflowError e) {
            return new MethodCode(
                    "",
                    new MethodNode(Opcodes.ASM9, 0, key.name(), key.descriptor().text(), null, null));
        }
    }

    /** What the method throws, if that is all that it does. */
    public @Nullable SoleThrow soleThrow() {
        return SoleThrow.of(method);
    }

    public List<SelfUse> selfUses() {
        try {
            return SelfUse.allIn(className, method);
        } catch (AnalyzerException | RuntimeException | AssertionError e) {
            return List.of();
        }
    }

    /** Whether it only returns, with no value. */
    public boolean isEmpty() {
        int instructions = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            instructions += instruction.getOpcode() == Opcodes.RETURN ? 1 : instruction.getOpcode() >= 0 ? 2 : 0;
        }
        return instructions == 1;
    }

    /** Whether it only passes its arguments to one call, and returns what that gives. */
    public boolean onlyForwards() {
        int calls = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            int opcode = instruction.getOpcode();
            boolean passesOn = opcode < 0
                    || opcode == Opcodes.CHECKCAST
                    || (calls == 0 && opcode >= Opcodes.ILOAD && opcode <= Opcodes.ALOAD)
                    || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN);
            if (instruction instanceof MethodInsnNode) {
                calls++;
            } else if (!passesOn) {
                return false;
            }
        }
        return calls == 1;
    }

    /** The line of a {@code return null}, also as a branch of a conditional; 0 if it has no line, and -1 if there is none. */
    public int nullReturnLine() {
        int line = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (instruction.getOpcode() == Opcodes.ACONST_NULL
                    && isReturned(instruction)
                    && !followsKotlinThrow(instruction)) {
                return line;
            }
        }
        return -1;
    }

    private static boolean isReturned(AbstractInsnNode value) {
        AbstractInsnNode next = MethodTree.next(value);
        Set<AbstractInsnNode> seen = new HashSet<>();
        while (next != null
                && (next.getOpcode() == Opcodes.GOTO || next.getOpcode() == Opcodes.CHECKCAST)
                && seen.add(next)) {
            next = MethodTree.next(next instanceof JumpInsnNode jump ? jump.label : next);
        }
        return next != null && next.getOpcode() == Opcodes.ARETURN;
    }

    /** Kotlin pushes a null after the call that throws for an unset lateinit property, to keep the stack even. */
    private static boolean followsKotlinThrow(AbstractInsnNode value) {
        return MethodTree.previous(value) instanceof MethodInsnNode call
                && call.owner.equals("kotlin/jvm/internal/Intrinsics")
                && call.name.startsWith("throw");
    }
}
