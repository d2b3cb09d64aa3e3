package dev.ifaceaudit.model;

import java.util.List;
import java.util.function.Function;

/** The generic type of a method, or of a field, which has only a result. */
public record MemberType(
        List<TypeParameter> typeParameters, List<JavaType> parameters, JavaType result, List<JavaType> exceptions) {

    /** The type that the descriptor and the throws clause state. */
    public static MemberType erasedOf(MemberInfo member) {
        List<String> thrown = member instanceof MethodInfo method ? method.exceptions() : List.of();
        return new MemberType(
                List.of(),
                member.descriptor().parameters().stream()
                        .map(JavaType::ofDescriptor)
                        .toList(),
                JavaType.ofDescriptor(member.descriptor().result()),
                thrown.stream().<JavaType>map(JavaType.ClassType::raw).toList());
    }

    public MemberType substitute(Function<JavaType.Variable, JavaType> values) {
        return new MemberType(
                typeParameters.stream()
                        .map(parameter -> parameter.substitute(values))
                        .toList(),
                JavaType.substitute(parameters, values),
                result.substitute(values),
                JavaType.substitute(exceptions, values));
    }
}
