package dev.ifaceaudit.bytecode.symbols;

import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The distinct references of one class at a time, each under a number. Over half of all references name the class that
 * holds them, and few of those are met elsewhere, so they stay out of the shared table.
 */
public final class ClassReferences {
    private static final int FIRST_SIZE = 1 << 9;

    /** Threads take ids in runs, so that they seldom meet at the counter. */
    private static final int IDS_AT_ONCE = 64;

    private final Symbols symbols;
    private int nextId;
    private int idsLeft;
    private Reference[] references = new Reference[FIRST_SIZE / 2];
    private int[] hashes = new int[FIRST_SIZE / 2];

    /** An open-addressed table of numbers plus one, at most half full. */
    private int[] slots = new int[FIRST_SIZE];

    private int size;
    private String className = "";

    public ClassReferences(Symbols symbols) {
        this.symbols = symbols;
    }

    public void begin(String name) {
        className = name;
        size = 0;
        if (slots.length == FIRST_SIZE) {
            Arrays.fill(slots, 0);
        } else {
            slots = new int[FIRST_SIZE];
        }
    }

    public Reference get(int number) {
        return references[number];
    }

    /** Numbers count from 0, in order of first use. */
    public int numberOf(Use use, int traits, String owner, @Nullable String name, @Nullable String descriptor) {
        int hash = Reference.hash(use, traits, owner, name, descriptor);
        int mask = slots.length - 1;
        int slot = hash & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            int number = slots[slot] - 1;
            if (hashes[number] == hash && references[number].matches(use, traits, owner, name, descriptor)) {
                return number;
            }
        }
        references[size] = owner.equals(className)
                ? newReference(use, traits, owner, name, descriptor)
                : symbols.reference(hash, new InternTable.Query<>() {
                    @Override
                    public boolean matches(Reference known) {
                        return known.matches(use, traits, owner, name, descriptor);
                    }

                    @Override
                    public Reference create() {
                        return newReference(use, traits, owner, name, descriptor);
                    }
                });
        hashes[size] = hash;
        slots[slot] = ++size;
        if (size * 2 == slots.length) {
            grow();
        }
        return size - 1;
    }

    /** For a reader that knows by itself which references a class repeats. */
    public Reference of(Use use, int traits, String owner, @Nullable MemberKey member, @Nullable String expectedType) {
        Reference reference = newReference(use, traits, owner, member, expectedType);
        return owner.equals(className)
                ? reference
                : symbols.reference(reference.hashCode(), new InternTable.Value<>(reference));
    }

    /** A reference to a class has no name; a conversion has the expected type as its name, and no descriptor. */
    private Reference newReference(
            Use use, int traits, String owner, @Nullable String name, @Nullable String descriptor) {
        MemberKey member = name == null || descriptor == null ? null : symbols.key(name, descriptor);
        return newReference(use, traits, owner, member, member == null ? name : null);
    }

    private Reference newReference(
            Use use, int traits, String owner, @Nullable MemberKey member, @Nullable String expectedType) {
        if (member != null && member.descriptor().isMethod() != use.isCall()) {
            throw new IllegalArgumentException("malformed descriptor " + member.descriptor());
        }
        if (idsLeft == 0) {
            nextId = symbols.reserveIds(IDS_AT_ONCE);
            idsLeft = IDS_AT_ONCE;
        }
        idsLeft--;
        return new Reference(nextId++, use, traits, owner, member, expectedType);
    }

    private void grow() {
        slots = new int[slots.length * 4];
        if (references.length < slots.length / 2) {
            references = Arrays.copyOf(references, slots.length / 2);
            hashes = Arrays.copyOf(hashes, slots.length / 2);
        }
        for (int number = 0; number < size; number++) {
            int slot = hashes[number] & (slots.length - 1);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = number + 1;
        }
    }
}
