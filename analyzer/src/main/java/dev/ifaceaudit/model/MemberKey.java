package dev.ifaceaudit.model;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A name and a whole descriptor: what the JVM matches fields and methods by. */
public final class MemberKey {
    public static final String CONSTRUCTOR = "<init>";
    public static final String INITIALIZER = "<clinit>";
    public static final MemberKey NO_ARGUMENT_CONSTRUCTOR = of(CONSTRUCTOR, "()V");
    public static final MemberKey STATIC_INITIALIZER = of(INITIALIZER, "()V");

    private final String name;
    private final Descriptor descriptor;
    private final int hash;

    public MemberKey(String name, Descriptor descriptor) {
        this.name = name;
        this.descriptor = descriptor;
        this.hash = hash(name, descriptor.text());
    }

    /** The hash of a key with these parts. Its top bit answers {@link #isSpecial} without a look at the name. */
    public static int hash(String name, String descriptor) {
        int hash = name.hashCode() * 31 + descriptor.hashCode();
        return !name.isEmpty() && name.charAt(0) == '<' ? hash | Integer.MIN_VALUE : hash & Integer.MAX_VALUE;
    }

    public static MemberKey of(String name, String descriptor) {
        return new MemberKey(name, new Descriptor(descriptor, UnaryOperator.identity()));
    }

    public String name() {
        return name;
    }

    public Descriptor descriptor() {
        return descriptor;
    }

    public boolean isConstructor() {
        return isSpecial() && name.equals(CONSTRUCTOR);
    }

    /** A constructor or the static initializer. */
    public boolean isSpecial() {
        return hash < 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof MemberKey key
                        && hash == key.hash
                        && name.equals(key.name)
                        && descriptor.text().equals(key.descriptor.text()));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return name + descriptor;
    }
}
