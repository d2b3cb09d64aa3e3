package dev.ifaceaudit.agent;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A small number for each of the objects last seen. It keeps none alive, calls none, and may forget any. */
final class Memo {
    private final @Nullable Entry[] entries = new Entry[1024];

    static final class Entry extends WeakReference<Object> {
        long value;

        Entry(Object object) {
            super(object);
        }
    }

    /** The object's number, or 0. */
    long get(Object object) {
        Entry entry = entries[slot(object)];
        return entry != null && entry.refersTo(object) ? entry.value : 0;
    }

    void put(Object object, long value) {
        int slot = slot(object);
        Entry entry = entries[slot];
        if (entry != null && entry.refersTo(object)) {
            entry.value = value;
        } else if (value != 0) {
            entry = new Entry(object);
            entry.value = value;
            entries[slot] = entry;
        }
    }

    private int slot(Object object) {
        return System.identityHashCode(object) & (entries.length - 1);
    }
}
