package dev.ifaceaudit.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The declaration of a type variable.
 *
 * @param bounds never empty; the first gives the erasure
 */
public record TypeParameter(String name, List<JavaType> bounds) {

    public TypeParameter substitute(Function<JavaType.Variable, JavaType> values) {
        return new TypeParameter(name, JavaType.substitute(bounds, values));
    }

    public static List<TypeParameter> substitute(
            List<TypeParameter> parameters, Function<JavaType.Variable, JavaType> values) {
        return parameters.isEmpty()
                ? parameters
                : parameters.stream()
                        .map(parameter -> parameter.substitute(values))
                        .toList();
    }

    @Override
    public String toString() {
        return bounds.equals(List.of(JavaType.ClassType.OBJECT))
                ? name
                : bounds.stream().map(JavaType::toString).collect(Collectors.joining(" & ", name + " extends ", ""));
    }
}
