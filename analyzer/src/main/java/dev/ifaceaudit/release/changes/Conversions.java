package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Subtyping;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ArrayType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Primitive;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.JavaType.Wildcard;
import dev.ifaceaudit.model.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether source that was written for one type compiles with another, in the new release. What a missing class leaves
 * open is recorded, and is no break. For one thread.
 */
final class Conversions {
    private static final List<Primitive> PRIMITIVES = Stream.of(
                    "boolean", "byte", "short", "char", "int", "long", "float", "double")
            .map(Primitive::new)
            .toList();
    private static final Primitive VOID = new Primitive("void");

    /** Supertypes can nest wildcards without end. */
    private static final int DEEPEST_ARGUMENT = 4;

    private final TypePair pair;
    private final Generics generics;
    private final List<TypeParameter> ofMethod;
    private final Subtyping subtyping;

    /** The type parameters are those of the old method. */
    Conversions(TypePair pair, List<TypeParameter> ofMethod) {
        this.pair = pair;
        this.generics = pair.after().generics();
        this.ofMethod = ofMethod;
        this.subtyping = new Subtyping(generics, ofMethod);
    }

    /** Whether a parameter takes every argument that the old one took: null, narrower primitives and lambdas too. */
    boolean takes(JavaType now, JavaType old) {
        if (now.equals(old)) {
            return true;
        } else if (old instanceof Primitive) {
            return PRIMITIVES.stream()
                    .allMatch(given -> !subtyping.isAssignable(given, old) || subtyping.isAssignable(given, now));
        }
        return isSubtype(old, now, wasPlain(old))
                && (!takesLambdas(pair.before(), old) || takesLambdas(pair.after(), now));
    }

    /** Whether a result can be used wherever the old one could. {@code declared} is the result before inference. */
    boolean yields(JavaType now, JavaType old, JavaType declared) {
        if (now.equals(old) || old.equals(VOID)) {
            return true;
        } else if (old instanceof Primitive) {
            // Not even a narrower one will do, since it is boxed to another class.
            return now.equals(Subtyping.boxed(old));
        } else if (old.equals(ClassType.OBJECT) && now instanceof Primitive) {
            return false;
        }
        return isSubtype(now, old, false) && !restrictsRawUse(declared, old) && !turnsRaw(now, old);
    }

    /** Whether an overrider may return all that it could (JLS 8.4.5); for a raw result, that was any parameterization. */
    boolean isReturnable(JavaType old, JavaType now) {
        return isSubtype(old, now, wasPlain(old));
    }

    boolean isWithin(JavaType argument, List<JavaType> bounds) {
        boolean isRaw = argument instanceof ClassType named && generics.isRaw(named);
        return bounds.stream().allMatch(bound -> isSubtype(argument, bound, isRaw));
    }

    /** The checked exceptions among {@code thrown} that a throws clause does not cover. */
    List<JavaType> uncovered(List<JavaType> thrown, List<JavaType> clause) {
        List<JavaType> found = new ArrayList<>(0);
        for (JavaType exception : thrown) {
            if (clause.stream().noneMatch(cover -> subtyping.isSubtype(exception, cover))
                    && !isObscure(exception)
                    && isChecked(exception)) {
                found.add(exception);
            }
        }
        return found;
    }

    private boolean isChecked(JavaType exception) {
        boolean isGone =
                exception instanceof ClassType named && generics.program().find(named.name()) == null;
        return (isGone ? new Subtyping(pair.before().generics(), ofMethod) : subtyping).isChecked(exception);
    }

    private boolean isSubtype(JavaType type, JavaType other, boolean unchecked) {
        return isSubtype(type, other, unchecked, 0);
    }

    private boolean isSubtype(JavaType type, JavaType other, boolean unchecked, int depth) {
        if (unchecked ? subtyping.isSubtypeUnchecked(type, other) : subtyping.isSubtype(type, other)) {
            return true;
        }
        if (type instanceof ArrayType array && other instanceof ArrayType wantedArray) {
            return isSubtype(array.component(), wantedArray.component(), unchecked, depth);
        }
        if (!(other instanceof ClassType wanted)) {
            return false;
        }
        LinkedClass wantedClass = generics.program().find(wanted.name());
        if (type instanceof ClassType named) {
            ClassType viewed = named.name().equals(wanted.name())
                    ? named
                    : wantedClass == null ? null : generics.asSupertype(named, wantedClass);
            if (viewed != null) {
                return hasArgumentsWithin(viewed, wanted, depth);
            }
        }
        return (wantedClass == null || !wantedClass.info().isFinal()) && isObscure(type);
    }

    /** JLS 4.5.1 once more, with the benefit of the doubt for missing classes. */
    private boolean hasArgumentsWithin(ClassType type, ClassType wanted, int depth) {
        List<JavaType> arguments = type.arguments();
        return depth < DEEPEST_ARGUMENT
                && arguments.size() == wanted.arguments().size()
                && Objects.equals(type.outer(), wanted.outer())
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> contains(wanted.arguments().get(i), arguments.get(i), depth + 1));
    }

    private boolean contains(JavaType wanted, JavaType given, int depth) {
        if (!(wanted instanceof Wildcard range)) {
            // Nothing lies above Object, so that is what javac captures.
            return wanted.equals(given)
                    || (wanted.equals(ClassType.OBJECT) && given.equals(new Wildcard(true, wanted)));
        }
        if (given instanceof Wildcard inner && inner.isSuper() != range.isSuper()) {
            return range.equals(Wildcard.ANY);
        }
        JavaType bound = given instanceof Wildcard inner ? inner.bound() : given;
        return range.isSuper()
                ? isSubtype(range.bound(), bound, false, depth)
                : isSubtype(bound, range.bound(), false, depth);
    }

    private boolean isObscure(JavaType type) {
        return generics.erasure(type, ofMethod) instanceof ClassType named
                && pair.releases().gaps().obscure(named.name(), pair.old());
    }

    /** A raw result could be assigned to any parameterization and given any element; type arguments end that. */
    private boolean restrictsRawUse(JavaType now, JavaType old) {
        if (now instanceof ArrayType array && old instanceof ArrayType oldArray) {
            return restrictsRawUse(array.component(), oldArray.component());
        }
        if (!(old instanceof ClassType raw) || !(now instanceof ClassType given) || !generics.isRaw(raw)) {
            return false;
        }
        ClassType viewed = generics.asSupertype(
                given, Objects.requireNonNull(generics.program().find(raw.name())));
        return viewed != null
                && raw.arguments().isEmpty()
                && !viewed.arguments().stream()
                        .allMatch(argument -> (argument instanceof Variable variable
                                        && variable.owner().equals(Variable.OF_METHOD))
                                || (wasPlain(raw)
                                        && (argument.equals(ClassType.OBJECT) || argument.equals(Wildcard.ANY))));
    }

    /** A raw type erases all its members, so even in place of {@code Class<?>} it loses what getAnnotation returns. */
    private boolean turnsRaw(JavaType now, JavaType old) {
        return old instanceof ClassType was
                && !was.arguments().isEmpty()
                && now instanceof ClassType is
                && generics.isRaw(is);
    }

    /** Old clients can have given no type arguments to a class that took none. */
    private boolean wasPlain(JavaType type) {
        return type instanceof ArrayType array
                ? wasPlain(array.component())
                : type instanceof ClassType named
                        && !named.isParameterized()
                        && !pair.before().generics().isRaw(named);
    }

    static boolean takesLambdas(Release release, JavaType type) {
        LinkedClass found = type instanceof ClassType named ? release.program().find(named.name()) : null;
        return found != null
                && found.isInterface()
                && TypeView.of(release, found).lambdaMethod() != null;
    }
}
