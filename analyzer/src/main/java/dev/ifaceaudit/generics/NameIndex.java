package dev.ifaceaudit.generics;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MemberInfo;
import dev.ifaceaudit.model.MemberKey;
import java.util.Arrays;
import java.util.List;

/** The fields and methods that the source of a class declares, by their name in any letter case. */
final class NameIndex {
    /** A class has fewer than 2^16 fields, and as many methods (JVMS 4.11). */
    private static final int INDEX_BITS = 0x1FFFF;

    private final LinkedClass type;

    /** Sorted; each is some bits of a name's hash above the index of its member. */
    private final int[] entries;

    /** A bit for the top of each hash. Most supertypes lack most names. */
    private final long filter;

    NameIndex(LinkedClass type) {
        this.type = type;
        int[] found =
                new int[type.info().fields().size() + type.info().methods().size()];
        int size = 0;
        long bits = 0;
        for (int i = 0; i < found.length; i++) {
            MemberInfo member = memberAt(i);
            if (isInSource(member)) {
                int hash = hash(member.name());
                found[size++] = hash | i;
                bits |= bitOf(hash);
            }
        }
        this.filter = bits;
        this.entries = Arrays.copyOf(found, size);
        Arrays.sort(entries);
    }

    /** javac goes by the synthetic flag alone, and Kotlin leaves it off the bridges that are meant to be seen. */
    static boolean isInSource(MemberInfo member) {
        return !member.isSynthetic() && !member.name().equals(MemberKey.INITIALIZER);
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

    /** Adds the members of a name, given with its {@link #hash}, in declaration order. */
    void collect(String name, int hash, List<Member> found) {
        int at = Arrays.binarySearch(entries, hash);
        for (at = at < 0 ? -at - 1 : at; at < entries.length && (entries[at] & ~INDEX_BITS) == hash; at++) {
            MemberInfo member = memberAt(entries[at] & INDEX_BITS);
            if (member.name().equalsIgnoreCase(name)) {
                found.add(new Member(type, member));
            }
        }
    }

    private MemberInfo memberAt(int index) {
        int fields = type.info().fields().size();
        return index < fields
                ? type.info().fields().get(index)
                : type.info().methods().get(index - fields);
    }
}
