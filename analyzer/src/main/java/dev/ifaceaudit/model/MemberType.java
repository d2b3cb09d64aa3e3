package dev.ifaceaudit.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The generic type of a method, or of a field, which has only a result. */
public record MemberType(
        List<TypeParameter> typeParameters, List<JavaType> parameters, JavaType result, List<JavaType> exceptions) {

    /** The type that the descriptor and the throws clause state. */
    public static MemberType erasedOf(MemberInfo member) {
        List<JavaType> parameters = new ArrayList<>();
        for (String parameter : member.descriptor().parameters()) {
            parameters.add(JavaType.ofDescriptor(parameter));
        }
        return new MemberType(
                List.of(), parameters, JavaType.ofDescriptor(member.descriptor().result()), thrownBy(member));
    }

    /** The throws clause, as the class file states it beside the descriptor. */
    public static List<JavaType> thrownBy(MemberInfo member) {
        List<JavaType> thrown = new ArrayList<>(0);
        for (String name : member instanceof MethodInfo method ? method.exceptions() : List.<String>of()) {
            thrown.add(JavaType.ClassType.raw(name));
        }
        return thrown;
    }

    public MemberType substitute(Function<JavaType.Variable, JavaType> values) {
        return new MemberType(
                TypeParameter.substitute(typeParameters, values),
                JavaType.substitute(parameters, values),
                result.substitute(values),
                JavaType.substitute(exceptions, values));
    }
}
