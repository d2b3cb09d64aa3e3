package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues.Annotation;
import dev.ifaceaudit.config.AnnotationPattern;
import dev.ifaceaudit.config.AnnotationPattern.Element;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An annotation that a contract requires on a class, or forbids there, with the type that declares it. */
public record ClassAnnotation(AnnotationPattern pattern, LinkedClass declaration, boolean isRequired) {

    /** What no class could bear is a mistake of the configuration, and not of each class. */
    static ClassAnnotation of(AnnotationPattern pattern, boolean isRequired, TypeNames names) {
        Setting line = pattern.source();
        LinkedClass declaration = Objects.requireNonNull(names.find(names.annotation(pattern.name(), line)));
        if (Annotations.isSourceOnly(declaration)) {
            throw line.mistake("'" + pattern.name() + "' has source retention, so no class file has it");
        }
        List<String> known =
                declaration.info().methods().stream().map(MethodInfo::name).toList();
        for (Element element : pattern.elements()) {
            if (!known.contains(element.name())) {
                throw new Setting(element.name(), line.file(), line.line()).unknown("element", known);
            }
        }
        return new ClassAnnotation(pattern, declaration, isRequired);
    }

    String clause() {
        return "class " + (isRequired ? "" : "not ") + pattern;
    }

    String demand() {
        return (isRequired ? "requires" : "allows no") + " " + pattern + " on the class";
    }

    /** Whether a missing superclass could pass the annotation on. */
    boolean isUnknownFor(LinkedClass type, AnnotationMatcher matcher) {
        return Annotations.isInherited(declaration) && !type.hasKnownSuperclasses() && bearer(type, matcher) == null;
    }

    /** How a class fails; null if it does not. */
    @Nullable
    String failureOf(LinkedClass type, AnnotationMatcher matcher) {
        LinkedClass bearer = bearer(type, matcher);
        if (bearer == null) {
            return isRequired ? absence(type, matcher) : null;
        }
        List<Annotation> found = matcher.namesakesOn(bearer, pattern);
        if (matcher.anyFits(found, pattern) == isRequired) {
            return null;
        }
        String what = isRequired ? valuesOf(found, matcher) : "it";
        return bearer == type ? "it has " + what : "it inherits " + what + " from " + bearer;
    }

    /** As for reflection, the nearest one hides those above it, and interfaces pass on none. */
    private @Nullable LinkedClass bearer(LinkedClass type, AnnotationMatcher matcher) {
        LinkedClass owner = type;
        while (owner != null && matcher.namesakesOn(owner, pattern).isEmpty()) {
            owner = Annotations.isInherited(declaration) ? owner.superclass() : null;
        }
        return owner;
    }

    private String absence(LinkedClass type, AnnotationMatcher matcher) {
        for (AnnotationInfo other : type.info().annotations()) {
            if (other.simpleName().equals(AnnotationInfo.simpleNameOf(declaration.name()))) {
                return "it has @" + Names.binary(other.type()) + " instead";
            }
        }
        for (LinkedClass above : type.supertypes()) {
            if (!matcher.namesakesOn(above, pattern).isEmpty()) {
                return "it has none, and that of " + above + " is not inherited";
            }
        }
        return "it has none";
    }

    private String valuesOf(List<Annotation> found, AnnotationMatcher matcher) {
        return found.stream()
                .map(annotation -> pattern.elements().stream()
                        .map(element -> element.name() + " = " + shown(matcher.valueOf(annotation, element.name())))
                        .collect(Collectors.joining(", ", "@" + pattern.name() + "(", ")")))
                .collect(Collectors.joining(" and "));
    }

    private static String shown(@Nullable Object value) {
        List<?> items = value == null ? List.of() : AnnotationPattern.itemsOf(value);
        String list = items.stream()
                .map(item -> item.equals("") ? "\"\"" : item.toString())
                .collect(Collectors.joining(", "));
        return items.size() == 1 ? list : "{" + list + "}";
    }
}
