package dev.ifaceaudit.model;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A type as the language sees it, with type arguments. {@code toString} gives Java's notation. The records spell out
 * their {@code equals}, since linking the generated ones takes a twentieth of a small scan.
 */
public sealed interface JavaType {
    /** A primitive type or void, by its keyword. */
    record Primitive(String keyword) implements JavaType {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Primitive that && keyword.equals(that.keyword);
        }

        @Override
        public int hashCode() {
            return keyword.hashCode();
        }

        @Override
        public String toString() {
            return keyword;
        }
    }

    /**
     * A class or interface; without arguments it is raw, or not generic.
     *
     * @param outer the enclosing type, only where that has type arguments
     */
    record ClassType(
            String name, List<JavaType> arguments, @Nullable ClassType outer) implements JavaType {
        public static final ClassType OBJECT = raw(ClassInfo.OBJECT);

        public static ClassType raw(String name) {
            return new ClassType(name, List.of(), null);
        }

        public boolean isParameterized() {
            return !arguments.isEmpty() || outer != null;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ClassType that
                    && name.equals(that.name)
                    && arguments.equals(that.arguments)
                    && Objects.equals(outer, that.outer);
        }

        @Override
        public int hashCode() {
            return name.hashCode() * 31 + arguments.hashCode();
        }

        @Override
        public String toString() {
            return Names.type(this, Names.Detail.QUALIFIED);
        }
    }

    /** An array. */
    record ArrayType(JavaType component) implements JavaType {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ArrayType that && component.equals(that.component);
        }

        @Override
        public int hashCode() {
            return component.hashCode() + 1;
        }

        @Override
        public String toString() {
            return Names.type(this, Names.Detail.QUALIFIED);
        }
    }

    /**
     * A type variable. Two are equal by position, whatever their names.
     *
     * @param owner the class that declares it, {@link #OF_METHOD} or {@link #UNBOUND}
     */
    record Variable(String owner, int position, String name) implements JavaType {
        public static final String OF_METHOD = "<method>";

        /** Its declaration is not in sight, as for one of an enclosing method. */
        public static final String UNBOUND = "<unbound>";

        public boolean isUnbound() {
            return owner.equals(UNBOUND);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Variable that
                    && owner.equals(that.owner)
                    && position == that.position
                    && (!isUnbound() || name.equals(that.name));
        }

        @Override
        public int hashCode() {
            return owner.hashCode() * 31 + position;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A wildcard; {@code ?} is {@code ? extends Object}. */
    record Wildcard(boolean isSuper, JavaType bound) implements JavaType {
        public static final Wildcard ANY = new Wildcard(false, ClassType.OBJECT);

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Wildcard that && isSuper == that.isSuper && bound.equals(that.bound);
        }

        @Override
        public int hashCode() {
            return bound.hashCode() + (isSuper ? 2 : 3);
        }

        @Override
        public String toString() {
            return Names.type(this, Names.Detail.QUALIFIED);
        }
    }

    /** The type of a field descriptor, or of V. */
    static JavaType ofDescriptor(String descriptor) {
        return switch (descriptor.charAt(0)) {
            case 'L' -> ClassType.raw(descriptor.substring(1, descriptor.length() - 1));
            case '[' -> new ArrayType(ofDescriptor(descriptor.substring(1)));
            default -> new Primitive(Names.typeOf(descriptor));
        };
    }

    /** The bound of a wildcard; any other type as it is. */
    default JavaType withoutWildcard() {
        return this instanceof Wildcard wildcard ? wildcard.bound() : this;
    }

    /** This type with each variable replaced. */
    default JavaType substitute(Function<Variable, JavaType> values) {
        if (this instanceof Variable variable) {
            return values.apply(variable);
        } else if (this instanceof ArrayType array) {
            JavaType component = array.component().substitute(values);
            return new ArrayType(
                    component instanceof Wildcard wildcard
                            ? wildcard.isSuper() ? ClassType.OBJECT : wildcard.bound()
                            : component);
        } else if (this instanceof Wildcard wildcard) {
            JavaType bound = wildcard.bound().substitute(values);
            if (bound instanceof Wildcard inner) {
                return inner.isSuper() == wildcard.isSuper() ? inner : Wildcard.ANY;
            }
            return new Wildcard(wildcard.isSuper(), bound);
        } else if (this instanceof ClassType type && type.isParameterized()) {
            ClassType outer = type.outer();
            return new ClassType(
                    type.name(),
                    substitute(type.arguments(), values),
                    outer == null ? null : (ClassType) outer.substitute(values));
        }
        return this;
    }

    static List<JavaType> substitute(List<JavaType> types, Function<Variable, JavaType> values) {
        if (types.isEmpty()) {
            return types;
        }
        JavaType[] result = new JavaType[types.size()];
        for (int i = 0; i < result.length; i++) {
            result[i] = types.get(i).substitute(values);
        }
        return List.of(result);
    }

    /** Whether this type or any type within it passes a test. */
    default boolean anyPart(Predicate<JavaType> test) {
        if (test.test(this)) {
            return true;
        } else if (this instanceof ArrayType array) {
            return array.component().anyPart(test);
        } else if (this instanceof Wildcard wildcard) {
            return wildcard.bound().anyPart(test);
        }
        if (this instanceof ClassType type) {
            for (int i = 0; i < type.arguments().size(); i++) {
                if (type.arguments().get(i).anyPart(test)) {
                    return true;
                }
            }
        }
        return false;
    }
}
