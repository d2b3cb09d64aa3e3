package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Inference;
import dev.ifaceaudit.generics.Subtyping;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ArrayType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.JavaType.Wildcard;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Compares the types of a member with those that are asked for, under a policy.
 *
 * @param self what {@code Self} stands for
 */
public record TypeFit(Generics generics, Policy policy, ClassType self) {
    /** How a member falls short, each as words that can follow "it"; none if it fits. */
    public List<String> differences(MemberPattern wanted, MemberType actual) {
        if (policy == Policy.EXACT || actual.typeParameters().isEmpty()) {
            return compare(wanted, actual);
        }
        // A generic method stands in for each of its instantiations.
        Inference inference = inference();
        inference.match(actual, wanted.type());
        Subtyping subtyping = new Subtyping(generics, wanted.type().typeParameters());
        List<String> fewest = null;
        for (List<JavaType> solution : inference.solutions(Variable.OF_METHOD, actual.typeParameters())) {
            List<String> found =
                    compare(wanted, actual.substitute(Inference.substitution(Variable.OF_METHOD, solution)));
            boolean isProposed = wanted.parameters() != null && !isOpen(wanted.type());
            if (isProposed
                    && !Inference.isWithinBounds(Variable.OF_METHOD, actual.typeParameters(), solution, subtyping)) {
                found.add("has narrower bounds on its type variables");
            }
            fewest = fewest == null || found.size() < fewest.size() ? found : fewest;
        }
        return Objects.requireNonNull(fewest);
    }

    /** Whether the class under test has a supertype, with the arguments that are written, if any. */
    boolean selfIsA(ClassType supertype) {
        Inference inference = inference();
        inference.match(supertype, self);
        JavaType wanted = supertype.substitute(variable -> fill(variable, inference));
        Subtyping subtyping = new Subtyping(generics, List.of());
        return policy == Policy.LENIENT
                ? subtyping.isSubtypeUnchecked(self, wanted)
                : subtyping.isSubtype(self, wanted);
    }

    Inference inference() {
        return Inference.ofPatterns(generics, MemberPattern::isPlaceholder);
    }

    private static boolean isOpen(MemberType type) {
        return !type.parameters().isEmpty() && type.parameters().stream().allMatch(TypeFit::isAny);
    }

    static boolean isAny(JavaType type) {
        return MemberPattern.isPlaceholder(type) && type.toString().equals(MemberPattern.ANY);
    }

    private List<String> compare(MemberPattern pattern, MemberType actual) {
        Inference inference = inference();
        MemberType written = pattern.type();
        inference.match(written, actual);
        MemberType wanted = written.substitute(variable -> fill(variable, inference));
        Subtyping subtyping = new Subtyping(generics, wanted.typeParameters());
        List<String> differences = new ArrayList<>();
        int count = actual.parameters().size();
        if (pattern.parameters() != null && count != wanted.parameters().size()) {
            differences.add("takes " + count + " parameter" + (count == 1 ? "" : "s") + ", not "
                    + wanted.parameters().size());
        } else {
            for (int i = 0; i < wanted.parameters().size(); i++) {
                JavaType given = wanted.parameters().get(i);
                JavaType taken = actual.parameters().get(i);
                if (!flows(given, taken, subtyping) || dropsArguments(given, taken)) {
                    differences.add("takes " + taken + " as parameter " + (i + 1) + ", not "
                            + written.parameters().get(i));
                }
            }
        }
        if (!flows(actual.result(), wanted.result(), subtyping)) {
            differences.add(
                    (pattern.isField() ? "has the type " : "returns ") + actual.result() + ", not " + written.result());
        }
        if (policy == Policy.EXACT
                && !wanted.typeParameters().isEmpty()
                && !boundsOf(wanted).equals(boundsOf(actual))) {
            differences.add("has other type parameters");
        }
        if (written.exceptions().stream().noneMatch(TypeFit::isAny)) {
            subtyping
                    .notAllowed(actual.exceptions(), wanted.exceptions())
                    .forEach(thrown -> differences.add("throws " + thrown));
        }
        return differences;
    }

    private JavaType fill(Variable variable, Inference inference) {
        JavaType found = inference.first(variable);
        if (!MemberPattern.isPlaceholder(variable)) {
            return variable;
        } else if (isAny(variable)) {
            return found == null ? Wildcard.ANY : found;
        }
        if (found != null && found.withoutWildcard() instanceof ClassType named) {
            if (named.name().equals(self.name())) {
                return named;
            } else if (new Subtyping(generics, List.of()).isSubtype(self, named)) {
                return self;
            }
        }
        return ClassType.raw(self.name());
    }

    private boolean flows(JavaType from, JavaType to, Subtyping subtyping) {
        return switch (policy) {
            case EXACT -> isSame(from, to);
            case COMPATIBLE -> subtyping.isSubtype(from, to);
            case LENIENT -> subtyping.isAssignable(from, to);
        };
    }

    /** Java lets a raw parameter take any arguments, but only the lenient policy admits raw types. */
    private boolean dropsArguments(JavaType given, JavaType taken) {
        if (given instanceof ArrayType array && taken instanceof ArrayType other) {
            return dropsArguments(array.component(), other.component());
        }
        return policy == Policy.COMPATIBLE
                && given instanceof ClassType type
                && !type.arguments().stream().allMatch(Wildcard.ANY::equals)
                && taken instanceof ClassType raw
                && generics.isRaw(raw);
    }

    /** Equality, but for the arguments of enclosing types, which a line cannot state. */
    private static boolean isSame(JavaType type, JavaType other) {
        if (type instanceof ArrayType array && other instanceof ArrayType that) {
            return isSame(array.component(), that.component());
        } else if (type instanceof Wildcard wildcard && other instanceof Wildcard that) {
            return wildcard.isSuper() == that.isSuper() && isSame(wildcard.bound(), that.bound());
        } else if (type instanceof ClassType named && other instanceof ClassType that) {
            List<JavaType> arguments = named.arguments();
            return named.name().equals(that.name())
                    && arguments.size() == that.arguments().size()
                    && IntStream.range(0, arguments.size())
                            .allMatch(i ->
                                    isSame(arguments.get(i), that.arguments().get(i)));
        }
        return type.equals(other);
    }

    private static List<List<JavaType>> boundsOf(MemberType method) {
        return method.typeParameters().stream().map(TypeParameter::bounds).toList();
    }
}
