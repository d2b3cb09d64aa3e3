package dev.ifaceaudit.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class or member as code names it, which is not yet a declaration: that may be elsewhere, or absent. */
public final class Reference {
    /** The constant is an InterfaceMethodref. */
    public static final int ON_INTERFACE = 1;

    /** The use is a method handle, not an instruction. */
    public static final int HANDLE = 2;

    private final int id;
    private final Use use;
    private final int traits;
    private final String owner;
    private final @Nullable MemberKey member;
    private final @Nullable String expectedType;
    private final int hash;

    public Reference(
            int id, Use use, int traits, String owner, @Nullable MemberKey member, @Nullable String expectedType) {
        this.id = id;
        this.use = use;
        this.traits = traits;
        this.owner = owner;
        this.member = member;
        this.expectedType = expectedType;
        this.hash = member == null
                ? hash(use, traits, owner, expectedType, null)
                : hash(use, traits, owner, member.name(), member.descriptor().text());
    }

    /** The hash of a reference with these parts; for a conversion, {@code name} is the expected type. */
    public static int hash(Use use, int traits, String owner, @Nullable String name, @Nullable String descriptor) {
        int hash =
                (owner.hashCode() * 61 + use.name().hashCode() + traits) * 8191 + (name == null ? 0 : name.hashCode());
        hash = (hash * 31 + (descriptor == null ? 0 : descriptor.hashCode())) * 0x9E3779B1;
        return hash ^ (hash >>> 16);
    }

    public boolean matches(Use kind, int flags, String type, @Nullable String name, @Nullable String descriptor) {
        return use == kind
                && traits == flags
                && owner.equals(type)
                && (member == null
                        ? Objects.equals(expectedType, name)
                        : member.name().equals(name)
                                && member.descriptor().text().equals(descriptor));
    }

    /** A small number that is unique among the references of one reading, for tables. It differs from run to run. */
    public int id() {
        return id;
    }

    public Use use() {
        return use;
    }

    /** The class name or array descriptor that is named; for a conversion, the type that the value has. */
    public String owner() {
        return owner;
    }

    public boolean hasMember() {
        return member != null;
    }

    public MemberKey member() {
        return Objects.requireNonNull(member);
    }

    /** For a conversion, the type that the value is used as. */
    public String expectedType() {
        return Objects.requireNonNull(expectedType);
    }

    public boolean isOnInterface() {
        return (traits & ON_INTERFACE) != 0;
    }

    public boolean isHandle() {
        return (traits & HANDLE) != 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Reference that
                        && hash == that.hash
                        && use == that.use
                        && traits == that.traits
                        && owner.equals(that.owner)
                        && Objects.equals(member, that.member)
                        && Objects.equals(expectedType, that.expectedType));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return use + " " + owner + (member != null ? "." + member : expectedType != null ? " as " + expectedType : "");
    }
}
