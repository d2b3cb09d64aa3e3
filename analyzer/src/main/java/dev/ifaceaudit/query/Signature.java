package dev.ifaceaudit.query;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.declared.Offer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A method or field, as an answer names it.
 *
 * @param id name and descriptor, such as {@code get(I)Ljava/lang/Object;} or {@code size:I}
 * @param brief such as {@code putAll(K, Iterable)}
 * @param full such as {@code boolean putAll(K, Iterable<? extends V>)}
 */
public record Signature(String id, String brief, String full) implements Comparable<Signature> {
    private static final Map<String, String> PRIMITIVES = Map.of(
            "boolean", "Z", "byte", "B", "char", "C", "short", "S", "int", "I", "long", "J", "float", "F", "double",
            "D", "void", "V");

    static Signature of(Offer offer) {
        return of(offer.member().key(), offer.type());
    }

    static Signature of(MemberKey key, MemberType type) {
        boolean isMethod = key.descriptor().isMethod();
        String id = key.name() + (isMethod ? "" : ":") + key.descriptor().text();
        return isMethod
                ? ofMethod(id, key.name(), type)
                : new Signature(id, key.name(), full(type.result()) + " " + key.name());
    }

    /** A contract's line has no descriptor, so it gets that of its erasure, where {@code _} and {@code Self} are Object. */
    static Signature of(MemberPattern line, Generics generics) {
        MemberType type = line.type();
        Function<JavaType, String> erased = part -> descriptor(generics.erasure(part, type.typeParameters()));
        String result = erased.apply(type.result());
        if (line.isField()) {
            return of(MemberKey.of(line.name(), result), type);
        } else if (line.parameters() == null) {
            String brief = line.name() + "(..)";
            return new Signature(brief + result, brief, full(type.result()) + " " + brief);
        }
        return ofMethod(line.name() + listed(type.parameters(), erased, "(", "", ")") + result, line.name(), type);
    }

    @Override
    public int compareTo(Signature other) {
        int order = brief.compareTo(other.brief);
        return order != 0 ? order : id.compareTo(other.id);
    }

    private static Signature ofMethod(String id, String name, MemberType type) {
        return new Signature(
                id,
                name + listed(type.parameters(), parameter -> written(parameter, false), "(", ", ", ")"),
                full(type.result()) + " " + name + listed(type.parameters(), Signature::full, "(", ", ", ")"));
    }

    private static String full(JavaType type) {
        return written(type, true);
    }

    private static String written(JavaType type, boolean withArguments) {
        if (type instanceof JavaType.ArrayType array) {
            return written(array.component(), withArguments) + "[]";
        } else if (type instanceof JavaType.Wildcard wildcard && !wildcard.equals(JavaType.Wildcard.ANY)) {
            return (wildcard.isSuper() ? "? super " : "? extends ") + written(wildcard.bound(), withArguments);
        } else if (type instanceof ClassType named) {
            boolean hasArguments = withArguments && !named.arguments().isEmpty();
            return Names.unqualified(named.name())
                    + (hasArguments ? listed(named.arguments(), Signature::full, "<", ", ", ">") : "");
        }
        return type.toString();
    }

    private static String descriptor(JavaType erased) {
        if (erased instanceof JavaType.ArrayType array) {
            return "[" + descriptor(array.component());
        }
        return erased instanceof ClassType named
                ? "L" + named.name() + ";"
                : Objects.requireNonNull(PRIMITIVES.get(erased.toString()));
    }

    private static String listed(
            List<JavaType> types, Function<JavaType, String> text, String open, String between, String close) {
        return types.stream().map(text).collect(Collectors.joining(between, open, close));
    }
}
