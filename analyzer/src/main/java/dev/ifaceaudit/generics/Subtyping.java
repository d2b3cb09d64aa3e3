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
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Subtyping and assignability of generic types (JLS 4.10, 5.2). For one thread. */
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

    /** What is known of a relation between two types. The tests that return a boolean are true for {@link #YES} alone. */
    public enum Answer {
        YES,
        NO,
        UNKNOWN
    }

    /** The type parameters give the bounds of any method's variables in the types that are compared. */
    public Subtyping(Generics generics, List<TypeParameter> ofMethod) {
        this.generics = generics;
        this.ofMethod = ofMethod;
    }

    /** For references; a primitive type is here a subtype of itself alone. */
    public boolean isSubtype(JavaType type, JavaType other) {
        return holds(type, other, false, null);
    }

    /** Subtyping, or an unchecked conversion from a raw type (JLS 5.1.9). */
    public boolean isSubtypeUnchecked(JavaType type, JavaType other) {
        return holds(type, other, true, null);
    }

    /**
     * Either of the two, with what a missing class leaves open told from what is false.
     *
     * @param isIncomplete whether the class of a name may have supertypes that are not known; asked only if that matters
     */
    public Answer answer(JavaType type, JavaType other, boolean unchecked, Predicate<String> isIncomplete) {
        if (holds(type, other, unchecked, null)) {
            return Answer.YES;
        }
        return holds(type, other, unchecked, isIncomplete) ? Answer.UNKNOWN : Answer.NO;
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
        LinkedClass type = generics.classOf(generics.erasure(exception, ofMethod));
        return type != null
                && type.hasKnownSuperclasses()
                && !type.isSubtypeOf("java/lang/RuntimeException")
                && !type.isSubtypeOf("java/lang/Error");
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

    /** The classes that pass {@code doubt} are taken to have any supertype; without it, only what is certain holds. */
    private boolean holds(JavaType type, JavaType other, boolean unchecked, @Nullable Predicate<String> doubt) {
        steps = 0;
        return below(type, other, unchecked, doubt);
    }

    private boolean below(JavaType type, JavaType other, boolean unchecked, @Nullable Predicate<String> doubt) {
        if (type.equals(other)) {
            return true;
        } else if (type instanceof Primitive || other instanceof Primitive || ++steps > MOST_STEPS) {
            return false;
        } else if (other.equals(ClassType.OBJECT)) {
            return true;
        } else if (other instanceof Wildcard wildcard) {
            return wildcard.isSuper() && below(type, wildcard.bound(), unchecked, null);
        } else if (type instanceof Wildcard wildcard) {
            return !wildcard.isSuper() && below(wildcard.bound(), other, unchecked, doubt);
        } else if (type instanceof Variable variable) {
            return generics.boundsOf(variable, ofMethod).stream()
                            .anyMatch(bound -> below(bound, other, unchecked, null))
                    || mayExtend(type, other, doubt);
        } else if (type instanceof ArrayType array) {
            return other instanceof ArrayType wanted
                    ? below(array.component(), wanted.component(), unchecked, doubt)
                    : other instanceof ClassType named && ARRAY_SUPERTYPES.contains(named.name());
        }
        return other instanceof ClassType wanted && classBelow((ClassType) type, wanted, unchecked, doubt);
    }

    private boolean mayExtend(JavaType type, JavaType other, @Nullable Predicate<String> doubt) {
        if (doubt == null || !(other instanceof ClassType wanted)) {
            return false;
        }
        LinkedClass found = generics.classOf(wanted);
        return (found == null || !found.info().isFinal())
                && generics.erasure(type, ofMethod) instanceof ClassType named
                && doubt.test(named.name());
    }

    private boolean classBelow(ClassType type, ClassType other, boolean unchecked, @Nullable Predicate<String> doubt) {
        ClassType viewed = generics.asSupertype(type, other);
        if (viewed == null || other.arguments().isEmpty()) {
            return viewed == null ? mayExtend(type, other, doubt) : outersAgree(viewed, other, unchecked);
        }
        if (viewed.arguments().size() != other.arguments().size()) {
            return unchecked || other.arguments().stream().allMatch(Wildcard.ANY::equals);
        }
        for (int i = 0; i < other.arguments().size(); i++) {
            if (!contains(
                    other.arguments().get(i),
                    viewed.arguments().get(i),
                    new Variable(other.name(), i, "capture"),
                    doubt)) {
                return false;
            }
        }
        return outersAgree(viewed, other, unchecked);
    }

    private boolean outersAgree(ClassType type, ClassType other, boolean unchecked) {
        return type.outer() == null || other.outer() == null || below(type.outer(), other.outer(), unchecked, null);
    }

    /** JLS 4.5.1. A wildcard is also held to the bounds of the parameter that it stands for. */
    private boolean contains(JavaType wanted, JavaType given, Variable parameter, @Nullable Predicate<String> doubt) {
        if (!(wanted instanceof Wildcard range)) {
            // javac captures ? super Object as Object, which the JLS does not promise.
            return wanted.equals(given)
                    || (doubt != null && wanted.equals(ClassType.OBJECT) && given.equals(new Wildcard(true, wanted)));
        }
        if (range.isSuper()) {
            return given instanceof Wildcard inner
                    ? inner.isSuper() && below(range.bound(), inner.bound(), false, doubt)
                    : below(range.bound(), given, false, doubt);
        }
        return (given instanceof Wildcard && below(parameter, range.bound(), false, null))
                || below(boxed(given), range.bound(), false, doubt);
    }
}
