package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.model.AnnotationInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Gathers the annotations of one declaration at a time. */
final class AnnotationReader {
    /** Their values are the compiler's own encoding of the source, large and of no use to linking. */
    private static final Set<String> OPAQUE = Set.of(
            "kotlin/Metadata",
            "kotlin/jvm/internal/SourceDebugExtension",
            "scala/reflect/ScalaSignature",
            "scala/reflect/ScalaLongSignature");

    private final Symbols symbols;
    private final List<AnnotationInfo> gathered = new ArrayList<>();

    AnnotationReader(Symbols symbols) {
        this.symbols = symbols;
    }

    @Nullable
    AnnotationVisitor read(String descriptor, boolean visible) {
        String type = classIn(descriptor);
        if (type == null) {
            return null;
        }
        if (!visible || OPAQUE.contains(type)) {
            gathered.add(new AnnotationInfo(type, visible, List.of()));
            return null;
        }
        List<String> classes = new ArrayList<>();
        return new ClassValues(classes) {
            @Override
            public void visitEnd() {
                gathered.add(new AnnotationInfo(type, true, List.copyOf(classes)));
            }
        };
    }

    /** What was read since the last call. */
    List<AnnotationInfo> take() {
        if (gathered.isEmpty()) {
            return List.of();
        }
        List<AnnotationInfo> annotations = List.copyOf(gathered);
        gathered.clear();
        return annotations;
    }

    /** The JVM does not look into annotations when it loads a class, so a malformed one is no damage. */
    private @Nullable String classIn(String descriptor) {
        return descriptor.length() > 2
                        && descriptor.startsWith("L")
                        && descriptor.indexOf(';') == descriptor.length() - 1
                ? symbols.descriptor(descriptor).resultType()
                : null;
    }

    private class ClassValues extends AnnotationVisitor {
        private final List<String> classes;

        ClassValues(List<String> classes) {
            super(Opcodes.ASM9);
            this.classes = classes;
        }

        @Override
        public void visit(@Nullable String name, Object value) {
            String type = value instanceof Type literal ? classIn(literal.getDescriptor()) : null;
            if (type != null) {
                classes.add(type);
            }
        }

        @Override
        public AnnotationVisitor visitAnnotation(@Nullable String name, String descriptor) {
            return new ClassValues(classes);
        }

        @Override
        public AnnotationVisitor visitArray(@Nullable String name) {
            return new ClassValues(classes);
        }
    }
}
