package dev.ifaceaudit.bytecode.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * The instructions that lie on every path through a method. A path ends well in a return, in {@code System.exit} or in
 * an endless loop. One that throws does not count, since it fails too. So a handler that only cleans up or rethrows
 * changes nothing, whereas one that goes on is a way around its whole try block.
 */
final class PostDominators {
    private static final int NONE = -1;

    private final InsnList code;

    /** The node after the last instruction, which all good ends lead to. */
    private final int end;

    private final List<List<Integer>> successors = new ArrayList<>();

    private PostDominators(MethodNode method) {
        code = method.instructions;
        end = code.size();
        for (AbstractInsnNode instruction : code) {
            List<Integer> next = new ArrayList<>(2);
            if (endsWell(instruction)) {
                next.add(end);
            } else {
                Jumps.successorsOf(instruction).forEach(successor -> next.add(code.indexOf(successor)));
            }
            successors.add(next);
        }
        successors.add(List.of());
        endEndlessLoops();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            successors.get(code.indexOf(block.start)).add(code.indexOf(block.handler));
        }
    }

    /** In the order in which they run. A method that always throws has none. */
    static List<AbstractInsnNode> ofEntry(MethodNode method) {
        return new PostDominators(method).cuts();
    }

    private static boolean endsWell(AbstractInsnNode instruction) {
        return (instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN)
                || (instruction instanceof MethodInsnNode call
                        && (call.owner.equals("java/lang/System") || call.owner.equals("java/lang/Runtime"))
                        && (call.name.equals("exit") || call.name.equals("halt")));
    }

    private void endEndlessLoops() {
        BitSet canEnd = new BitSet();
        canEnd.set(end);
        for (int known = 0; known < canEnd.cardinality(); ) {
            known = canEnd.cardinality();
            for (int node = end - 1; node >= 0; node--) {
                for (int next : successors.get(node)) {
                    canEnd.set(node, canEnd.get(node) || canEnd.get(next));
                }
            }
        }
        for (int node = canEnd.nextClearBit(0); node < end; node = canEnd.nextClearBit(node + 1)) {
            List<Integer> next = successors.get(node);
            if (!next.isEmpty() && Collections.min(next) <= node) {
                next.add(end);
            }
        }
    }

    /** What is on every path is on any one of them, and no detour from an earlier node of that path leads past it. */
    private List<AbstractInsnNode> cuts() {
        List<Integer> path = anyPath();
        int[] position = new int[end + 1];
        Arrays.fill(position, NONE);
        for (int i = 0; i < path.size(); i++) {
            position[path.get(i)] = i;
        }
        List<AbstractInsnNode> cuts = new ArrayList<>();
        BitSet seen = new BitSet();
        Deque<Integer> detours = new ArrayDeque<>();
        int farthest = 0;
        for (int i = 0; i < path.size() - 1; i++) {
            if (farthest == i) {
                cuts.add(code.get(path.get(i)));
            }
            for (Integer node = path.get(i); node != null; node = detours.poll()) {
                for (int next : successors.get(node)) {
                    farthest = Math.max(farthest, position[next]);
                    if (position[next] == NONE && !seen.get(next)) {
                        seen.set(next);
                        detours.add(next);
                    }
                }
            }
        }
        return cuts;
    }

    private List<Integer> anyPath() {
        int[] previous = new int[end + 1];
        Arrays.fill(previous, NONE);
        Deque<Integer> pending = new ArrayDeque<>();
        for (Integer node = 0; node != null; node = pending.poll()) {
            for (int next : successors.get(node)) {
                if (next != 0 && previous[next] == NONE) {
                    previous[next] = node;
                    pending.add(next);
                }
            }
        }
        List<Integer> path = new ArrayList<>();
        for (int node = end; node != NONE; node = previous[node]) {
            path.add(node);
        }
        Collections.reverse(path);
        return path;
    }
}
