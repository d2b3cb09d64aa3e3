package dev.ifaceaudit.cache;

import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Writes each symbol of a jar in full where it first occurs, and after that as its place among those of its kind. So a
 * {@link SymbolDecoder} interns it once for the jar, where a parser does for each class.
 */
final class SymbolEncoder {
    static final int NEW = 0;

    private final Encoder out;
    private final Map<Object, Integer> names = new HashMap<>();
    private final Map<Object, Integer> texts = new HashMap<>();
    private final Map<Object, Integer> descriptors = new HashMap<>();
    private final Map<Object, Integer> keys = new HashMap<>();

    /** By identity, since a class's references to itself are not those that other classes have to it. */
    private final Map<Object, Integer> references = new IdentityHashMap<>();

    SymbolEncoder(Encoder out) {
        this.out = out;
    }

    void name(String name) {
        if (isNew(names, name)) {
            out.string(name);
        }
    }

    /** A string that is seldom compared, such as a signature. */
    void text(String text) {
        if (isNew(texts, text)) {
            out.string(text);
        }
    }

    void descriptor(Descriptor descriptor) {
        if (isNew(descriptors, descriptor)) {
            out.string(descriptor.text());
        }
    }

    void key(MemberKey key) {
        if (isNew(keys, key)) {
            name(key.name());
            descriptor(key.descriptor());
        }
    }

    void reference(Reference reference) {
        if (isNew(references, reference)) {
            out.choice(reference.use());
            out.number(reference.traits());
            name(reference.owner());
            if (reference.use().hasMember()) {
                key(reference.member());
            } else if (reference.use().hasExpectedType()) {
                name(reference.expectedType());
            }
        }
    }

    private boolean isNew(Map<Object, Integer> written, Object symbol) {
        Integer place = written.get(symbol);
        if (place == null) {
            written.put(symbol, written.size() + 1);
        }
        out.number(place == null ? NEW : place);
        return place == null;
    }
}
