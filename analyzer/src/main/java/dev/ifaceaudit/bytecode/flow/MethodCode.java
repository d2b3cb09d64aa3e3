package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** Answers the questions about one method's code that only a few methods raise. Code that is beyond analysis shows nothing. */
public final class MethodCode {
    private final MethodNode method;

    private MethodCode(MethodNode method) {
        this.method = method;
    }

    public static MethodCode read(byte[] classFile, MemberKey key) {
        try {
            ClassReader reader = new ClassReader(classFile);
            return new MethodCode(MethodTree.read(reader, key, ClassReader.SKIP_FRAMES));
        } catch (RuntimeException | StackOverflowError e) {
            return new MethodCode(
                    new MethodNode(Opcodes.ASM9, 0, key.name(), key.descriptor().text(), null, null));
        }
    }

    /** What the method throws, if that is all that it does. */
    public @Nullable SoleThrow soleThrow() {
        return SoleThrow.of(method);
    }

    /** On the paths that remain if some calls on {@code this} give these answers. */
    public List<SelfUse> selfUses(Map<MemberKey, Boolean> answers) {
        KnownFlow flow = KnownFlow.of(method, KnownValues.answering(answers, false));
        return flow == null ? List.of() : SelfUse.allIn(method, flow);
    }

    /** Whether it calls a method, but on none of the paths that remain if calls on any receiver give these answers. */
    public boolean skipsCall(String owner, MemberKey callee, Map<MemberKey, Boolean> answers) {
        KnownFlow flow = KnownFlow.of(method, KnownValues.answering(answers, true));
        List<AbstractInsnNode> calls = instructions()
                .filter(instruction -> instruction instanceof MethodInsnNode call
                        && call.owner.equals(owner)
                        && callee.equals(MemberKey.of(call.name, call.desc)))
                .toList();
        return flow != null && !calls.isEmpty() && calls.stream().noneMatch(flow::reaches);
    }

    /** The value of a boolean method that always returns the same. */
    public Optional<Boolean> constantAnswer() {
        KnownFlow flow = KnownFlow.of(method, KnownValues.plain());
        boolean isTrue = flow != null && onlyReturns(flow, KnownValues.TRUE);
        boolean isFalse = flow != null && onlyReturns(flow, KnownValues.FALSE);
        return isTrue == isFalse ? Optional.empty() : Optional.of(isTrue);
    }

    /** Whether an {@code equals} can say yes to another object, although that of its superclass says no. */
    public boolean mayEqualAnother() {
        KnownFlow flow = KnownFlow.of(method, KnownValues.ofUnequalObjects());
        return flow != null && !onlyReturns(flow, KnownValues.FALSE);
    }

    private boolean onlyReturns(KnownFlow flow, BasicValue value) {
        return instructions()
                .filter(instruction -> instruction.getOpcode() == Opcodes.IRETURN && flow.reaches(instruction))
                .allMatch(instruction -> flow.hasOperand(instruction, 0, value));
    }

    /** Whether it loads this very string. The model keeps only strings that name a class. */
    public boolean loads(String text) {
        return instructions()
                .anyMatch(instruction -> instruction instanceof LdcInsnNode constant && text.equals(constant.cst));
    }

    /** Whether it only returns, with no value. */
    public boolean isEmpty() {
        return instructions()
                .map(AbstractInsnNode::getOpcode)
                .filter(opcode -> opcode >= 0)
                .toList()
                .equals(List.of(Opcodes.RETURN));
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
        return NullReturns.firstLineIn(method);
    }

    private Stream<AbstractInsnNode> instructions() {
        return Stream.of(method.instructions.toArray());
    }

    /** Whether it can come to an end without using a reference. What no instruction uses by itself counts as bypassed. */
    public boolean canBypass(Reference reference) {
        return Bypasses.exist(method, reference);
    }

    /** Whether each use of a reference lies under a handler of one of these classes, from which the method goes on. */
    public boolean recoversFrom(Reference reference, Set<String> exceptions) {
        return Handlers.recover(method, reference, exceptions);
    }

    /** The same, where the handler does not even look at what it caught. */
    public boolean discardsFailureOf(Reference reference, Set<String> exceptions) {
        return Handlers.discard(method, reference, exceptions);
    }

    /** Those that it resolves on every path that ends well, in that order. */
    public Set<Reference> inevitableReferences() {
        return Inevitable.referencesOf(method);
    }
}
