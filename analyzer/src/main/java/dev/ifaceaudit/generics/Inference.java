package dev.ifaceaudit.generics;

import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ArrayType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.JavaType.Wildcard;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes types for variables, from what stands in their places in other types. The caller tests each proposal. */
public final class Inference {
    private static final int MOST_FOR_CALL = 256;
    private static final int MOST_FOR_PATTERNS = 64;
    private static final ClassType UNCHECKED = ClassType.raw("java/lang/RuntimeException");

    private final Generics generics;
    private final boolean isCall;
    private final Predicate<JavaType> isPlaceholder;
    private final Map<Variable, List<JavaType>> proposals = new HashMap<>();

    private Inference(Generics generics, boolean isCall, Predicate<JavaType> isPlaceholder) {
        this.generics = generics;
        this.isCall = isCall;
        this.isPlaceholder = isPlaceholder;
    }

    /** For types that may hold placeholders, which are no solution. A wildcard's bound is proposed beside the wildcard. */
    public static Inference ofPatterns(Generics generics, Predicate<JavaType> isPlaceholder) {
        return new Inference(generics, false, isPlaceholder);
    }

    /** The {@link #solutions} for a call of a generic method, whose parameters are given one for each argument. */
    public static List<List<JavaType>> ofCall(
            Generics generics,
            MemberType method,
            List<JavaType> parameters,
            List<JavaType> arguments,
            JavaType target) {
        Inference inference = new Inference(generics, true, type -> false);
        inference.match(method.result(), target);
        inference.match(parameters, arguments);
        // JLS 18.4: a variable that is only thrown is taken as unchecked.
        method.exceptions().forEach(thrown -> inference.match(thrown, UNCHECKED));
        return inference.solutions(Variable.OF_METHOD, method.typeParameters());
    }

    public void match(MemberType open, MemberType known) {
        match(open.parameters(), known.parameters());
        match(open.result(), known.result());
        for (JavaType exception : open.exceptions()) {
            known.exceptions().forEach(thrown -> match(exception, thrown));
        }
    }

    public void match(JavaType open, JavaType known) {
        if (open instanceof Variable variable) {
            proposals.computeIfAbsent(variable, key -> new ArrayList<>()).add(known);
        } else if (open instanceof Wildcard wildcard) {
            match(wildcard.bound(), known.withoutWildcard());
        } else if (known instanceof Wildcard wildcard && !isCall) {
            match(open, wildcard.bound());
        } else if (open instanceof ArrayType array && known instanceof ArrayType other) {
            match(array.component(), other.component());
        } else if (open instanceof ClassType type && type.isParameterized() && known instanceof ClassType other) {
            ClassType own = Objects.requireNonNullElse(generics.asSupertype(type, other), type);
            ClassType theirs = Objects.requireNonNullElse(generics.asSupertype(other, type), other);
            if (own.name().equals(theirs.name())) {
                match(own.arguments(), theirs.arguments());
            }
        }
    }

    private void match(List<JavaType> open, List<JavaType> known) {
        for (int i = 0; i < open.size() && i < known.size(); i++) {
            match(open.get(i), known.get(i));
        }
    }

    /** What first stood in a variable's place. */
    public @Nullable JavaType first(Variable variable) {
        List<JavaType> types = proposals.get(variable);
        return types == null ? null : types.get(0);
    }

    /** Lists of arguments for the type parameters of a class or method, the likeliest first; never none. */
    public List<List<JavaType>> solutions(String owner, List<TypeParameter> parameters) {
        List<List<JavaType>> solutions = List.of(List.of());
        for (int position = 0; position < parameters.size(); position++) {
            Variable variable =
                    new Variable(owner, position, parameters.get(position).name());
            Set<JavaType> values = new LinkedHashSet<>();
            for (JavaType proposal : proposals.getOrDefault(variable, List.of())) {
                JavaType value = Subtyping.boxed(proposal);
                if (!(value instanceof JavaType.Primitive) && !value.anyPart(isPlaceholder)) {
                    values.add(isCall ? value : value.withoutWildcard());
                    values.add(value);
                }
            }
            values.add(generics.erasure(variable, parameters));
            solutions = solutions.stream()
                    .flatMap(start -> values.stream()
                            .map(value -> Stream.concat(start.stream(), Stream.of(value))
                                    .toList()))
                    .limit(isCall ? MOST_FOR_CALL : MOST_FOR_PATTERNS)
                    .toList();
        }
        return solutions;
    }

    /** Puts a solution in place of its owner's variables. */
    public static Function<Variable, JavaType> substitution(String owner, List<JavaType> arguments) {
        return variable -> variable.owner().equals(owner) && variable.position() < arguments.size()
                ? arguments.get(variable.position())
                : variable;
    }

    /** Raw bounds pass, since the erasure that stands in for an unknown argument is raw. */
    public static boolean isWithinBounds(
            String owner, List<TypeParameter> parameters, List<JavaType> arguments, Subtyping subtyping) {
        for (int i = 0; i < parameters.size(); i++) {
            for (JavaType bound : parameters.get(i).bounds()) {
                if (!subtyping.isSubtypeUnchecked(arguments.get(i), bound.substitute(substitution(owner, arguments)))) {
                    return false;
                }
            }
        }
        return true;
    }
}
