package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The names, keys and references of one reading, each stored once however many classes and threads meet it. */
public final class Symbols {
    private final InternTable<String> names = new InternTable<>();
    private final InternTable<MemberKey> keys = new InternTable<>();
    private final InternTable<Reference> references = new InternTable<>();
    private final Map<String, Descriptor> descriptors = new ConcurrentHashMap<>();
    private final AtomicInteger nextId = new AtomicInteger();
    private final UnaryOperator<String> interner = this::name;

    /** One more than the highest {@link Reference#id} so far. */
    public int referenceCount() {
        return nextId.get();
    }

    String name(String text) {
        return names.intern(text);
    }

    Descriptor descriptor(String text) {
        Descriptor known = descriptors.get(text);
        if (known == null) {
            known = new Descriptor(text, interner);
            descriptors.put(text, known);
        }
        return known;
    }

    MemberKey key(String name, String descriptor) {
        return keys.intern(new MemberKey(name, descriptor(descriptor)));
    }

    /** A reference to a class has no name; a conversion has the expected type as its name, and no descriptor. */
    Reference reference(Use use, int traits, String owner, @Nullable String name, @Nullable String descriptor) {
        int hash = Reference.hash(use, traits, owner, name, descriptor);
        Reference known;
        for (int attempt = 0; (known = references.candidate(hash, attempt)) != null; attempt++) {
            if (known.hashCode() == hash && known.matches(use, traits, owner, name, descriptor)) {
                return known;
            }
        }
        MemberKey member = name == null || descriptor == null ? null : key(name, descriptor);
        if (member != null && member.descriptor().isMethod() != use.isCall()) {
            throw new IllegalArgumentException("malformed descriptor " + descriptor);
        }
        return references.intern(
                new Reference(nextId.getAndIncrement(), use, traits, owner, member, member == null ? name : null));
    }
}
