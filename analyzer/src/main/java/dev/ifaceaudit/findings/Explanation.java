package dev.ifaceaudit.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a person needs, beyond the message, to act on a finding.
 *
 * @param conflictsWith the jar (or JDK) that the subject's jar disagrees with. It is not always the target's origin: a
 *     missing class has none, and a missing method may have been inherited from another jar
 * @param advice what to do, and the facts that bear on it; a sentence an item, the same for findings of one cause
 * @param chain how the program gets to a fault in a library, from the entry point on; a step an item
 * @param lowered why the finding is below its rule's default severity
 * @param loweredBy the id of that excuse
 * @param inLibrary whether the subject is a library's, which its origin does not tell: an uber-jar holds both kinds, and
 *     every Maven module has a "classes"
 * @param dependencyChains how the jars that it is about arrived, where Maven coordinates brought them
 */
public record Explanation(
        @Nullable String conflictsWith,
        List<String> advice,
        List<String> chain,
        @Nullable String lowered,
        @Nullable String loweredBy,
        boolean inLibrary,
        List<DependencyChain> dependencyChains,
        Folders folders) {

    public Explanation(
            @Nullable String conflictsWith,
            List<String> advice,
            List<String> chain,
            @Nullable String lowered,
            List<DependencyChain> dependencyChains) {
        this(conflictsWith, advice, chain, lowered, null, false, dependencyChains, Folders.NONE);
    }

    public Explanation(
            @Nullable String conflictsWith, List<String> advice, List<String> chain, @Nullable String lowered) {
        this(conflictsWith, advice, chain, lowered, List.of());
    }

    public Explanation {
        advice = List.copyOf(advice);
        chain = List.copyOf(chain);
        dependencyChains = List.copyOf(dependencyChains);
    }

    public Explanation inLibrary(boolean value) {
        return new Explanation(conflictsWith, advice, chain, lowered, loweredBy, value, dependencyChains, folders);
    }

    Explanation with(List<DependencyChain> chains) {
        return new Explanation(conflictsWith, advice, chain, lowered, loweredBy, inLibrary, chains, folders);
    }

    Explanation with(Folders names) {
        return new Explanation(conflictsWith, advice, chain, lowered, loweredBy, inLibrary, dependencyChains, names);
    }
}
