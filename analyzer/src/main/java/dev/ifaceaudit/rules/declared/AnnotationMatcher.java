package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues;
import dev.ifaceaudit.bytecode.attributes.AnnotationValues.Annotation;
import dev.ifaceaudit.config.AnnotationPattern;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.rules.CodeInspector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the annotations of declarations against patterns. Safe for several threads. */
public record AnnotationMatcher(Program program, CodeInspector code) {
    private static final String REPEATABLE = "java/lang/annotation/Repeatable";

    /** The annotations of the pattern's name that a class itself bears, whatever their values. */
    public List<Annotation> namesakesOn(LinkedClass type, AnnotationPattern pattern) {
        return mayHold(type.info().annotations(), pattern)
                ? namesakes(code.annotationValuesOf(type).ofClass(), pattern)
                : List.of();
    }

    public List<Annotation> namesakesOn(Member member, AnnotationPattern pattern) {
        if (!mayHold(member.info().annotations(), pattern)) {
            return List.of();
        }
        return namesakes(
                code.annotationValuesOf(member.owner()).of(member.key()).stream()
                        .filter(use -> use.parameter() == AnnotationValues.RESULT
                                && use.path().isEmpty())
                        .map(AnnotationValues.Use::annotation)
                        .toList(),
                pattern);
    }

    public boolean anyFits(List<Annotation> namesakes, AnnotationPattern pattern) {
        return namesakes.stream()
                .anyMatch(annotation -> pattern.elements().stream().allMatch(element -> {
                    Object value = valueOf(annotation, element.name());
                    return value != null && element.admits(value);
                }));
    }

    /** As written, else by default; null if it is not written and the annotation's type is missing. */
    public @Nullable Object valueOf(Annotation annotation, String element) {
        Object written = annotation.elements().get(element);
        LinkedClass declaration = written == null ? program.find(annotation.type()) : null;
        return declaration == null
                ? written
                : code.annotationValuesOf(declaration).defaults().get(element);
    }

    /** The model has the names, so few classes are read again for the values. */
    private boolean mayHold(List<AnnotationInfo> present, AnnotationPattern pattern) {
        for (AnnotationInfo annotation : present) {
            if (pattern.names(annotation.type()) || isContainerOf(annotation.type(), pattern)) {
                return true;
            }
        }
        return false;
    }

    private List<Annotation> namesakes(List<Annotation> present, AnnotationPattern pattern) {
        List<Annotation> found = new ArrayList<>();
        for (Annotation annotation : present) {
            if (pattern.names(annotation.type())) {
                found.add(annotation);
            } else if (isContainerOf(annotation.type(), pattern)) {
                found.addAll(annotation.items("value", Annotation.class));
            }
        }
        return found;
    }

    /** A compiler wraps an annotation that is repeated. */
    private boolean isContainerOf(String type, AnnotationPattern pattern) {
        LinkedClass container = program.find(type);
        return container != null
                && container.info().methods().stream().anyMatch(method -> {
                    String result = method.descriptor().result();
                    String item = result.startsWith("[L") ? result.substring(2, result.length() - 1) : null;
                    LinkedClass repeated = item != null && pattern.names(item) ? program.find(item) : null;
                    return repeated != null
                            && repeated.info().annotations().stream()
                                    .anyMatch(mark -> mark.type().equals(REPEATABLE)
                                            && mark.classValues().contains(type));
                });
    }
}
