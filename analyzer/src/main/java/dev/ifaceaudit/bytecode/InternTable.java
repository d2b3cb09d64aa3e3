package dev.ifaceaudit.bytecode;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A hash set that threads share so that equal values are one object. Looking up takes no lock. Values must be immutable:
 * a reader may see one that another thread has only just stored.
 *
 * <p>The hash table holds numbers, and the values lie in the order of their arrival. A table of pointers, written all
 * over, would have the collector scan the whole of it in every pause.
 */
final class InternTable<T> {
    private static final int MOST_STRIPES = 64;
    private static final int LEAST_CAPACITY = 256;

    private final Stripe[] stripes;

    /** Stands for a value that is made only if the table lacks it. */
    interface Query<T> {
        boolean matches(T known);

        T create();
    }

    private static final class Stripe {
        /** The position of a value plus one, under as many bits of its hash as fit; 0 is free, as a quarter always are. */
        volatile int[] slots;

        volatile @Nullable Object[] values;
        int size;

        Stripe(int capacity) {
            slots = new int[capacity / 3 * 4 + 4];
            values = new Object[capacity];
        }
    }

    InternTable(int expectedSize) {
        stripes = new Stripe[Math.min(MOST_STRIPES, Integer.highestOneBit(expectedSize / LEAST_CAPACITY + 1))];
        for (int i = 0; i < stripes.length; i++) {
            stripes[i] = new Stripe(Math.max(LEAST_CAPACITY, expectedSize / stripes.length));
        }
    }

    /** The stored value that a query stands for. The hash is that value's own. */
    T intern(int plainHash, Query<T> query) {
        int hash = mix(plainHash);
        Stripe stripe = stripes[hash & (stripes.length - 1)];
        T known = find(stripe, hash, query);
        if (known != null) {
            return known;
        }
        T created = query.create();
        synchronized (stripe) {
            known = find(stripe, hash, query);
            if (known == null) {
                append(stripe, hash, created);
            }
        }
        return known == null ? created : known;
    }

    @SuppressWarnings("unchecked")
    private @Nullable T find(Stripe stripe, int hash, Query<T> query) {
        int[] slots = stripe.slots;
        @Nullable Object[] values = stripe.values;
        int positions = positionMask(slots);
        int tag = tagOf(hash) & ~positions;
        for (int slot = home(slots, hash); slots[slot] != 0; slot = next(slots, slot)) {
            int entry = slots[slot];
            int position = (entry & positions) - 1;
            // Without the lock, a slot may be seen before its value.
            T value = (entry & ~positions) == tag && position >= 0 && position < values.length
                    ? (T) values[position]
                    : null;
            if (value != null && query.matches(value)) {
                return value;
            }
        }
        return null;
    }

    private static void append(Stripe stripe, int hash, Object value) {
        if (stripe.size == stripe.values.length) {
            int[] larger = new int[stripe.slots.length * 2];
            for (int position = 0; position < stripe.size; position++) {
                put(larger, mix(Objects.hashCode(stripe.values[position])), position);
            }
            stripe.values = Arrays.copyOf(stripe.values, stripe.size * 2);
            stripe.slots = larger;
        }
        stripe.values[stripe.size] = value;
        put(stripe.slots, hash, stripe.size++);
    }

    private static void put(int[] slots, int hash, int position) {
        int slot = home(slots, hash);
        while (slots[slot] != 0) {
            slot = next(slots, slot);
        }
        slots[slot] = (tagOf(hash) & ~positionMask(slots)) | (position + 1);
    }

    private static int positionMask(int[] slots) {
        return -1 >>> Integer.numberOfLeadingZeros(slots.length);
    }

    /** The high bits of a hash choose the slot and the low ones the stripe, so it is those between that tell values apart. */
    private static int tagOf(int hash) {
        return Integer.rotateLeft(hash, 13);
    }

    private static int home(int[] slots, int hash) {
        return (int) (((hash & 0xFFFFFFFFL) * slots.length) >>> Integer.SIZE);
    }

    private static int next(int[] slots, int slot) {
        return slot + 1 == slots.length ? 0 : slot + 1;
    }

    private static int mix(int hash) {
        int mixed = hash * 0x9E3779B1;
        return mixed ^ (mixed >>> 15);
    }
}
