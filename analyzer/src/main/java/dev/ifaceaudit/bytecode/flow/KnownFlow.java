package dev.ifaceaudit.bytecode.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Follows {@link KnownValues} through a method. Unlike ASM's analysis, it leaves out the branches that they rule out. */
final class KnownFlow {
    /** Guava, Spring, Commons, Scala and Kotlin name so the methods that throw unless their first argument is true. */
    private static final Set<String> PRECONDITIONS =
            Set.of("check", "checkState", "checkArgument", "verify", "state", "isTrue", "validState", "require");

    private final MethodNode method;
    private final KnownValues values;
    private final List<@Nullable Frame<BasicValue>> frames;
    private final BitSet pending = new BitSet();

    private KnownFlow(MethodNode method, KnownValues values) {
        this.method = method;
        this.values = values;
        this.frames = new ArrayList<>(Collections.nCopies(method.instructions.size(), null));
    }

    /** Null if there is no code, or it is beyond analysis. */
    static @Nullable KnownFlow of(MethodNode method, KnownValues values) {
        if (method.instructions.size() == 0 || MethodTree.isTooLarge(method)) {
            return null;
        }
        try {
            KnownFlow flow = new KnownFlow(method, values);
            flow.run();
            return flow;
        } catch (AnalyzerException | RuntimeException | AssertionError e) {
            return null;
        }
    }

    boolean reaches(AbstractInsnNode instruction) {
        return frames.get(method.instructions.indexOf(instruction)) != null;
    }

    /** Whether an instruction is reached, and always with this value under so many others on the stack. */
    boolean hasOperand(AbstractInsnNode instruction, int above, BasicValue value) {
        Frame<BasicValue> frame = frames.get(method.instructions.indexOf(instruction));
        return frame != null && value.equals(frame.getStack(frame.getStackSize() - 1 - above));
    }

    private void run() throws AnalyzerException {
        enter(method.instructions.getFirst(), firstFrame());
        for (int at = pending.nextSetBit(0); at >= 0; at = pending.nextSetBit(0)) {
            pending.clear(at);
            AbstractInsnNode instruction = method.instructions.get(at);
            Frame<BasicValue> before = new Frame<>(frames.get(at));
            Frame<BasicValue> after = new Frame<>(before);
            if (instruction.getOpcode() >= 0) {
                after.execute(instruction, values);
            }
            for (AbstractInsnNode next : successorsOf(instruction)) {
                boolean followsSubroutine = instruction.getOpcode() == Opcodes.JSR && next == instruction.getNext();
                enter(next, followsSubroutine ? before : after);
            }
            before.clearStack();
            for (TryCatchBlockNode block : method.tryCatchBlocks) {
                if (method.instructions.indexOf(block.start) <= at && at < method.instructions.indexOf(block.end)) {
                    Frame<BasicValue> caught = new Frame<>(before);
                    caught.push(BasicValue.REFERENCE_VALUE);
                    enter(block.handler, caught);
                }
            }
        }
    }

    private Frame<BasicValue> firstFrame() {
        Frame<BasicValue> frame = new Frame<>(method.maxLocals, method.maxStack);
        for (int local = 0; local < method.maxLocals; local++) {
            frame.setLocal(local, BasicValue.UNINITIALIZED_VALUE);
        }
        boolean isInstance = (method.access & Opcodes.ACC_STATIC) == 0;
        int local = 0;
        if (isInstance) {
            frame.setLocal(local++, KnownValues.SELF);
        }
        for (Type parameter : Type.getArgumentTypes(method.desc)) {
            frame.setLocal(local, values.newParameterValue(isInstance, local, parameter));
            local += parameter.getSize();
        }
        return frame;
    }

    private void enter(AbstractInsnNode instruction, Frame<BasicValue> frame) throws AnalyzerException {
        int at = method.instructions.indexOf(instruction);
        Frame<BasicValue> known = frames.get(at);
        if (known == null) {
            frames.set(at, new Frame<>(frame));
        }
        if (known == null || known.merge(frame, values)) {
            pending.set(at);
        }
    }

    private List<AbstractInsnNode> successorsOf(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call && failsPrecondition(call)) {
            return List.of();
        }
        if (instruction instanceof JumpInsnNode jump) {
            Boolean equal = findsEqual(jump);
            if (equal != null) {
                boolean jumpsIfEqual = jump.getOpcode() == Opcodes.IFEQ || jump.getOpcode() == Opcodes.IF_ACMPEQ;
                return List.of(equal == jumpsIfEqual ? jump.label : jump.getNext());
            }
        }
        return Jumps.successorsOf(instruction);
    }

    private boolean failsPrecondition(MethodInsnNode call) {
        return call.desc.startsWith("(Z")
                && call.desc.endsWith(")V")
                && PRECONDITIONS.contains(call.name)
                && hasOperand(call, Type.getArgumentTypes(call.desc).length - 1, KnownValues.FALSE);
    }

    /** The outcome of a comparison with zero, or of two references; null if it is open, or of another kind. */
    private @Nullable Boolean findsEqual(JumpInsnNode jump) {
        int opcode = jump.getOpcode();
        if (opcode == Opcodes.IFEQ || opcode == Opcodes.IFNE) {
            boolean isZero = hasOperand(jump, 0, KnownValues.FALSE);
            return (isZero || hasOperand(jump, 0, KnownValues.TRUE)) ? isZero : null;
        }
        boolean differ = (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE)
                && ((hasOperand(jump, 0, KnownValues.SELF) && hasOperand(jump, 1, KnownValues.OTHER))
                        || (hasOperand(jump, 0, KnownValues.OTHER) && hasOperand(jump, 1, KnownValues.SELF)));
        return differ ? false : null;
    }
}
