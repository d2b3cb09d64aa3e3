package dev.ifaceaudit.model;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The fields or the methods of a class, in declaration order and by key. */
public final class Members<M extends MemberInfo> extends AbstractList<M> implements RandomAccess {
    private final List<M> members;

    /** An open-addressed table of positions plus one. A class has at most 65,535 members of a kind. */
    private final char[] table;

    /**
     * Indexes the members.
     *
     * @throws IllegalArgumentException if two have the same key, which the JVM refuses
     */
    public Members(List<M> declared) {
        this.members = List.copyOf(declared);
        this.table = new char[Integer.highestOneBit(members.size() * 3 + 1)];
        for (int i = 0; i < members.size(); i++) {
            MemberKey key = members.get(i).key();
            int slot = slotOf(key);
            if (table[slot] != 0) {
                throw new IllegalArgumentException("it declares " + key.name() + " twice");
            }
            table[slot] = (char) (i + 1);
        }
    }

    public @Nullable M find(MemberKey key) {
        int position = table[slotOf(key)];
        return position == 0 ? null : members.get(position - 1);
    }

    private int slotOf(MemberKey key) {
        int mask = table.length - 1;
        int slot = ((key.hashCode() * 0x9E3779B1) >>> 14) & mask;
        while (table[slot] != 0 && !members.get(table[slot] - 1).key().equals(key)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    @Override
    public M get(int index) {
        return members.get(index);
    }

    @Override
    public int size() {
        return members.size();
    }
}
