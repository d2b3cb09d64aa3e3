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
        if (parameters.isEmpty()) {
            return parameters;
        }
        TypeParameter[] result = new TypeParameter[parameters.size()];
        for (int i = 0; i < result.length; i++) {
            result[i] = parameters.get(i).substitute(values);
        }
        return List.of(result);
    }

    @Override
    public String toString() {
        return bounds.equals(List.of(JavaType.ClassType.OBJECT))
                ? name
                : bounds.stream().map(JavaType::toString).collect(Collectors.joining(" & ", name + " extends ", ""));
    }
}
