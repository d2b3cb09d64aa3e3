package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.bytecode.ClassFile;
import dev.ifaceaudit.bytecode.parse.Depth;
import dev.ifaceaudit.failure.Limits;
import dev.ifaceaudit.frameworks.BeanValidation;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Nesting;
import dev.ifaceaudit.model.TypeAnnotation;
import dev.ifaceaudit.model.TypeAnnotation.Target;
import dev.ifaceaudit.rules.CodeInspector;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What annotations, and JSpecify's scopes, say about null in a method's signature. Safe for several threads. */
public final class Nullness {
    /** What a declaration says. */
    public enum Says {
        NULLABLE,
        NON_NULL,
        NOTHING
    }

    private static final String NOT_NULL = "NotNull";
    private static final MemberKey EQUALS = MemberKey.of("equals", "(Ljava/lang/Object;)Z");

    private final Generics generics;

    private final CodeInspector code;
    private final Map<LinkedClass, Boolean> marked = new ConcurrentHashMap<>();
    private final Map<Origin, Boolean> markedModules = new ConcurrentHashMap<>();

    public Nullness(Generics generics, CodeInspector code) {
        this.code = code;
        this.generics = generics;
    }

    public Says ofResult(Member method) {
        if (method.key().descriptor().resultType() == null) {
            return Says.NOTHING;
        }
        List<TypeAnnotation> onTypes = method.method().typeAnnotations();
        List<AnnotationInfo> annotations = method.info().annotations();
        Says says = explicit(onTypes, Target.RESULT, 0);
        for (int i = 0; i < annotations.size() && says == Says.NOTHING; i++) {
            says = meaningOf(annotations.get(i).simpleName(), annotations.get(i).classValues());
        }
        if (says != Says.NOTHING || !isMarked(method)) {
            return says;
        }
        // Only a type variable needs the signature parsed.
        String signature = method.info().signature();
        return signature == null || !signature.contains(")T")
                ? Says.NON_NULL
                : unannotated(generics.typeOf(method).result(), method, 0);
    }

    public Says ofParameter(Member method, int index) {
        Says says = explicit(method.method().typeAnnotations(), Target.PARAMETER, index);
        return says == Says.NOTHING && isMarked(method) && !isGeneratedEquals(method)
                ? unannotated(generics.typeOf(method).parameters().get(index), method, 0)
                : says;
    }

    /** {@code @NotNull(groups = Update.class)} allows null wherever another group is validated. */
    private boolean holdsOnlyInGroups(String annotation, List<String> named) {
        return !named.isEmpty()
                && annotation.equals(NOT_NULL)
                && Collections.disjoint(named, BeanValidation.DEFAULT_GROUP)
                && !named.stream().allMatch(this::isPayload);
    }

    private boolean isPayload(String name) {
        LinkedClass type = generics.program().find(name);
        return type != null
                && type.hierarchy().stream()
                        .flatMap(above -> above.info().directSupertypes().stream())
                        .anyMatch(BeanValidation.PAYLOAD::contains);
    }

    /** It takes null (JLS 8.10.3, for a record), and no author could have said so. */
    private static boolean isGeneratedEquals(Member method) {
        return method.key().equals(EQUALS)
                && (AnnotationInfo.anyNamed(method.info().annotations(), "Generated")
                        || method.method().body().references().stream()
                                .anyMatch(use -> use.owner().equals("java/lang/runtime/ObjectMethods")));
    }

    /** In a marked scope a type is non-null, unless it is a variable that may stand for a nullable one. */
    private Says unannotated(JavaType type, Member method, int depth) {
        if (!(type instanceof JavaType.Variable variable)) {
            return type instanceof JavaType.Primitive ? Says.NOTHING : Says.NON_NULL;
        }
        LinkedClass declarer = generics.program().find(variable.owner());
        if (variable.isUnbound() || depth > Limits.SIGNATURE_DEPTH || (declarer != null && !isMarked(declarer))) {
            return Says.NOTHING;
        }
        List<TypeAnnotation> annotations = declarer == null
                ? method.method().typeAnnotations()
                : declarer.info().typeAnnotations();
        if (explicit(annotations, Target.BOUND, variable.position()) == Says.NULLABLE) {
            return Says.NOTHING;
        }
        return unannotated(
                generics.boundsOf(variable, generics.typeOf(method).typeParameters())
                        .get(0),
                method,
                depth + 1);
    }

    private Says explicit(List<TypeAnnotation> annotations, Target target, int index) {
        for (int i = 0; i < annotations.size(); i++) {
            TypeAnnotation annotation = annotations.get(i);
            Says says = annotation.target() == target && annotation.index() == index
                    ? meaningOf(annotation.simpleName(), annotation.classValues())
                    : Says.NOTHING;
            if (says != Says.NOTHING) {
                return says == Says.NON_NULL && isWrittenByChecker(annotations) ? Says.NOTHING : says;
            }
        }
        return Says.NOTHING;
    }

    /** The Checker Framework writes its defaults into class files, those of code that it was told not to check too. */
    private static boolean isWrittenByChecker(List<TypeAnnotation> annotations) {
        return annotations.stream()
                .anyMatch(annotation -> annotation.simpleName().equals("UnknownKeyFor"));
    }

    private Says meaningOf(String simpleName, List<String> classValues) {
        if (holdsOnlyInGroups(simpleName, classValues)) {
            return Says.NOTHING;
        }
        return switch (simpleName) {
            case "Nullable", "CheckForNull" -> Says.NULLABLE;
            case "NonNull", "Nonnull", NOT_NULL -> Says.NON_NULL;
            default -> Says.NOTHING;
        };
    }

    private boolean isMarked(Member method) {
        return marking(method.info().annotations()).orElseGet(() -> isMarked(method.owner()));
    }

    /** The nearest of the classes and methods around, the package and the module that says anything decides. */
    private boolean isMarked(LinkedClass type) {
        // Other compilers write out every annotation that they mean, and know nothing of the scopes.
        if (type.info().language() != Language.JAVA) {
            return false;
        }
        return marked.computeIfAbsent(
                type,
                key -> markingAround(key)
                        .orElseGet(() -> markedModules.computeIfAbsent(key.origin(), Nullness::isMarkedModule)));
    }

    private Optional<Boolean> markingAround(LinkedClass type) {
        for (LinkedClass scope : generics.scopesOf(type, false)) {
            Optional<Boolean> marking = marking(scope.info().annotations()).or(() -> markingOfMethodAround(scope));
            if (marking.isPresent()) {
                return marking;
            }
        }
        LinkedClass packageInfo =
                type.isJdk() ? null : generics.program().find(type, type.packageName() + "/package-info");
        return packageInfo == null
                ? Optional.empty()
                : marking(packageInfo.info().annotations());
    }

    /** The model has no enclosing method, so the class is read again, but only if a marked method could be it. */
    private Optional<Boolean> markingOfMethodAround(LinkedClass type) {
        Nesting nesting = type.info().nesting();
        LinkedClass outer = nesting.kind() == Nesting.Kind.MEMBER || nesting.outer() == null
                ? null
                : generics.program().find(type, nesting.outer());
        if (outer == null
                || outer.info().methods().stream()
                        .allMatch(method -> marking(method.annotations()).isEmpty())) {
            return Optional.empty();
        }
        MemberKey key = code.rareAttributesOf(type).enclosingMethod();
        Member method = key == null ? null : outer.declaredMethod(key);
        return method == null ? Optional.empty() : marking(method.info().annotations());
    }

    private static boolean isMarkedModule(Origin origin) {
        Entry descriptor = origin.resources().get("module-info.class");
        ClassInfo module =
                descriptor == null ? null : ClassFile.read(descriptor).parse(Depth.HEADERS);
        return module != null && marking(module.annotations()).orElse(false);
    }

    private static Optional<Boolean> marking(List<AnnotationInfo> annotations) {
        if (annotations.isEmpty()) {
            return Optional.empty();
        }
        if (AnnotationInfo.anyNamed(annotations, "NullUnmarked")) {
            return Optional.of(false);
        }
        return AnnotationInfo.anyNamed(annotations, "NullMarked") ? Optional.of(true) : Optional.empty();
    }
}
