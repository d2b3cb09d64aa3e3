package dev.ifaceaudit.bytecode.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Where control goes from an instruction, unless that throws. */
final class Jumps {
    private Jumps() {}

    /** A subroutine's return counts as a successor of its call. */
    static List<AbstractInsnNode> successorsOf(AbstractInsnNode instruction) {
        List<AbstractInsnNode> successors = new ArrayList<>(2);
        int opcode = instruction.getOpcode();
        if (instruction instanceof TableSwitchInsnNode table) {
            successors.add(table.dflt);
            successors.addAll(table.labels);
        } else if (instruction instanceof LookupSwitchInsnNode lookup) {
            successors.add(lookup.dflt);
            successors.addAll(lookup.labels);
        } else if (instruction instanceof JumpInsnNode jump) {
            successors.add(jump.label);
        }
        // The opcodes from RET to RETURN are that, the two switches and the returns.
        boolean goesOn =
                opcode != Opcodes.GOTO && opcode != Opcodes.ATHROW && (opcode < Opcodes.RET || opcode > Opcodes.RETURN);
        if (goesOn && instruction.getNext() != null) {
            successors.add(instruction.getNext());
        }
        return successors;
    }

    /** On each path from a store, the first instruction that reads or writes its variable. */
    static List<VarInsnNode> nextAccessesAfter(VarInsnNode store) {
        List<VarInsnNode> accesses = new ArrayList<>();
        Set<AbstractInsnNode> seen = new HashSet<>();
        Deque<AbstractInsnNode> pending = new ArrayDeque<>(successorsOf(store));
        for (AbstractInsnNode next = pending.poll(); next != null; next = pending.poll()) {
            if (next instanceof VarInsnNode access && access.var == store.var) {
                accesses.add(access);
            } else if (seen.add(next)) {
                pending.addAll(successorsOf(next));
            }
        }
        return accesses;
    }
}
