package dev.ifaceaudit.bytecode.attributes;

import dev.ifaceaudit.model.MemberKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.TypeReference;

/**
 * The annotations of a class, its fields and its methods' signatures, with all their elements, which the model leaves out.
 *
 * @param defaults those of an annotation type's elements
 */
public record AnnotationValues(
        List<Annotation> ofClass, Map<MemberKey, List<Use>> ofMembers, Map<String, Object> defaults) {
    /** In place of a parameter's index: the field, the method or its result. */
    public static final int RESULT = -1;

    /**
     * An annotation.
     *
     * @param elements those that are written. A class is its internal name, an enum constant its name, and an array a list
     */
    public record Annotation(String type, Map<String, Object> elements) {
        /** The items of an array that are of a type; none if it is not written. */
        public <T> List<T> items(String element, Class<T> itemType) {
            return elements.get(element) instanceof List<?> items
                    ? items.stream()
                            .filter(itemType::isInstance)
                            .map(itemType::cast)
                            .toList()
                    : List.of();
        }
    }

    /**
     * An annotation in a method's signature.
     *
     * @param parameter its index, or {@link #RESULT}
     * @param path the way into the type, such as {@code 0;} for its first argument or {@code [} for its components
     */
    public record Use(int parameter, String path, Annotation annotation) {}

    /** Reads a class file that is not damaged. */
    public static AnnotationValues read(byte[] bytes) {
        AnnotationValues values = new AnnotationValues(new ArrayList<>(), new HashMap<>(), new HashMap<>());
        ClassVisitor reader = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
                Annotation annotation = empty(descriptor);
                values.ofClass.add(annotation);
                return new Elements(annotation.elements()::put);
            }

            @Override
            public FieldVisitor visitField(
                    int flags, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
                Uses uses = usesOf(name, descriptor);
                return new FieldVisitor(Opcodes.ASM9) {
                    @Override
                    public AnnotationVisitor visitAnnotation(String type, boolean visible) {
                        return uses.visitAnnotation(type, visible);
                    }
                };
            }

            @Override
            public MethodVisitor visitMethod(
                    int flags, String name, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
                return usesOf(name, descriptor);
            }

            private Uses usesOf(String name, String descriptor) {
                return new Uses(
                        values.ofMembers.computeIfAbsent(MemberKey.of(name, descriptor), key -> new ArrayList<>()),
                        (unnamed, value) -> values.defaults.put(name, value));
            }
        };
        new ClassReader(bytes).accept(reader, Attributes.WITHOUT_CODE);
        return values;
    }

    public List<Use> of(MemberKey member) {
        return ofMembers.getOrDefault(member, List.of());
    }

    private static Annotation empty(String descriptor) {
        return new Annotation(descriptor.replaceAll("^L|;$", ""), new HashMap<>());
    }

    private static final class Uses extends MethodVisitor {
        private final List<Use> uses;
        private final BiConsumer<String, Object> defaults;

        Uses(List<Use> uses, BiConsumer<String, Object> defaults) {
            super(Opcodes.ASM9);
            this.uses = uses;
            this.defaults = defaults;
        }

        @Override
        public AnnotationVisitor visitAnnotationDefault() {
            return new Elements(defaults);
        }

        @Override
        public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            return add(RESULT, "", descriptor);
        }

        @Override
        public AnnotationVisitor visitParameterAnnotation(int parameter, String descriptor, boolean visible) {
            return add(parameter, "", descriptor);
        }

        @Override
        public @Nullable AnnotationVisitor visitTypeAnnotation(
                int reference, @Nullable TypePath typePath, String descriptor, boolean visible) {
            TypeReference target = new TypeReference(reference);
            // A step to an inner class does not lead to another value.
            String path = typePath == null ? "" : typePath.toString().replace(".", "");
            return switch (target.getSort()) {
                case TypeReference.METHOD_RETURN -> add(RESULT, path, descriptor);
                case TypeReference.METHOD_FORMAL_PARAMETER -> add(target.getFormalParameterIndex(), path, descriptor);
                default -> null;
            };
        }

        private AnnotationVisitor add(int parameter, String path, String descriptor) {
            Annotation annotation = empty(descriptor);
            uses.add(new Use(parameter, path, annotation));
            return new Elements(annotation.elements()::put);
        }
    }

    private static final class Elements extends AnnotationVisitor {
        private final BiConsumer<String, Object> sink;

        Elements(BiConsumer<String, Object> sink) {
            super(Opcodes.ASM9);
            this.sink = sink;
        }

        @Override
        public void visit(String name, Object value) {
            sink.accept(name, value instanceof Type type ? type.getInternalName() : value);
        }

        @Override
        public void visitEnum(String name, String descriptor, String value) {
            sink.accept(name, value);
        }

        @Override
        public AnnotationVisitor visitAnnotation(String name, String descriptor) {
            Annotation annotation = empty(descriptor);
            sink.accept(name, annotation);
            return new Elements(annotation.elements()::put);
        }

        @Override
        public AnnotationVisitor visitArray(String name) {
            List<Object> items = new ArrayList<>();
            sink.accept(name, items);
            return new Elements((unnamed, item) -> items.add(item));
        }
    }
}
