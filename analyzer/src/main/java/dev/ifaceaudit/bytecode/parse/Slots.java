package dev.ifaceaudit.bytecode.parse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The operand stack or the local variables, as the type in each slot; null where it is not a reference of known type. */
final class Slots {
    /** How many slots are followed across a jump. A method may have 65,535, and thousands of jumps. */
    static final int MOST_KEPT = 512;

    private static final @Nullable String[] NONE = {};

    private @Nullable String[] types = new String[32];
    private int size;

    int size() {
        return size;
    }

    @Nullable
    String get(int slot) {
        return slot < size ? types[slot] : null;
    }

    void set(int slot, @Nullable String type) {
        if (slot >= MOST_KEPT) {
            return;
        }
        while (size <= slot) {
            push(null);
        }
        types[slot] = type;
    }

    void push(@Nullable String type) {
        if (size == types.length) {
            types = Arrays.copyOf(types, size * 2);
        }
        types[size++] = type;
    }

    /** Code that underflows is the verifier's business; here it only loses information. */
    @Nullable
    String pop() {
        return size == 0 ? null : types[--size];
    }

    void drop(int count) {
        size = Math.max(0, size - count);
    }

    /** Grows by one slot that keeps what it last held. */
    void pushUnchanged() {
        push(size < types.length ? types[size] : null);
    }

    /** Copies the top {@code count} slots to below the {@code under} slots beneath them. */
    void duplicate(int count, int under) {
        int start = size - count - under;
        for (int i = 0; i < count; i++) {
            push(null);
        }
        if (start >= 0) {
            System.arraycopy(types, start, types, start + count, count + under);
            System.arraycopy(types, size - count, types, start, count);
        }
    }

    @Nullable
    String[] snapshot() {
        return size == 0 ? NONE : Arrays.copyOf(types, Math.min(size, MOST_KEPT));
    }

    void restore(@Nullable String[] snapshot) {
        size = 0;
        for (String type : snapshot) {
            push(type);
        }
    }
}
