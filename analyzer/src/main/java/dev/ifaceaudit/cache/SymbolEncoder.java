package dev.ifaceaudit.cache;

import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;

/**
 * Writes each symbol of a jar in full where it first occurs, and after that as its place among those of its kind. So a
 * {@link SymbolDecoder} interns it once for the jar, where a parser does for each class.
 */
final class SymbolEncoder {
    private final Encoder out;
    private final Places names = new Places();
    private final Places texts = new Places();
    private final Places descriptors = new Places();
    private final Places keys = new Places();
    private final Places references = new Places();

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

    private boolean isNew(Places written, Object symbol) {
        int place = written.take(symbol);
        out.number(place);
        return place == Places.NEW;
    }
}
