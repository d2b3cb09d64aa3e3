package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.Subtyping;
import dev.ifaceaudit.linker.LinkedClass;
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
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes types for variables, from what stands in their places in other types. The caller tests each proposal. */
final class Inference {
    private static final int MOST_SOLUTIONS = 64;

    private final Generics generics;
    private final Map<Variable, List<JavaType>> proposals = new HashMap<>();

    Inference(Generics generics) {
        this.generics = generics;
    }

    void match(MemberType open, MemberType known) {
        for (int i = 0; i < open.parameters().size() && i < known.parameters().size(); i++) {
            match(open.parameters().get(i), known.parameters().get(i));
        }
        match(open.result(), known.result());
        for (JavaType exception : open.exceptions()) {
            known.exceptions().forEach(thrown -> match(exception, thrown));
        }
    }

    void match(JavaType open, JavaType known) {
        if (open instanceof Variable variable) {
            proposals.computeIfAbsent(variable, key -> new ArrayList<>()).add(known);
        } else if (open instanceof Wildcard wildcard) {
            match(wildcard.bound(), withoutWildcard(known));
        } else if (known instanceof Wildcard wildcard) {
            match(open, wildcard.bound());
        } else if (open instanceof ArrayType array && known instanceof ArrayType other) {
            match(array.component(), other.component());
        } else if (open instanceof ClassType type && type.isParameterized() && known instanceof ClassType other) {
            List<JavaType> own = viewedAs(type, other).arguments();
            ClassType theirs = viewedAs(other, type);
            boolean related = viewedAs(type, other).name().equals(theirs.name());
            for (int i = 0; related && i < own.size() && i < theirs.arguments().size(); i++) {
                match(own.get(i), theirs.arguments().get(i));
            }
        }
    }

    /** What first stood in a variable's place. */
    @Nullable
    JavaType first(Variable variable) {
        List<JavaType> types = proposals.get(variable);
        return types == null ? null : types.get(0);
    }

    /** Lists of arguments for the type parameters of a class or method, the likeliest first; never none. */
    List<List<JavaType>> solutions(String owner, List<TypeParameter> parameters) {
        List<List<JavaType>> solutions = List.of(List.of());
        for (int position = 0; position < parameters.size(); position++) {
            Variable variable =
                    new Variable(owner, position, parameters.get(position).name());
            Set<JavaType> values = new LinkedHashSet<>();
            for (JavaType proposal : proposals.getOrDefault(variable, List.of())) {
                JavaType value = Subtyping.boxed(proposal);
                if (!(value instanceof JavaType.Primitive) && !value.anyPart(MemberPattern::isPlaceholder)) {
                    values.add(withoutWildcard(value));
                    values.add(value);
                }
            }
            values.add(generics.erasure(variable, parameters));
            solutions = solutions.stream()
                    .flatMap(start -> values.stream()
                            .map(value -> Stream.concat(start.stream(), Stream.of(value))
                                    .toList()))
                    .limit(MOST_SOLUTIONS)
                    .toList();
        }
        return solutions;
    }

    /** Puts a solution in place of its owner's variables. */
    static Function<Variable, JavaType> substitution(String owner, List<JavaType> arguments) {
        return variable -> variable.owner().equals(owner) && variable.position() < arguments.size()
                ? arguments.get(variable.position())
                : variable;
    }

    /** Raw bounds pass, since the erasure that stands in for an unknown argument is raw. */
    static boolean isWithinBounds(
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

    static JavaType withoutWildcard(JavaType type) {
        return type instanceof Wildcard wildcard ? wildcard.bound() : type;
    }

    private ClassType viewedAs(ClassType type, ClassType other) {
        LinkedClass supertype = generics.program().find(other.name());
        ClassType viewed = supertype == null ? null : generics.asSupertype(type, supertype);
        return viewed == null ? type : viewed;
    }
}
