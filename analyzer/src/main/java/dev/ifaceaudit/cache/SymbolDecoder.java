package dev.ifaceaudit.cache;

import dev.ifaceaudit.bytecode.symbols.ClassReferences;
import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.List;

/** Reads what a {@link SymbolEncoder} wrote, into the symbols that parsed classes have too. */
final class SymbolDecoder {
    private static final Use[] USES = Use.values();

    private final Decoder in;
    private final Symbols symbols;
    private final ClassReferences ofClass;
    private final Table<String> names = new Table<>();
    private final Table<String> texts = new Table<>();
    private final Table<Descriptor> descriptors = new Table<>();
    private final Table<MemberKey> keys = new Table<>();
    private final Table<Reference> references = new Table<>();

    private static final class Table<T> {
        private final List<T> symbols = new ArrayList<>();

        T at(int place) {
            return symbols.get(place - 1);
        }

        T add(T symbol) {
            symbols.add(symbol);
            return symbol;
        }
    }

    SymbolDecoder(Decoder in, Symbols symbols) {
        this.in = in;
        this.symbols = symbols;
        this.ofClass = new ClassReferences(symbols);
    }

    /** The name of the class whose references follow. */
    String className() {
        String name = name();
        ofClass.begin(name);
        return name;
    }

    String name() {
        int place = in.number();
        return place == Places.NEW ? names.add(symbols.name(in.string())) : names.at(place);
    }

    String text() {
        int place = in.number();
        return place == Places.NEW ? texts.add(in.string()) : texts.at(place);
    }

    Descriptor descriptor() {
        int place = in.number();
        return place == Places.NEW ? descriptors.add(symbols.descriptor(in.string())) : descriptors.at(place);
    }

    MemberKey key() {
        int place = in.number();
        return place == Places.NEW ? keys.add(symbols.key(name(), descriptor())) : keys.at(place);
    }

    Reference reference() {
        int place = in.number();
        if (place != Places.NEW) {
            return references.at(place);
        }
        Use use = USES[in.number()];
        int traits = in.number();
        String owner = name();
        MemberKey member = use.hasMember() ? key() : null;
        return references.add(ofClass.of(use, traits, owner, member, use.hasExpectedType() ? name() : null));
    }
}
