package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.model.Language;
import java.util.Set;

/**
 * How far a type or member is API, where its flags would let all clients in.
 *
 * @param namedBy the languages whose sources can name it. A break of source hurts no others
 * @param linked whether the class files of clients can refer to it. If not, it is no API at all
 * @param modifier what restricts it, to follow "is now"
 */
record Exposure(Set<Language> namedBy, boolean linked, String modifier) {
    static final Exposure OPEN = new Exposure(Language.OF_CLIENTS, true, "public");

    static Exposure hidden(String modifier) {
        return new Exposure(Set.of(), false, modifier);
    }

    /** No source names it, but code that is inlined into clients does. */
    static Exposure linkedOnly(String modifier) {
        return new Exposure(Set.of(), true, modifier);
    }
}
