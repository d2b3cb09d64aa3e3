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
import dev.ifaceaudit.model.MemberType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Proposes type arguments for a generic method, where callers were written for one that was not generic. */
final class GenericCalls {
    private static final int MOST_PROPOSALS = 256;

    private final List<Set<JavaType>> candidates = new ArrayList<>();

    private GenericCalls() {}

    /** Each proposal has a type for each type parameter: one that the old signature has in its place, or its bound. */
    static List<List<JavaType>> proposals(
            Generics generics,
            MemberType method,
            List<JavaType> parameters,
            List<JavaType> arguments,
            JavaType result) {
        GenericCalls inference = new GenericCalls();
        method.typeParameters().forEach(parameter -> inference.candidates.add(new LinkedHashSet<>()));
        inference.match(generics, method.result(), result);
        for (int i = 0; i < parameters.size(); i++) {
            inference.match(generics, parameters.get(i), arguments.get(i));
        }
        List<List<JavaType>> proposals = List.of(List.of());
        for (int i = 0; i < inference.candidates.size(); i++) {
            Variable variable = new Variable(Variable.OF_METHOD, i, "");
            Set<JavaType> choices = inference.candidates.get(i);
            // JLS 18.4: a variable that is only thrown is taken as unchecked.
            if (method.exceptions().contains(variable)) {
                choices.add(ClassType.raw("java/lang/RuntimeException"));
            }
            choices.add(generics.erasure(variable, method.typeParameters()));
            proposals = proposals.stream()
                    .flatMap(start -> choices.stream()
                            .map(choice -> Stream.concat(start.stream(), Stream.of(choice))
                                    .toList()))
                    .limit(MOST_PROPOSALS)
                    .toList();
        }
        return proposals;
    }

    /** Whether a variable is part of no other parameter's type, as in {@code Class<T>}, and of no bound. */
    static boolean standsAlone(Variable variable, MemberType method) {
        return Stream.concat(
                        method.parameters().stream()
                                .filter(type -> !type.equals(variable) && !type.equals(new ArrayType(variable))),
                        method.typeParameters().stream().flatMap(parameter -> parameter.bounds().stream()))
                .noneMatch(type -> type.anyPart(variable::equals));
    }

    private void match(Generics generics, JavaType pattern, JavaType given) {
        if (pattern instanceof Variable variable && variable.owner().equals(Variable.OF_METHOD)) {
            JavaType boxed = Subtyping.boxed(given);
            if (!(boxed instanceof Primitive) && variable.position() < candidates.size()) {
                candidates.get(variable.position()).add(boxed);
            }
        } else if (pattern instanceof Wildcard wildcard) {
            match(generics, wildcard.bound(), given instanceof Wildcard other ? other.bound() : given);
        } else if (pattern instanceof ArrayType array && given instanceof ArrayType other) {
            match(generics, array.component(), other.component());
        } else if (pattern instanceof ClassType wanted && given instanceof ClassType other) {
            List<JavaType> patterns = viewedAs(generics, wanted, other).arguments();
            List<JavaType> arguments = viewedAs(generics, other, wanted).arguments();
            for (int i = 0; i < Math.min(patterns.size(), arguments.size()); i++) {
                match(generics, patterns.get(i), arguments.get(i));
            }
        }
    }

    private static ClassType viewedAs(Generics generics, ClassType type, ClassType supertype) {
        LinkedClass found = generics.program().find(supertype.name());
        return Objects.requireNonNullElse(found == null ? null : generics.asSupertype(type, found), type);
    }
}
