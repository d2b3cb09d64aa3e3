package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whom a change hurts, and how.
 *
 * @param error what the first of those in {@code binary} meet; null if there are none
 * @param languages those in which the clients in {@code source} are written; empty if there are none
 * @param through as in {@link dev.ifaceaudit.findings.Change}
 */
record Harm(
        Set<Client> binary,
        Set<Client> source,
        @Nullable JvmError error,
        Set<Language> languages,
        Set<String> through) {
    static final Harm NONE = new Harm(Set.of(), Set.of(), null, Set.of(), Set.of());
    static final Set<Client> NOBODY = Set.of();
    static final Set<Client> CALLERS = Set.of(Client.CALLERS);
    static final Set<Client> IMPLEMENTERS = Set.of(Client.IMPLEMENTERS);

    static Set<Client> clients(boolean callers, boolean implementers) {
        return union(callers ? CALLERS : NOBODY, implementers ? IMPLEMENTERS : NOBODY);
    }

    static Harm toSource(Set<Client> clients) {
        return clients.isEmpty() ? NONE : new Harm(NOBODY, clients, null, Language.OF_CLIENTS, Set.of());
    }

    static Harm toBinary(Set<Client> clients, @Nullable JvmError error) {
        return clients.isEmpty() || error == null ? NONE : new Harm(clients, NOBODY, error, Set.of(), Set.of());
    }

    static Harm toBoth(Set<Client> clients, @Nullable JvmError error) {
        return toBinary(clients, error).and(toSource(clients));
    }

    Harm and(Harm other) {
        Set<Language> all = languages;
        if (!all.containsAll(other.languages)) {
            all = EnumSet.copyOf(other.languages);
            all.addAll(languages);
        }
        return new Harm(
                union(binary, other.binary),
                union(source, other.source),
                error != null ? error : other.error,
                all,
                with(other.through));
    }

    /** The same harm, where only sources in some languages can meet it. */
    Harm onlyIn(Set<Language> some) {
        if (some.containsAll(languages)) {
            return this;
        }
        Set<Language> left = EnumSet.copyOf(languages);
        left.retainAll(some);
        return new Harm(binary, left.isEmpty() ? NOBODY : source, error, left, through);
    }

    /** The same harm, where the sources in one language still compile. */
    Harm sparing(Language language) {
        return onlyIn(EnumSet.complementOf(EnumSet.of(language)));
    }

    /** The same harm, met at a member that is not the subject of its change. */
    Harm through(String className, MemberKey member) {
        return new Harm(binary, source, error, languages, with(Set.of(className + "." + member)));
    }

    Harm toSourceAlone() {
        return new Harm(NOBODY, source, null, languages, through);
    }

    Harm when(boolean condition) {
        return condition ? this : NONE;
    }

    /** The same harm where only subclasses can be the clients. */
    Harm toImplementersAlone() {
        return new Harm(
                clients(false, !binary.isEmpty()), clients(false, !source.isEmpty()), error, languages, through);
    }

    boolean isBreak() {
        return !binary.isEmpty() || !source.isEmpty();
    }

    Severity severity() {
        return !binary.isEmpty() ? Severity.ERROR : !source.isEmpty() ? Severity.WARNING : Severity.NOTE;
    }

    private Set<String> with(Set<String> more) {
        return more.isEmpty()
                ? through
                : Stream.concat(through.stream(), more.stream()).collect(Collectors.toSet());
    }

    private static Set<Client> union(Set<Client> first, Set<Client> second) {
        return first.containsAll(second)
                ? first
                : second.containsAll(first) ? second : Set.of(Client.CALLERS, Client.IMPLEMENTERS);
    }
}
