package dev.ifaceaudit.linker;

import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import org.jspecify.annotations.Nullable;

/** A field or method with the class that declares it. */
public record Member(LinkedClass owner, MemberInfo info) implements Flags {
    private static final int MOST_PARAMETERS_SHOWN = 3;

    public MethodInfo method() {
        return (MethodInfo) info;
    }

    public MemberKey key() {
        return info.key();
    }

    @Override
    public int access() {
        return info.access();
    }

    @Override
    public boolean has(int anyOf) {
        return info.has(anyOf);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Member member && owner == member.owner && key().equals(member.key());
    }

    @Override
    public int hashCode() {
        return owner.hashCode() * 31 + key().hashCode();
    }

    /** Without the package, as in {@code Store.flush(boolean)}. */
    public String shortName() {
        return Names.member(owner.name(), key());
    }

    /** As the place where something happens, which a long list of parameters would only bury. */
    public String asPlace() {
        boolean isLong = key().descriptor().parameterCount() > MOST_PARAMETERS_SHOWN;
        return isLong ? Names.member(Names.binary(owner.name()), key().name(), "(...)") : toString();
    }

    /** In Java's notation, with the package. */
    @Override
    public String toString() {
        return Names.qualifiedMember(owner.name(), key());
    }
}
