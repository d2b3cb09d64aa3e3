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

    private static final int TRAIT_BITS = 2;
    private static final int USE_BITS = 4;

    /** The id above the use above the traits. That and {@link #detail} keep each of a million references at 24 bytes. */
    private final int bits;

    private final String owner;

    /** The member's key, the expected type of a conversion, or null. */
    private final @Nullable Object detail;

    public Reference(
            int id, Use use, int traits, String owner, @Nullable MemberKey member, @Nullable String expectedType) {
        this.bits = (Objects.checkIndex(id, 1 << (Integer.SIZE - USE_BITS - TRAIT_BITS)) << (USE_BITS + TRAIT_BITS))
                | (use.ordinal() << TRAIT_BITS)
                | traits;
        this.owner = owner;
        this.detail = member != null ? member : expectedType;
    }

    /** The hash of a reference with these parts; for a conversion, {@code name} is the expected type. */
    public static int hash(Use use, int traits, String owner, @Nullable String name, @Nullable String descriptor) {
        int hash = (owner.hashCode() * 61 + use.ordinal() * 4 + traits) * 8191 + (name == null ? 0 : name.hashCode());
        hash = (hash * 31 + (descriptor == null ? 0 : descriptor.hashCode())) * 0x9E3779B1;
        return hash ^ (hash >>> 16);
    }

    public boolean matches(Use kind, int flags, String type, @Nullable String name, @Nullable String descriptor) {
        return use() == kind
                && traits() == flags
                && owner.equals(type)
                && (detail instanceof MemberKey member
                        ? member.name().equals(name)
                                && member.descriptor().text().equals(descriptor)
                        : Objects.equals(detail, name));
    }

    /**
     * Its number in the table of symbols that it was parsed with, for use as an index. It holds in every program that
     * shares that table, however the table grows. Equal references share it, except that a class's references to itself
     * have numbers that no other class uses.
     */
    public int id() {
        return bits >>> (USE_BITS + TRAIT_BITS);
    }

    public Use use() {
        return USES[(bits >>> TRAIT_BITS) & ((1 << USE_BITS) - 1)];
    }

    public int traits() {
        return bits & ((1 << TRAIT_BITS) - 1);
    }

    /** The class name or array descriptor that is named; for a conversion, the type that the value has. */
    public String owner() {
        return owner;
    }

    public boolean hasMember() {
        return detail instanceof MemberKey;
    }

    public MemberKey member() {
        return (MemberKey) Objects.requireNonNull(detail);
    }

    /** For a conversion, the type that the value is used as. */
    public String expectedType() {
        return (String) Objects.requireNonNull(detail);
    }

    public boolean isOnInterface() {
        return (bits & ON_INTERFACE) != 0;
    }

    public boolean isHandle() {
        return (bits & HANDLE) != 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Reference that
                        && use() == that.use()
                        && traits() == that.traits()
                        && owner.equals(that.owner)
                        && Objects.equals(detail, that.detail));
    }

    @Override
    public int hashCode() {
        return detail instanceof MemberKey member
                ? hash(
                        use(),
                        traits(),
                        owner,
                        member.name(),
                        member.descriptor().text())
                : hash(use(), traits(), owner, (String) detail, null);
    }

    @Override
    public String toString() {
        return use() + " " + owner + (detail == null ? "" : (hasMember() ? "." : " as ") + detail);
    }
}
