package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.model.Reference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds the handlers around the uses of a reference, for exceptions that the model keeps no guards of. */
final class Handlers {
    private Handlers() {}

    static boolean recover(MethodNode method, Reference reference, Set<String> types) {
        return covers(method, reference, types, Handlers::goesOn);
    }

    static boolean discard(MethodNode method, Reference reference, Set<String> types) {
        return covers(method, reference, types, block -> goesOn(block) && dropsException(block));
    }

    private static boolean covers(
            MethodNode method, Reference reference, Set<String> types, Predicate<TryCatchBlockNode> counts) {
        InsnList code = method.instructions;
        boolean used = false;
        for (AbstractInsnNode instruction : code) {
            if (Bypasses.uses(instruction, reference)) {
                used = true;
                int at = code.indexOf(instruction);
                if (method.tryCatchBlocks.stream()
                        .noneMatch(block -> block.type != null
                                && types.contains(block.type)
                                && code.indexOf(block.start) < at
                                && at < code.indexOf(block.end)
                                && counts.test(block))) {
                    return false;
                }
            }
        }
        return used && !reference.isHandle();
    }

    /** The variable that takes the exception is not read before it is written again. */
    private static boolean dropsException(TryCatchBlockNode block) {
        AbstractInsnNode first = MethodTree.next(block.handler);
        if (first instanceof VarInsnNode store) {
            return Jumps.nextAccessesAfter(store).stream().noneMatch(access -> access.getOpcode() == Opcodes.ALOAD);
        }
        return first != null && first.getOpcode() == Opcodes.POP;
    }

    /** One that always throws again, as that of a try with resources does, only passes the failure on. */
    private static boolean goesOn(TryCatchBlockNode block) {
        Set<AbstractInsnNode> seen = new HashSet<>();
        Deque<AbstractInsnNode> pending = new ArrayDeque<>(List.of(block.handler));
        for (AbstractInsnNode next = pending.poll(); next != null; next = pending.poll()) {
            int opcode = next.getOpcode();
            if (next.equals(block.start) || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN)) {
                return true;
            }
            if (seen.add(next)) {
                pending.addAll(Jumps.successorsOf(next));
            }
        }
        return false;
    }
}
