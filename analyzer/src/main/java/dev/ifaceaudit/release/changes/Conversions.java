package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Subtyping;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ArrayType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Primitive;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.JavaType.Wildcard;
import dev.ifaceaudit.model.TypeParameter;
import java.util.ArrayList;
import java.util.List;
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
        return mayBeSubtype(old, now, wasPlain(old))
                && (!pair.before().takesLambdas(old) || pair.after().takesLambdas(now));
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
        return mayBeSubtype(now, old, false) && !restrictsRawUse(declared, old) && !turnsRaw(now, old);
    }

    /** Whether an overrider may return all that it could (JLS 8.4.5); for a raw result, that was any parameterization. */
    boolean isReturnable(JavaType old, JavaType now) {
        return mayBeSubtype(old, now, wasPlain(old));
    }

    boolean isWithin(JavaType argument, List<JavaType> bounds) {
        boolean isRaw = argument instanceof ClassType named && generics.isRaw(named);
        return bounds.stream().allMatch(bound -> mayBeSubtype(argument, bound, isRaw));
    }

    /** The checked exceptions among {@code thrown} that a throws clause does not cover. */
    List<JavaType> uncovered(List<JavaType> thrown, List<JavaType> clause) {
        List<JavaType> found = new ArrayList<>(0);
        for (JavaType exception : thrown) {
            if (clause.stream().noneMatch(cover -> subtyping.isSubtype(exception, cover))
                    && !(generics.erasure(exception, ofMethod) instanceof ClassType named && isIncomplete(named.name()))
                    && isChecked(exception)) {
                found.add(exception);
            }
        }
        return found;
    }

    private boolean isChecked(JavaType exception) {
        boolean isGone = exception instanceof ClassType && generics.classOf(exception) == null;
        return (isGone ? new Subtyping(pair.before().generics(), ofMethod) : subtyping).isChecked(exception);
    }

    private boolean mayBeSubtype(JavaType type, JavaType other, boolean unchecked) {
        return subtyping.answer(type, other, unchecked, this::isIncomplete) != Subtyping.Answer.NO;
    }

    private boolean isIncomplete(String className) {
        return pair.releases().missingClasses().recordIfIncomplete(className, pair.old());
    }

    /** A raw result could be assigned to any parameterization and given any element; type arguments end that. */
    private boolean restrictsRawUse(JavaType now, JavaType old) {
        if (now instanceof ArrayType array && old instanceof ArrayType oldArray) {
            return restrictsRawUse(array.component(), oldArray.component());
        }
        if (!(old instanceof ClassType raw) || !(now instanceof ClassType given) || !generics.isRaw(raw)) {
            return false;
        }
        ClassType viewed = generics.asSupertype(given, raw);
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
}
