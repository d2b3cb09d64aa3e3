package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.TypeAnnotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.TypeReference;

/** Gathers the annotations of one declaration at a time. */
final class AnnotationReader {
    /** Their values are the compiler's own encoding of the source, large and of no use to linking. */
    private static final Set<String> OPAQUE = Set.of(
            "kotlin/Metadata",
            "kotlin/jvm/internal/SourceDebugExtension",
            "scala/reflect/ScalaSignature",
            "scala/reflect/ScalaLongSignature");

    private static final String JSR_305_NONNULL = "javax/annotation/Nonnull";

    private final Symbols symbols;
    private final List<AnnotationInfo> gathered = new ArrayList<>();
    private final List<TypeAnnotation> onTypes = new ArrayList<>();

    AnnotationReader(Symbols symbols) {
        this.symbols = symbols;
    }

    @Nullable
    AnnotationVisitor read(String descriptor, boolean visible) {
        String type = classIn(descriptor);
        if (type == null) {
            return null;
        }
        if (type.equals(JSR_305_NONNULL)) {
            return new Nonnull(name -> gathered.add(new AnnotationInfo("javax/annotation/" + name, visible)));
        }
        if (!visible || OPAQUE.contains(type)) {
            gathered.add(new AnnotationInfo(type, visible));
            return null;
        }
        return new Values((classes, texts) -> gathered.add(new AnnotationInfo(type, true, classes, texts)));
    }

    /** Keeps a type annotation that is on a whole parameter, result or bound. */
    @Nullable
    AnnotationVisitor readOnType(int reference, @Nullable TypePath path, String descriptor) {
        for (int step = 0; path != null && step < path.getLength(); step++) {
            if (path.getStep(step) != TypePath.INNER_TYPE) {
                return null;
            }
        }
        TypeReference place = new TypeReference(reference);
        return switch (place.getSort()) {
            case TypeReference.METHOD_RETURN -> readOnType(TypeAnnotation.Target.RESULT, 0, descriptor);
            case TypeReference.METHOD_FORMAL_PARAMETER ->
                readOnType(TypeAnnotation.Target.PARAMETER, place.getFormalParameterIndex(), descriptor);
            case TypeReference.CLASS_TYPE_PARAMETER_BOUND, TypeReference.METHOD_TYPE_PARAMETER_BOUND ->
                readOnType(TypeAnnotation.Target.BOUND, place.getTypeParameterIndex(), descriptor);
            default -> null;
        };
    }

    @Nullable
    AnnotationVisitor readOnType(TypeAnnotation.Target target, int index, String descriptor) {
        String type = classIn(descriptor);
        if (JSR_305_NONNULL.equals(type)) {
            return new Nonnull(name -> onTypes.add(new TypeAnnotation(target, index, name, List.of())));
        }
        if (type == null) {
            return null;
        }
        String name = symbols.name(AnnotationInfo.simpleNameOf(type));
        return new Values((classes, texts) -> onTypes.add(new TypeAnnotation(target, index, name, classes)));
    }

    /** The annotations on types that were read since the last call. */
    List<TypeAnnotation> takeOnTypes() {
        return drain(onTypes);
    }

    /** The annotations on the declaration that were read since the last call. */
    List<AnnotationInfo> take() {
        return drain(gathered);
    }

    private static <T> List<T> drain(List<T> items) {
        if (items.isEmpty()) {
            return List.of();
        }
        List<T> copy = List.copyOf(items);
        items.clear();
        return copy;
    }

    /** The JVM does not look into annotations when it loads a class, so a malformed one is no damage. */
    private @Nullable String classIn(String descriptor) {
        return descriptor.length() > 2
                        && descriptor.startsWith("L")
                        && descriptor.indexOf(';') == descriptor.length() - 1
                ? symbols.descriptor(descriptor).resultType()
                : null;
    }

    private final class Values extends AnnotationVisitor {
        private final List<String> classes = new ArrayList<>();
        private final List<String> texts = new ArrayList<>();
        private final BiConsumer<List<String>, List<String>> atEnd;

        Values(BiConsumer<List<String>, List<String>> atEnd) {
            super(Opcodes.ASM9);
            this.atEnd = atEnd;
        }

        @Override
        public void visitEnd() {
            atEnd.accept(List.copyOf(classes), List.copyOf(texts));
        }

        @Override
        public void visit(@Nullable String name, Object value) {
            String type = value instanceof Type literal ? classIn(literal.getDescriptor()) : null;
            if (type != null) {
                classes.add(type);
            } else if (value instanceof String text) {
                texts.add(text);
            }
        }

        @Override
        public AnnotationVisitor visitAnnotation(@Nullable String name, String descriptor) {
            return nested();
        }

        @Override
        public AnnotationVisitor visitArray(@Nullable String name) {
            return nested();
        }

        private Values nested() {
            return new Values((moreClasses, moreTexts) -> {
                classes.addAll(moreClasses);
                texts.addAll(moreTexts);
            });
        }
    }

    /** JSR 305 spells "may be null" as Nonnull with another value of {@code when} than ALWAYS. */
    private static final class Nonnull extends AnnotationVisitor {
        private final Consumer<String> meaning;
        private String when = "ALWAYS";

        Nonnull(Consumer<String> meaning) {
            super(Opcodes.ASM9);
            this.meaning = meaning;
        }

        @Override
        public void visitEnum(@Nullable String name, String descriptor, String value) {
            when = value;
        }

        @Override
        public void visitEnd() {
            if (!when.equals("UNKNOWN")) {
                meaning.accept(when.equals("ALWAYS") ? "Nonnull" : "CheckForNull");
            }
        }
    }
}
