package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Finds a way through a method that goes around the uses of a reference. */
final class Bypasses {
    private Bypasses() {}

    /** Any instruction in a try block is taken to be able to throw. */
    static boolean exist(MethodNode method, Reference reference) {
        if (method.instructions.size() == 0) {
            return false;
        }
        Set<AbstractInsnNode> seen = new HashSet<>();
        Deque<AbstractInsnNode> pending = new ArrayDeque<>(List.of(method.instructions.getFirst()));
        for (AbstractInsnNode next = pending.poll(); next != null; next = pending.poll()) {
            if (!seen.add(next) || uses(next, reference)) {
                continue;
            }
            List<AbstractInsnNode> successors = Jumps.successorsOf(next);
            if (successors.isEmpty()) {
                return true;
            }
            pending.addAll(successors);
            for (TryCatchBlockNode block : method.tryCatchBlocks) {
                if (next.equals(block.start)) {
                    pending.add(block.handler);
                }
            }
        }
        return false;
    }

    static boolean uses(AbstractInsnNode instruction, Reference reference) {
        if (instruction instanceof MethodInsnNode call) {
            return isMember(reference, call.owner, call.name, call.desc);
        } else if (instruction instanceof FieldInsnNode field) {
            return isMember(reference, field.owner, field.name, field.desc);
        } else if (instruction instanceof LdcInsnNode constant && constant.cst instanceof Type literal) {
            return reference.use() == Use.CLASS_LITERAL && reference.owner().equals(literal.getInternalName());
        }
        return instruction instanceof TypeInsnNode type
                && reference.use() == (type.getOpcode() == Opcodes.NEW ? Use.NEW : Use.TYPE)
                && reference.owner().equals(type.desc);
    }

    private static boolean isMember(Reference reference, String owner, String name, String descriptor) {
        return reference.hasMember()
                && reference.owner().equals(owner)
                && reference.member().equals(MemberKey.of(name, descriptor));
    }
}
