package dev.ifaceaudit.bytecode.attributes;

import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;

/**
 * What only a compiler asks of an annotation type or a record, and so is not in the model.
 *
 * @param defaulted the names of the elements that have a default
 * @param targets the names of the constants in its Target annotation; null if it has none
 * @param components each component of a record, as its type and name in Java's notation
 */
public record SourceFacts(Set<String> defaulted, @Nullable Set<String> targets, List<String> components) {

    /** Reads a class file that is not damaged. */
    public static SourceFacts read(byte[] bytes) {
        Reader reader = new Reader();
        new ClassReader(bytes).accept(reader, Attributes.WITHOUT_CODE);
        return new SourceFacts(reader.defaulted, reader.targets, reader.components);
    }

    private static final class Reader extends ClassVisitor {
        private final Set<String> defaulted = new HashSet<>();
        private final List<String> components = new ArrayList<>();
        private @Nullable Set<String> targets;

        Reader() {
            super(Opcodes.ASM9);
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            if (!descriptor.equals("Ljava/lang/annotation/Target;")) {
                return null;
            }
            Set<String> found = new HashSet<>();
            targets = found;
            return new AnnotationVisitor(Opcodes.ASM9) {
                @Override
                public AnnotationVisitor visitArray(@Nullable String name) {
                    return this;
                }

                @Override
                public void visitEnum(@Nullable String name, String type, String value) {
                    found.add(value);
                }
            };
        }

        @Override
        public @Nullable RecordComponentVisitor visitRecordComponent(
                String name, String descriptor, @Nullable String signature) {
            components.add(Names.typeOf(descriptor) + " " + name);
            return null;
        }

        @Override
        public MethodVisitor visitMethod(
                int flags, String name, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
            return new MethodVisitor(Opcodes.ASM9) {
                @Override
                public @Nullable AnnotationVisitor visitAnnotationDefault() {
                    defaulted.add(name);
                    return null;
                }
            };
        }
    }
}
