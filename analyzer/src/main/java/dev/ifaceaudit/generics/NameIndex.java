package dev.ifaceaudit.generics;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MethodInfo;
import java.util.Arrays;
import java.util.List;

/** The methods of a class that others can override, by their name in any letter case. */
final class NameIndex {
    private static final int INDEX_BITS = 0xFFFF;

    private final LinkedClass type;

    /** Sorted; each is some bits of a name's hash above the index of its method. */
    private final int[] entries;

    /** A bit for the top of each hash. Most supertypes lack most names. */
    private final long filter;

    NameIndex(LinkedClass type) {
        this.type = type;
        int[] found = new int[type.info().methods().size()];
        int size = 0;
        long bits = 0;
        for (int i = 0; i < found.length; i++) {
            MethodInfo method = type.info().methods().get(i);
            if (Overriding.canOverride(method)) {
                int hash = hash(method.name());
                found[size++] = hash | i;
                bits |= bitOf(hash);
            }
        }
        this.filter = bits;
        this.entries = Arrays.copyOf(found, size);
        Arrays.sort(entries);
    }

    static int hash(String name) {
        int hash = 0;
        for (int i = 0, length = name.length(); i < length; i++) {
            char letter = name.charAt(i);
            // One bit tells the cases of an ASCII letter apart.
            hash = hash * 31 + ((letter <= Byte.MAX_VALUE ? letter : Character.toLowerCase(letter)) | 0x20);
        }
        return (hash * 0x9E3779B1) & ~INDEX_BITS;
    }

    boolean mayHave(int hash) {
        return (filter & bitOf(hash)) != 0;
    }

    private static long bitOf(int hash) {
        return 1L << (hash >>> 26);
    }

    /** Adds the methods of a name, given with its {@link #hash}, in declaration order. */
    void collect(String name, int hash, List<Member> found) {
        int at = Arrays.binarySearch(entries, hash);
        for (at = at < 0 ? -at - 1 : at; at < entries.length && (entries[at] & ~INDEX_BITS) == hash; at++) {
            MethodInfo method = type.info().methods().get(entries[at] & INDEX_BITS);
            if (method.name().equalsIgnoreCase(name)) {
                found.add(new Member(type, method));
            }
        }
    }
}
