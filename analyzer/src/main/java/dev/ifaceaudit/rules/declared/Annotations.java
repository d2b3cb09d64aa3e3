package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.TypeAnnotation;
import dev.ifaceaudit.rules.CodeInspector;
import java.util.List;

/** Whether declarations bear the annotations that a contract names, which are given by internal name. */
final class Annotations {
    private static final String INHERITED = "java/lang/annotation/Inherited";
    private static final String RETENTION = "java/lang/annotation/Retention";

    private Annotations() {}

    /** An {@code @Inherited} annotation of a superclass counts, as it does for reflection. */
    static boolean onClass(LinkedClass type, String annotation, Program program) {
        LinkedClass declaration = program.find(annotation);
        boolean isInherited = declaration != null && isInherited(declaration);
        for (LinkedClass owner = type; owner != null; owner = isInherited ? owner.superclass() : null) {
            if (among(owner.info().annotations(), annotation, false)) {
                return true;
            }
        }
        return false;
    }

    static boolean isInherited(LinkedClass declaration) {
        return among(declaration.info().annotations(), INHERITED, true);
    }

    static boolean isSourceOnly(LinkedClass declaration) {
        return declaration.readAgain().annotationValues().ofClass().stream()
                .anyMatch(
                        mark -> mark.type().equals(RETENTION) && mark.elements().containsValue("SOURCE"));
    }

    /** With {@code exactly}, a namesake from another package does not count. */
    static boolean onMember(Member member, String annotation, boolean exactly, CodeInspector code) {
        if (among(member.info().annotations(), annotation, false)) {
            return among(member.info().annotations(), annotation, exactly);
        }
        if (member.info() instanceof MethodInfo) {
            return onPart(member, TypeAnnotation.Target.RESULT, 0, annotation);
        }
        String simpleName = AnnotationInfo.simpleNameOf(annotation);
        return code.rareAttributesOf(member.owner()).onFieldTypes().getOrDefault(member.key(), List.of()).stream()
                .anyMatch(found -> exactly
                        ? found.equals(annotation)
                        : AnnotationInfo.simpleNameOf(found).equals(simpleName));
    }

    static boolean onPart(Member member, TypeAnnotation.Target target, int index, String annotation) {
        return member.info() instanceof MethodInfo method
                && method.typeAnnotations().stream()
                        .anyMatch(it -> it.target() == target
                                && it.index() == index
                                && it.simpleName().equals(AnnotationInfo.simpleNameOf(annotation)));
    }

    private static boolean among(List<AnnotationInfo> annotations, String wanted, boolean exactly) {
        return exactly
                ? annotations.stream().anyMatch(annotation -> annotation.type().equals(wanted))
                : AnnotationInfo.anyNamed(annotations, AnnotationInfo.simpleNameOf(wanted));
    }
}
