package dev.ifaceaudit.bytecode.flow;

import dev.ifaceaudit.model.Names;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/** An ASM interpreter whose values are the types that their producing instructions state, never widened at a merge. */
final class SourceTypes extends BasicInterpreter {
    /** Past this many producers a value is given up as unknown, which keeps the analysis quick. */
    private static final int MOST_SOURCES = 32;

    record Source(String type, boolean exact) {}

    /** A reference: null if it has no source. */
    static final class Value extends BasicValue {
        static final Value NULL = new Value(List.of(), false);
        static final Value UNKNOWN = new Value(List.of(), true);

        final List<Source> sources;
        final boolean unknown;

        private Value(List<Source> sources, boolean unknown) {
            super(BasicValue.REFERENCE_VALUE.getType());
            this.sources = sources;
            this.unknown = unknown;
        }

        static Value of(String type, boolean exact) {
            return new Value(List.of(new Source(type, exact)), false);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other
                    || (other instanceof Value value && unknown == value.unknown && sources.equals(value.sources));
        }

        @Override
        public int hashCode() {
            return sources.hashCode();
        }
    }

    SourceTypes() {
        super(Opcodes.ASM9);
    }

    @Override
    public @Nullable BasicValue newValue(@Nullable Type type) {
        boolean isReference = type != null && (type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY);
        return type != null && isReference ? Value.of(type.getInternalName(), false) : super.newValue(type);
    }

    @Override
    public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        return switch (instruction.getOpcode()) {
            case Opcodes.ACONST_NULL -> Value.NULL;
            case Opcodes.NEW -> Value.of(((TypeInsnNode) instruction).desc, true);
            default -> super.newOperation(instruction);
        };
    }

    @Override
    public @Nullable BasicValue binaryOperation(AbstractInsnNode instruction, BasicValue array, BasicValue index)
            throws AnalyzerException {
        if (instruction.getOpcode() != Opcodes.AALOAD) {
            return super.binaryOperation(instruction, array, index);
        }
        if (!(array instanceof Value value) || value.unknown) {
            return Value.UNKNOWN;
        }
        Set<Source> components = new LinkedHashSet<>();
        for (Source source : value.sources) {
            String component = Names.componentOf(source.type());
            if (component != null) {
                components.add(new Source(component, false));
            }
        }
        return new Value(List.copyOf(components), false);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public BasicValue merge(BasicValue first, BasicValue second) {
        if (first == second) {
            return first;
        }
        if (!(first instanceof Value known) || !(second instanceof Value arriving)) {
            return first instanceof Value || second instanceof Value
                    ? BasicValue.UNINITIALIZED_VALUE
                    : super.merge(first, second);
        }
        if (known.unknown || (!arriving.unknown && known.sources.containsAll(arriving.sources))) {
            return known;
        }
        Set<Source> union = new LinkedHashSet<>(known.sources);
        union.addAll(arriving.sources);
        return arriving.unknown || union.size() > MOST_SOURCES ? Value.UNKNOWN : new Value(List.copyOf(union), false);
    }
}
