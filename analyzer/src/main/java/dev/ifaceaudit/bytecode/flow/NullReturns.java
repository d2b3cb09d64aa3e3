package dev.ifaceaudit.bytecode.flow;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds {@code return null} in a method's code. */
final class NullReturns {
    private NullReturns() {}

    /** 0 if it has no line, and -1 if there is none. */
    static int firstLineIn(MethodNode method) {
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
        AbstractInsnNode user = userOf(value);
        // The result of a synchronized block stays on the stack while the monitor is released.
        while (user != null
                && user.getOpcode() == Opcodes.ALOAD
                && MethodTree.next(user) instanceof InsnNode exit
                && exit.getOpcode() == Opcodes.MONITOREXIT) {
            user = userOf(exit);
        }
        if (user instanceof VarInsnNode store && store.getOpcode() == Opcodes.ASTORE) {
            return isOnlyReturned(store);
        }
        return user != null && user.getOpcode() == Opcodes.ARETURN;
    }

    /**
     * A result waits in a variable while a finally block runs or a resource is closed. A variable that some path tests or
     * sets again is the author's own, and may never be null at the return.
     */
    private static boolean isOnlyReturned(VarInsnNode store) {
        List<VarInsnNode> accesses = Jumps.nextAccessesAfter(store);
        for (VarInsnNode access : accesses) {
            AbstractInsnNode user = access.getOpcode() == Opcodes.ALOAD ? userOf(access) : null;
            if (user == null || user.getOpcode() != Opcodes.ARETURN) {
                return false;
            }
        }
        return !accesses.isEmpty();
    }

    /** The next instruction that is neither a jump nor a cast. */
    private static @Nullable AbstractInsnNode userOf(AbstractInsnNode value) {
        AbstractInsnNode next = MethodTree.next(value);
        Set<AbstractInsnNode> seen = new HashSet<>();
        while (next != null
                && (next.getOpcode() == Opcodes.GOTO || next.getOpcode() == Opcodes.CHECKCAST)
                && seen.add(next)) {
            next = MethodTree.next(next instanceof JumpInsnNode jump ? jump.label : next);
        }
        return next;
    }

    /** Kotlin pushes a null after the call that throws for an unset lateinit property, to keep the stack even. */
    private static boolean followsKotlinThrow(AbstractInsnNode value) {
        return MethodTree.previous(value) instanceof MethodInsnNode call
                && call.owner.equals("kotlin/jvm/internal/Intrinsics")
                && call.name.startsWith("throw");
    }
}
