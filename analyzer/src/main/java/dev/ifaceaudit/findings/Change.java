package dev.ifaceaudit.findings;

import dev.ifaceaudit.model.Language;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One change to an API, as a client sees it.
 *
 * @param subject the type or member, by its name and descriptor in the old release; in the new one if it is new. Its
 *     origin, source and line are those of the new release, unless it is gone
 * @param severity an error for a binary break, a warning for a break of source alone, else a note
 * @param fingerprint rests on the kind and the subject's names alone
 * @param message one sentence in Java's notation that stands alone, without a full stop
 * @param binary those whose class files, compiled against the old release, can meet a LinkageError
 * @param source those whose sources can fail to compile
 * @param languages those in which such sources are written; empty if no source breaks
 * @param through the other members at which class files meet it, since a compiler made them of the same declaration, as
 *     {@code lib/Store.setSize(I)V}
 * @param jvmError the simple name of the error, only for a binary break
 * @param related the binary name of the supertype or subtype that the change is about, if it is about one
 * @param seenIn the binary names of all API types on which a client meets this one change, sorted: the subject's class,
 *     its subtypes that inherit the change, and for a type or package that is gone or new, the types within it
 */
public record Change(
        ChangeKind kind,
        Location subject,
        Severity severity,
        String fingerprint,
        String message,
        Set<Client> binary,
        Set<Client> source,
        Set<Language> languages,
        Set<String> through,
        @Nullable String jvmError,
        @Nullable String related,
        List<String> seenIn) {

    public Change {
        binary = Set.copyOf(binary);
        source = Set.copyOf(source);
        languages = Set.copyOf(languages);
        through = Set.copyOf(through);
        seenIn = List.copyOf(seenIn);
    }

    /** The ids of its languages, Java first. */
    public List<String> languageIds() {
        return languages.stream().sorted().map(Language::id).toList();
    }

    public boolean breaksBinary() {
        return !binary.isEmpty();
    }

    public boolean breaksSource() {
        return !source.isEmpty();
    }

    public boolean isBreak() {
        return breaksBinary() || breaksSource();
    }

    /** Those who are hurt in either way, callers first. */
    public List<Client> affects() {
        return Arrays.stream(Client.values())
                .filter(client -> binary.contains(client) || source.contains(client))
                .toList();
    }
}
