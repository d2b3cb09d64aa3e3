package dev.ifaceaudit.bytecode.symbols;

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

    /** Replaced only when one grows. What each addition writes is kept apart, or other cores would lose it from their caches. */
    private final Stripe[] stripes;

    private final Filling[] fillings;

    /** Stands for a value that is made only if the table lacks it. */
    interface Query<T> {
        boolean matches(T known);

        T create();
    }

    /** A value that is made already. */
    record Value<T>(T value) implements Query<T> {
        @Override
        public boolean matches(T known) {
            return value.equals(known);
        }

        @Override
        public T create() {
            return value;
        }
    }

    private static final class Stripe {
        /** The position of a value plus one, under as many bits of its hash as fit; 0 is free, as a quarter always are. */
        final int[] slots;

        final @Nullable Object[] values;
        final int positionMask;

        Stripe(@Nullable Object[] values, int size) {
            this.values = values;
            slots = new int[values.length / 3 * 4 + 4];
            positionMask = -1 >>> Integer.numberOfLeadingZeros(slots.length);
            for (int position = 0; position < size; position++) {
                index(mix(Objects.hashCode(values[position])), position);
            }
        }

        void index(int hash, int position) {
            int slot = home(hash);
            while (slots[slot] != 0) {
                slot = slot + 1 == slots.length ? 0 : slot + 1;
            }
            slots[slot] = (tagOf(hash) & ~positionMask) | (position + 1);
        }

        int home(int hash) {
            return (int) (((hash & 0xFFFFFFFFL) * slots.length) >>> Integer.SIZE);
        }
    }

    /** How full a stripe is, and the lock for adding to it. */
    private static final class Filling {
        int size;
    }

    InternTable(int expectedSize) {
        stripes = new Stripe[Math.min(MOST_STRIPES, Integer.highestOneBit(expectedSize / LEAST_CAPACITY + 1))];
        fillings = new Filling[stripes.length];
        for (int i = 0; i < stripes.length; i++) {
            stripes[i] = new Stripe(new Object[Math.max(LEAST_CAPACITY, expectedSize / stripes.length)], 0);
        }
        Arrays.setAll(fillings, i -> new Filling());
    }

    /** The stored value that a query stands for. The hash is that value's own. */
    T intern(int plainHash, Query<T> query) {
        int hash = mix(plainHash);
        int index = hash & (stripes.length - 1);
        T known = find(stripes[index], hash, query);
        return known != null ? known : add(index, hash, query);
    }

    /** The same, but null if it is not stored yet. */
    @Nullable
    T find(int plainHash, Query<T> query) {
        int hash = mix(plainHash);
        return find(stripes[hash & (stripes.length - 1)], hash, query);
    }

    @SuppressWarnings("unchecked")
    private @Nullable T find(Stripe stripe, int hash, Query<T> query) {
        int[] slots = stripe.slots;
        int positions = stripe.positionMask;
        int tag = tagOf(hash) & ~positions;
        for (int slot = stripe.home(hash); ; slot = slot + 1 == slots.length ? 0 : slot + 1) {
            int entry = slots[slot];
            if (entry == 0) {
                return null;
            }
            // Without the lock, a slot may be seen before its value.
            T value = (entry & ~positions) == tag ? (T) stripe.values[(entry & positions) - 1] : null;
            if (value != null && query.matches(value)) {
                return value;
            }
        }
    }

    private T add(int index, int hash, Query<T> query) {
        T created = query.create();
        Filling filling = fillings[index];
        synchronized (filling) {
            Stripe stripe = stripes[index];
            T known = find(stripe, hash, query);
            if (known != null) {
                return known;
            }
            if (filling.size == stripe.values.length) {
                stripe = new Stripe(Arrays.copyOf(stripe.values, filling.size * 2), filling.size);
                stripes[index] = stripe;
            }
            stripe.values[filling.size] = created;
            stripe.index(hash, filling.size++);
            return created;
        }
    }

    /** The high bits of a hash choose the slot and the low ones the stripe, so it is those between that tell values apart. */
    private static int tagOf(int hash) {
        return (hash << 13) | (hash >>> 19);
    }

    private static int mix(int hash) {
        int mixed = hash * 0x9E3779B1;
        return mixed ^ (mixed >>> 15);
    }
}
