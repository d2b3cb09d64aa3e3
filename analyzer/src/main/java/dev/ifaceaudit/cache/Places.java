package dev.ifaceaudit.cache;

import dev.ifaceaudit.model.Reference;
import java.util.ArrayList;
import java.util.List;

/** Numbers symbols from 1. A map would leave several times the garbage, and be much of a first scan's cost. */
final class Places {
    static final int NEW = 0;

    private final List<Object> symbols = new ArrayList<>();

    /** An open-addressed table of places, at most half full. */
    private int[] slots = new int[1 << 8];

    /** The place of a symbol; or {@link #NEW}, and then it takes the next. */
    int take(Object symbol) {
        int slot = slotOf(symbol);
        if (slots[slot] != NEW) {
            return slots[slot];
        }
        symbols.add(symbol);
        slots[slot] = symbols.size();
        if (symbols.size() * 2 == slots.length) {
            slots = new int[slots.length * 4];
            for (int i = 0; i < symbols.size(); i++) {
                slots[slotOf(symbols.get(i))] = i + 1;
            }
        }
        return NEW;
    }

    private int slotOf(Object symbol) {
        int mask = slots.length - 1;
        int hash = symbol instanceof Reference reference ? reference.id() : symbol.hashCode();
        int slot = (hash * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(mask);
        while (slots[slot] != NEW && !isSame(symbols.get(slots[slot] - 1), symbol)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    /** A class's references to itself equal those that other classes have to it, yet are kept apart. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Object known, Object symbol) {
        return known == symbol || (known instanceof String text && text.equals(symbol));
    }
}
