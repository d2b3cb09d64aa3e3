package dev.ifaceaudit.query;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.Names;

/**
 * A method or field, as an answer names it.
 *
 * @param id name and descriptor, such as {@code get(I)Ljava/lang/Object;} or {@code size:I}
 * @param brief such as {@code putAll(K, Iterable)}
 * @param full such as {@code boolean putAll(K, Iterable<? extends V>)}
 */
public record Signature(String id, String brief, String full) implements Comparable<Signature> {

    static Signature of(MemberView view) {
        return of(view.key(), view.type());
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
        String result = Names.descriptorOf(generics.erasure(type.result(), type.typeParameters()));
        if (line.isField()) {
            return of(MemberKey.of(line.name(), result), type);
        } else if (line.parameters() == null) {
            String brief = line.name() + "(..)";
            return new Signature(brief + result, brief, full(type.result()) + " " + brief);
        }
        return ofMethod(line.name() + generics.descriptorOf(type), line.name(), type);
    }

    @Override
    public int compareTo(Signature other) {
        int order = brief.compareTo(other.brief);
        return order != 0 ? order : id.compareTo(other.id);
    }

    private static Signature ofMethod(String id, String name, MemberType type) {
        return new Signature(
                id,
                name + "(" + Names.types(type.parameters(), Names.Detail.RAW) + ")",
                full(type.result()) + " " + name + "(" + Names.types(type.parameters(), Names.Detail.UNQUALIFIED)
                        + ")");
    }

    private static String full(JavaType type) {
        return Names.type(type, Names.Detail.UNQUALIFIED);
    }
}
