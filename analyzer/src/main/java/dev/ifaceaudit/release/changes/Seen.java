package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MemberType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member as clients see it on one type.
 *
 * @param type with the type arguments of that type substituted
 * @param erasure of those parameters, which is what tells overloads apart
 */
record Seen(Member member, Visibility reach, MemberType type, List<JavaType> erasure) implements Flags {

    @Override
    public int access() {
        return member.access();
    }

    /** One view sees a member in one way, so the member alone tells two apart. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Seen seen && member.equals(seen.member);
    }

    @Override
    public int hashCode() {
        return member.hashCode();
    }

    MemberKey key() {
        return member.key();
    }

    LinkedClass owner() {
        return member.owner();
    }

    boolean isOverridable() {
        return !has(STATIC | FINAL) && !key().isConstructor();
    }

    /** The modifier that decides who can use it. */
    String accessWord() {
        return reach == Visibility.HIDDEN && has(PUBLIC | PROTECTED) ? "internal" : visibility();
    }

    /** Such as {@code <T> (List<T>, int...)}. */
    String parametersText() {
        String parameters = Notation.of(type.parameters(), ", ");
        if (has(VARARGS) && parameters.endsWith("[]")) {
            parameters = parameters.substring(0, parameters.length() - 2) + "...";
        }
        return (type.typeParameters().isEmpty() ? "" : "<" + Notation.of(type.typeParameters(), ", ") + "> ") + "("
                + parameters + ")";
    }
}
