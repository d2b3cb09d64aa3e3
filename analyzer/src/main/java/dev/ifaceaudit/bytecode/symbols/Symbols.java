package dev.ifaceaudit.bytecode.symbols;

import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;

/** The names, keys and references of parsed classes, each stored once however many programs and threads meet it. */
public final class Symbols {
    /** How many of each kind a class of a typical class path adds. Tables that start at their size leave no garbage. */
    private static final int NAMES = 13;

    private static final int DESCRIPTORS = 4;
    private static final int KEYS = 7;
    private static final int REFERENCES = 7;

    private final InternTable<String> asciiNames;
    private final Map<String, String> otherNames = new ConcurrentHashMap<>();
    private final InternTable<Descriptor> descriptors;
    private final InternTable<MemberKey> keys;
    private final InternTable<Reference> references;
    private final AtomicInteger nextId = new AtomicInteger();
    private final UnaryOperator<String> interner = this::name;

    /** For a few classes. */
    public Symbols() {
        this(0);
    }

    public Symbols(int classes) {
        asciiNames = new InternTable<>(classes * NAMES);
        descriptors = new InternTable<>(classes * DESCRIPTORS);
        keys = new InternTable<>(classes * KEYS);
        references = new InternTable<>(classes * REFERENCES);
    }

    /** Above every {@link Reference#id} so far. */
    public int referenceCount() {
        return nextId.get();
    }

    /** The stored name that equals this one, which is this one if there was none. */
    public String name(String text) {
        InternTable.Query<String> query = new InternTable.Value<>(text);
        String known = asciiNames.find(text.hashCode(), query);
        if (known != null) {
            return known;
        }
        // An AsciiName compares only the low byte of each character.
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > Byte.MAX_VALUE) {
                return otherNames.computeIfAbsent(text, same -> same);
            }
        }
        return asciiNames.intern(text.hashCode(), query);
    }

    /** The hash is that of the string, which has only ASCII characters. */
    String asciiName(int hash, InternTable.Query<String> query) {
        return asciiNames.intern(hash, query);
    }

    public Descriptor descriptor(String text) {
        return descriptors.intern(text.hashCode(), new InternTable.Query<>() {
            @Override
            public boolean matches(Descriptor known) {
                return known.text().equals(text);
            }

            @Override
            public Descriptor create() {
                return new Descriptor(text, interner);
            }
        });
    }

    public MemberKey key(String name, String descriptor) {
        return keys.intern(MemberKey.hash(name, descriptor), new InternTable.Query<>() {
            @Override
            public boolean matches(MemberKey known) {
                return known.name().equals(name) && known.descriptor().text().equals(descriptor);
            }

            @Override
            public MemberKey create() {
                return new MemberKey(name, descriptor(descriptor));
            }
        });
    }

    public MemberKey key(String name, Descriptor descriptor) {
        MemberKey key = new MemberKey(name, descriptor);
        return keys.intern(key.hashCode(), new InternTable.Value<>(key));
    }

    Reference reference(int hash, InternTable.Query<Reference> query) {
        return references.intern(hash, query);
    }

    /** The first of as many unused ids. */
    int reserveIds(int count) {
        return nextId.getAndAdd(count);
    }
}
