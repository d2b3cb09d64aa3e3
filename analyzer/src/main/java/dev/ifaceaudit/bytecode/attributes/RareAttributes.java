package dev.ifaceaudit.bytecode.attributes;

import dev.ifaceaudit.model.MemberKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;

/**
 * What contracts ask of so few classes that it is not in the model.
 *
 * @param enclosingMethod the method whose code declares a local or anonymous class (JVMS 4.7.7)
 * @param onFieldTypes the annotations on each field's whole type, by internal name
 */
public record RareAttributes(@Nullable MemberKey enclosingMethod, Map<MemberKey, List<String>> onFieldTypes) {

    public static RareAttributes read(byte[] classFile) {
        Reader reader = new Reader();
        try {
            new ClassReader(classFile).accept(reader, Attributes.WITHOUT_CODE);
        } catch (RuntimeException | StackOverflowError e) {
            // The JVM does not look into these when it loads a class, so a malformed one is no damage.
            return new RareAttributes(null, Map.of());
        }
        return new RareAttributes(reader.enclosingMethod, reader.onFieldTypes);
    }

    private static final class Reader extends ClassVisitor {
        private final Map<MemberKey, List<String>> onFieldTypes = new HashMap<>();
        private @Nullable MemberKey enclosingMethod;

        Reader() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitOuterClass(String owner, @Nullable String name, @Nullable String descriptor) {
            enclosingMethod = name == null || descriptor == null ? null : MemberKey.of(name, descriptor);
        }

        @Override
        public FieldVisitor visitField(
                int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
            return new FieldVisitor(Opcodes.ASM9) {
                @Override
                public @Nullable AnnotationVisitor visitTypeAnnotation(
                        int reference, @Nullable TypePath path, String annotation, boolean visible) {
                    // A path of dots leads to an inner class; any other, to an element or a type argument.
                    if (path == null || path.toString().chars().allMatch(step -> step == '.')) {
                        onFieldTypes
                                .computeIfAbsent(MemberKey.of(name, descriptor), key -> new ArrayList<>())
                                .add(Type.getType(annotation).getInternalName());
                    }
                    return null;
                }
            };
        }
    }
}
