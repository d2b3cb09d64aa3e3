package dev.ifaceaudit.generics;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ArrayType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Primitive;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.JavaType.Wildcard;
import dev.ifaceaudit.model.TypeParameter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Subtyping and assignability of generic types (JLS 4.10, 5.2). What depends on a missing class is false. For one thread. */
public final class Subtyping {
    /** Subtyping with wildcards is undecidable, so a question gets this many steps. */
    private static final int MOST_STEPS = 500;

    private static final List<String> WIDENING = List.of("byte", "short", "int", "long", "float", "double");
    private static final Set<String> ARRAY_SUPERTYPES = Set.of("java/lang/Cloneable", "java/io/Serializable");
    private static final Map<String, String> BOXES = Map.of(
            "boolean", "java/lang/Boolean",
            "byte", "java/lang/Byte",
            "char", "java/lang/Character",
            "short", "java/lang/Short",
            "int", "java/lang/Integer",
            "long", "java/lang/Long",
            "float", "java/lang/Float",
            "double", "java/lang/Double");

    private final Generics generics;
    private final List<TypeParameter> ofMethod;
    private int steps;

    /** The type parameters give the bounds of any method's variables in the types that are compared. */
    public Subtyping(Generics generics, List<TypeParameter> ofMethod) {
        this.generics = generics;
        this.ofMethod = ofMethod;
    }

    /** For references; a primitive type is here a subtype of itself alone. */
    public boolean isSubtype(JavaType type, JavaType other) {
        steps = 0;
        return below(type, other, false);
    }

    /** Subtyping, or an unchecked conversion from a raw type (JLS 5.1.9). */
    public boolean isSubtypeUnchecked(JavaType type, JavaType other) {
        steps = 0;
        return below(type, other, true);
    }

    /** A loose invocation context (JLS 5.3): also primitive widening, boxing and unboxing. */
    public boolean isAssignable(JavaType type, JavaType other) {
        if (other instanceof Primitive wanted) {
            return type instanceof Primitive given
                    ? widens(given.keyword(), wanted.keyword())
                    : BOXES.entrySet().stream()
                            .anyMatch(box -> widens(box.getKey(), wanted.keyword())
                                    && isSubtype(type, ClassType.raw(box.getValue())));
        }
        return isSubtypeUnchecked(boxed(type), other);
    }

    /** The wrapper class of a primitive type; any other type as it is. */
    public static JavaType boxed(JavaType type) {
        String box = type instanceof Primitive primitive ? BOXES.get(primitive.keyword()) : null;
        return box == null ? type : ClassType.raw(box);
    }

    /** Whether a throwable is known to be a checked exception. */
    public boolean isChecked(JavaType exception) {
        return generics.erasure(exception, ofMethod) instanceof ClassType erased
                && Optional.ofNullable(generics.program().find(erased.name()))
                        .filter(LinkedClass::hasKnownSuperclasses)
                        .filter(type ->
                                !type.isSubtypeOf("java/lang/RuntimeException") && !type.isSubtypeOf("java/lang/Error"))
                        .isPresent();
    }

    /** The checked exceptions among {@code thrown} that a throws clause does not allow. */
    public List<JavaType> notAllowed(List<JavaType> thrown, List<JavaType> allowed) {
        return thrown.stream()
                .filter(exception ->
                        isChecked(exception) && allowed.stream().noneMatch(cover -> isSubtype(exception, cover)))
                .toList();
    }

    private static boolean widens(String from, String to) {
        int start = WIDENING.indexOf(from.equals("char") ? "int" : from);
        return from.equals(to) || (start >= 0 && WIDENING.indexOf(to) >= start);
    }

    private boolean below(JavaType type, JavaType other, boolean unchecked) {
        if (type.equals(other)) {
            return true;
        } else if (type instanceof Primitive || other instanceof Primitive || ++steps > MOST_STEPS) {
            return false;
        } else if (other.equals(ClassType.OBJECT)) {
            return true;
        } else if (other instanceof Wildcard wildcard) {
            return wildcard.isSuper() && below(type, wildcard.bound(), unchecked);
        } else if (type instanceof Wildcard wildcard) {
            return !wildcard.isSuper() && below(wildcard.bound(), other, unchecked);
        } else if (type instanceof Variable variable) {
            return generics.boundsOf(variable, ofMethod).stream().anyMatch(bound -> below(bound, other, unchecked));
        } else if (type instanceof ArrayType array) {
            return other instanceof ArrayType wanted
                    ? below(array.component(), wanted.component(), unchecked)
                    : other instanceof ClassType named && ARRAY_SUPERTYPES.contains(named.name());
        }
        return other instanceof ClassType wanted && classBelow((ClassType) type, wanted, unchecked);
    }

    private boolean classBelow(ClassType type, ClassType other, boolean unchecked) {
        LinkedClass otherClass = generics.program().find(other.name());
        ClassType viewed = type.name().equals(other.name())
                ? type
                : otherClass == null ? null : generics.asSupertype(type, otherClass);
        if (viewed == null || other.arguments().isEmpty()) {
            return viewed != null && outersAgree(viewed, other, unchecked);
        }
        if (viewed.arguments().size() != other.arguments().size()) {
            return unchecked || other.arguments().stream().allMatch(Wildcard.ANY::equals);
        }
        for (int i = 0; i < other.arguments().size(); i++) {
            if (!contains(
                    other.arguments().get(i), viewed.arguments().get(i), new Variable(other.name(), i, "capture"))) {
                return false;
            }
        }
        return outersAgree(viewed, other, unchecked);
    }

    private boolean outersAgree(ClassType type, ClassType other, boolean unchecked) {
        return type.outer() == null || other.outer() == null || below(type.outer(), other.outer(), unchecked);
    }

    /** JLS 4.5.1. A wildcard is also held to the bounds of the parameter that it stands for. */
    private boolean contains(JavaType wanted, JavaType given, Variable parameter) {
        if (!(wanted instanceof Wildcard range)) {
            return wanted.equals(given);
        }
        if (range.isSuper()) {
            return given instanceof Wildcard inner
                    ? inner.isSuper() && below(range.bound(), inner.bound(), false)
                    : below(range.bound(), given, false);
        }
        return below(Subtyping.boxed(given), range.bound(), false)
                || (given instanceof Wildcard && below(parameter, range.bound(), false));
    }
}
