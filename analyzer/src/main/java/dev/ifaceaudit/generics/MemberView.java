package dev.ifaceaudit.generics;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MemberType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field or method as a member of one type, which declares or inherits it.
 *
 * @param type with the type arguments of that type substituted
 * @param erasure of those parameters, which is what tells overloads apart
 */
public record MemberView(Member member, Accessibility accessibility, MemberType type, List<JavaType> erasure)
        implements Flags {
    @Override
    public int access() {
        return member.access();
    }

    /** One type has a member in one way, so the member alone tells two apart. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MemberView view && member.equals(view.member);
    }

    @Override
    public int hashCode() {
        return member.hashCode();
    }

    public MemberKey key() {
        return member.key();
    }

    public String name() {
        return key().name();
    }

    public LinkedClass owner() {
        return member.owner();
    }

    public boolean isField() {
        return member.info() instanceof FieldInfo;
    }

    public boolean isOverridable() {
        return !has(STATIC | FINAL) && !key().isConstructor();
    }

    /** False where a superclass keeps it to itself, so that only reflection finds it (JLS 8.2). */
    public boolean isMemberOf(LinkedClass subtype) {
        return owner() == subtype || !(isPrivate() || (isPackagePrivate() && !subtype.sharesPackageWith(owner())));
    }

    /** The same member with another result or throws clause. */
    public MemberView with(JavaType result, List<JavaType> exceptions) {
        return new MemberView(
                member,
                accessibility,
                new MemberType(type.typeParameters(), type.parameters(), result, exceptions),
                erasure);
    }
}
