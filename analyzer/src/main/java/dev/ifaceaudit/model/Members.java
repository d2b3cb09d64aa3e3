package dev.ifaceaudit.model;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The fields or the methods of a class, in declaration order and by key. */
public abstract sealed class Members<M extends MemberInfo> extends AbstractList<M> implements RandomAccess
        permits Fields, Methods {
    /** A class has at most 65,535 members of a kind. */
    private static final int POSITION = 0xFFFF;

    private static final int[] NO_SLOTS = {0};

    private final MemberKey[] keys;

    /** An open-addressed table: a position plus one, under hash bits that spare most misses a look at the key. */
    private final int[] slots;

    /**
     * Indexes the keys.
     *
     * @throws IllegalArgumentException if two are the same, which the JVM refuses
     */
    Members(MemberKey[] keys) {
        this.keys = keys;
        this.slots = keys.length == 0 ? NO_SLOTS : new int[Integer.highestOneBit(keys.length * 8 / 3)];
        for (int i = 0; i < keys.length; i++) {
            int slot = slotOf(keys[i]);
            if (slots[slot] != 0) {
                throw new IllegalArgumentException("it declares " + keys[i].name() + " twice");
            }
            slots[slot] = (keys[i].hashCode() << 16) | (i + 1);
        }
    }

    public final @Nullable M find(MemberKey key) {
        int position = slots[slotOf(key)] & POSITION;
        return position == 0 ? null : get(position - 1);
    }

    final MemberKey keyAt(int index) {
        return keys[index];
    }

    @Override
    public final int size() {
        return keys.length;
    }

    private int slotOf(MemberKey key) {
        int mask = slots.length - 1;
        int tag = key.hashCode() << 16;
        for (int slot = ((key.hashCode() * 0x9E3779B1) >>> 14) & mask; ; slot = (slot + 1) & mask) {
            int entry = slots[slot];
            if (entry == 0 || ((entry & ~POSITION) == tag && keys[(entry & POSITION) - 1].equals(key))) {
                return slot;
            }
        }
    }
}
