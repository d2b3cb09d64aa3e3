package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import org.jspecify.annotations.Nullable;

/**
 * A change as it shows on one type. Subtypes show it again; {@link Causes} makes one change of them all.
 *
 * @param type of the old release, unless it is new
 * @param origin the class whose own declarations changed, if that is known
 * @param related the internal name of the type or package that the change is about
 * @param text the rest of a sentence that starts with the subject
 */
record Observation(
        ChangeKind kind,
        LinkedClass type,
        @Nullable MemberKey member,
        @Nullable LinkedClass origin,
        @Nullable String related,
        Harm harm,
        String text) {

    /** A change to a type as a whole. */
    static Observation ofType(ChangeKind kind, LinkedClass type, LinkedClass origin, Harm harm, String text) {
        return new Observation(kind, type, null, origin, null, harm, text);
    }

    Observation withText(String value) {
        return new Observation(kind, type, member, origin, related, harm, value);
    }

    /** Its harm, for a change that has another subject. */
    Harm harmThroughItsMember() {
        return member == null ? harm : harm.through(type.name(), member);
    }

    Observation withHarm(Harm value) {
        return new Observation(kind, type, member, origin, related, value, text);
    }

    /** The same, where the sources in one language still compile. */
    Observation sparing(Language language) {
        return withHarm(harm.sparing(language));
    }

    Observation withOrigin(LinkedClass value) {
        return new Observation(kind, type, member, value, related, harm, text);
    }

    /** Null unless it is about a method that implementers must now write. */
    @Nullable
    MemberKey owedMethod() {
        return kind == ChangeKind.ABSTRACT_METHOD_ADDED || kind == ChangeKind.METHOD_NOW_ABSTRACT ? member : null;
    }
}
