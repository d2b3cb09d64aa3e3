package dev.ifaceaudit.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class or member as code names it, which is not yet a declaration: that may be elsewhere, or absent. */
@SuppressWarnings("EnumOrdinal")
public final class Reference {
    /** The constant is an InterfaceMethodref. */
    public static final int ON_INTERFACE = 1;

    /** The use is a method handle, not an instruction. */
    public static final int HANDLE = 2;

    private static final Use[] USES = Use.values();

    private final int id;

    /** Bytes, and no stored hash, keep each of a million references at 32 bytes. */
    private final byte use;

    private final byte traits;
    private final String owner;
    private final @Nullable MemberKey member;
    private final @Nullable String expectedType;

    public Reference(
            int id, Use use, int traits, String owner, @Nullable MemberKey member, @Nullable String expectedType) {
        this.id = id;
        this.use = (byte) use.ordinal();
        this.traits = (byte) traits;
        this.owner = owner;
        this.member = member;
        this.expectedType = expectedType;
    }

    /** The hash of a reference with these parts; for a conversion, {@code name} is the expected type. */
    public static int hash(Use use, int traits, String owner, @Nullable String name, @Nullable String descriptor) {
        int hash = (owner.hashCode() * 61 + use.ordinal() * 4 + traits) * 8191 + (name == null ? 0 : name.hashCode());
        hash = (hash * 31 + (descriptor == null ? 0 : descriptor.hashCode())) * 0x9E3779B1;
        return hash ^ (hash >>> 16);
    }

    public boolean matches(Use kind, int flags, String type, @Nullable String name, @Nullable String descriptor) {
        return use() == kind
                && traits == flags
                && owner.equals(type)
                && (member == null
                        ? Objects.equals(expectedType, name)
                        : member.name().equals(name)
                                && member.descriptor().text().equals(descriptor));
    }

    /**
     * A small number for tables, which differs from run to run. Equal references of one reading share it, except that a
     * class's references to itself have numbers that no other class uses.
     */
    public int id() {
        return id;
    }

    public Use use() {
        return USES[use];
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
                        && use == that.use
                        && traits == that.traits
                        && owner.equals(that.owner)
                        && Objects.equals(member, that.member)
                        && Objects.equals(expectedType, that.expectedType));
    }

    @Override
    public int hashCode() {
        return member == null
                ? hash(use(), traits, owner, expectedType, null)
                : hash(use(), traits, owner, member.name(), member.descriptor().text());
    }

    @Override
    public String toString() {
        return use() + " " + owner
                + (member != null ? "." + member : expectedType != null ? " as " + expectedType : "");
    }
}
