package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.model.MemberKey;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/** Tells a few values from all others. Each has a made-up type, so it stays apart until it merges with another. */
final class KnownValues extends BasicInterpreter {
    /** {@code this}, or the first argument of a static method, where Kotlin's and Scala's lambdas have it. */
    static final BasicValue SELF = named("<this>");

    /** The argument of {@code equals}, where that is assumed not to be {@code this}. */
    static final BasicValue OTHER = named("<other>");

    static final BasicValue TRUE = named("<true>");
    static final BasicValue FALSE = named("<false>");

    /** An array that the method has just created. */
    static final BasicValue NEW_ARRAY = named("<array>");

    private static final MemberKey EQUALS = MemberKey.of("equals", "(Ljava/lang/Object;)Z");

    private final Map<MemberKey, Boolean> answers;
    private final boolean onAnyReceiver;
    private final boolean hasOther;

    private KnownValues(Map<MemberKey, Boolean> answers, boolean onAnyReceiver, boolean hasOther) {
        super(Opcodes.ASM9);
        this.answers = answers;
        this.onAnyReceiver = onAnyReceiver;
        this.hasOther = hasOther;
    }

    static KnownValues plain() {
        return answering(Map.of(), false);
    }

    /** The answers are what calls are assumed to return: those on {@code this}, or all. */
    static KnownValues answering(Map<MemberKey, Boolean> answers, boolean onAnyReceiver) {
        return new KnownValues(answers, onAnyReceiver, false);
    }

    /** For an {@code equals} that gets another object, to which its superclass says no. */
    static KnownValues ofUnequalObjects() {
        return new KnownValues(Map.of(EQUALS, false), false, true);
    }

    private static BasicValue named(String name) {
        return new BasicValue(Type.getObjectType(name));
    }

    @Override
    public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
        if (local == 0 && type.getSort() == Type.OBJECT) {
            return SELF;
        }
        return local == 1 && hasOther ? OTHER : super.newParameterValue(isInstanceMethod, local, type);
    }

    @Override
    public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        return switch (instruction.getOpcode()) {
            case Opcodes.ICONST_0 -> FALSE;
            case Opcodes.ICONST_1 -> TRUE;
            default -> super.newOperation(instruction);
        };
    }

    @Override
    public @Nullable BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
            throws AnalyzerException {
        int opcode = instruction.getOpcode();
        if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
            return NEW_ARRAY;
        }
        return opcode == Opcodes.CHECKCAST && (OTHER.equals(value) || NEW_ARRAY.equals(value))
                ? value
                : super.unaryOperation(instruction, value);
    }

    @Override
    public @Nullable BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
            throws AnalyzerException {
        if (instruction instanceof MethodInsnNode call
                && !answers.isEmpty()
                && call.getOpcode() != Opcodes.INVOKESTATIC
                && (onAnyReceiver || SELF.equals(values.get(0)))) {
            Boolean answer = answers.get(MemberKey.of(call.name, call.desc));
            if (answer != null) {
                return answer ? TRUE : FALSE;
            }
        }
        return super.naryOperation(instruction, values);
    }
}
