package dev.ifaceaudit.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hash set that threads share so that equal values are one object. Looking up takes no lock and allocates nothing.
 * Values must be immutable: a reader may see one that another thread has only just stored.
 */
final class InternTable<T> {
    private static final int STRIPE_BITS = 6;

    private final List<Stripe> stripes = new ArrayList<>();

    private static final class Stripe {
        volatile @Nullable Object[] slots = new Object[16];
        int size;
    }

    InternTable() {
        for (int i = 0; i < 1 << STRIPE_BITS; i++) {
            stripes.add(new Stripe());
        }
    }

    /** The value at a position of the probe sequence of a hash; null where the sequence ends. */
    @SuppressWarnings("unchecked")
    @Nullable
    T candidate(int hash, int attempt) {
        int mixed = mix(hash);
        @Nullable Object[] slots = stripes.get(mixed >>> -STRIPE_BITS).slots;
        return attempt < slots.length ? (T) slots[(mixed + attempt) & (slots.length - 1)] : null;
    }

    /** The stored value that equals this one, which is this one if there was none. */
    @SuppressWarnings("unchecked")
    T intern(T value) {
        Stripe stripe = stripes.get(mix(value.hashCode()) >>> -STRIPE_BITS);
        @Nullable Object[] slots = stripe.slots;
        Object known = slots[slotOf(slots, value)];
        if (known != null && known.equals(value)) {
            return (T) known;
        }
        synchronized (stripe) {
            slots = stripe.slots;
            int slot = slotOf(slots, value);
            known = slots[slot];
            if (known != null) {
                return (T) known;
            }
            slots[slot] = value;
            if (++stripe.size * 2 > slots.length) {
                stripe.slots = grown(slots);
            }
            return value;
        }
    }

    private static @Nullable Object[] grown(@Nullable Object[] slots) {
        @Nullable Object[] larger = new Object[slots.length * 4];
        for (Object value : slots) {
            if (value != null) {
                larger[slotOf(larger, value)] = value;
            }
        }
        return larger;
    }

    private static int slotOf(@Nullable Object[] slots, Object value) {
        int hash = value.hashCode();
        int mask = slots.length - 1;
        for (int slot = mix(hash) & mask; ; slot = (slot + 1) & mask) {
            Object known = slots[slot];
            if (known == null || (known.hashCode() == hash && known.equals(value))) {
                return slot;
            }
        }
    }

    private static int mix(int hash) {
        int mixed = hash * 0x9E3779B1;
        return mixed ^ (mixed >>> 15);
    }
}
