package dev.ifaceaudit.clauses;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues;
import dev.ifaceaudit.bytecode.attributes.AnnotationValues.Annotation;
import dev.ifaceaudit.bytecode.attributes.AnnotationValues.Use;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.contract.Nullness;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What nullness and constraints say of the parameters and the result of one method. */
final class ImpliedConditions {
    static final String NOT_NULL = " != null";

    /** No parameter has such a name. */
    private static final String ITEM = "$item";

    private final Generics generics;
    private final Nullness nullness;
    private final Member method;
    private final List<Use> uses;
    private final MemberType signature;

    ImpliedConditions(Generics generics, Nullness nullness, Member method, List<Use> uses) {
        this.generics = generics;
        this.nullness = nullness;
        this.method = method;
        this.uses = uses;
        this.signature = generics.typeOf(method);
    }

    /**
     * Expressions on a parameter, or on {@link AnnotationValues#RESULT}.
     *
     * @param name what they call the value
     * @param skipped hears of each constraint that no expression states
     */
    Set<String> on(int parameter, String name, Consumer<String> skipped) {
        boolean isResult = parameter == AnnotationValues.RESULT;
        JavaType type = isResult ? signature.result() : signature.parameters().get(parameter);
        List<Use> here =
                uses.stream().filter(use -> use.parameter() == parameter).toList();
        Set<String> expressions = new LinkedHashSet<>();
        Nullness.Says says = isResult ? nullness.ofResult(method) : nullness.ofParameter(method, parameter);
        if (says == Nullness.Says.NON_NULL
                && canBeAnObject(type)
                && !mayBeOfValueClass(type, isResult)
                && here.stream().noneMatch(ImpliedConditions::isQualified)) {
            expressions.add(name + NOT_NULL);
        }
        for (Use use : here) {
            // javac takes an annotation before an array for one on its components too, but a validator does not.
            if (use.path().matches("\\[+") && here.contains(new Use(parameter, "", use.annotation()))) {
                continue;
            }
            for (Annotation constraint : Constraints.in(use.annotation())) {
                String expression = expression(constraint, name, type, use.path());
                if (expression == null) {
                    skipped.accept("@" + Names.unqualified(constraint.type()) + " on " + name);
                } else if (!expression.isEmpty()) {
                    expressions.add(expression);
                }
            }
        }
        return expressions;
    }

    private static boolean canBeAnObject(JavaType type) {
        return !(type instanceof JavaType.Primitive) && !type.equals(ClassType.raw("java/lang/Void"));
    }

    /**
     * Kotlin passes a value class as its one field, which may be null although it is marked as not. It then puts a hyphen
     * in the method's name, except for a parameter of {@code Result}, which is an {@code Object}.
     */
    private boolean mayBeOfValueClass(JavaType type, boolean isResult) {
        return method.owner().info().language() == Language.KOTLIN
                && (method.key().name().contains("-") || (!isResult && type.equals(ClassType.OBJECT)));
    }

    /** JSR 305's {@code @Nonnull(when = MAYBE)} allows null. */
    private static boolean isQualified(Use use) {
        return Names.unqualified(use.annotation().type()).equals("Nonnull")
                && !Objects.equals(use.annotation().elements().getOrDefault("when", "ALWAYS"), "ALWAYS");
    }

    private @Nullable String expression(Annotation constraint, String value, JavaType type, String path) {
        JavaType erased = generics.erasure(type, signature.typeParameters());
        LinkedClass named = generics.classOf(erased);
        if (path.isEmpty()) {
            // A value of a type that cannot be named is an Object to the clause.
            boolean isOpaque =
                    named != null && new SourceTypes(generics, method.owner(), List.of()).safeNameOf(named) == null;
            return erased.toString().equals("void")
                    ? null
                    : new Constraints(generics, value, isOpaque ? ClassType.OBJECT : erased).expression(constraint);
        }
        return named != null
                        && named.isJdk()
                        && type.withoutWildcard() instanceof ClassType container
                        && path.matches("[01];.*")
                ? onItems(constraint, value, container, named, path)
                : null;
    }

    /** As in {@code List<@NotBlank String>}. */
    private @Nullable String onItems(
            Annotation constraint, String value, ClassType container, LinkedClass named, String path) {
        int index = path.charAt(0) - '0';
        String item = value.startsWith(ITEM) ? value + "$" : ITEM;
        String test = index < container.arguments().size()
                ? expression(constraint, item, container.arguments().get(index), path.substring(2))
                : null;
        if (test == null || test.isEmpty()) {
            return test;
        }
        String start = value + " == null || " + value;
        String lambda = item + " -> " + test;
        if (named.name().equals("java/util/Optional")) {
            return value + " == null || java.util.stream.Stream.of(" + value + ").map($o -> $o.orElse(null)).allMatch("
                    + lambda + ")";
        } else if (named.isSubtypeOf("java/util/Map") && container.arguments().size() == 2) {
            return start + (index == 0 ? ".keySet()" : ".values()") + ".stream().allMatch(" + lambda + ")";
        }
        return named.isSubtypeOf("java/util/Collection") ? start + ".stream().allMatch(" + lambda + ")" : null;
    }
}
