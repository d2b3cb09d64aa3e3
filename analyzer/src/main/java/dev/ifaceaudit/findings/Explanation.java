package dev.ifaceaudit.findings;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.wording.Phrase;
import dev.ifaceaudit.wording.Terms;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a person needs, beyond the message, to act on a finding.
 *
 * @param conflictsWith the jar (or JDK) that the subject's jar disagrees with. It is not always the target's: a missing
 *     class has none, and a missing method may have been inherited from another jar
 * @param advice what to do, and the facts that bear on it; a sentence an item, the same for findings of one cause
 * @param inLibrary whether the subject is a library's, which its jar does not tell: an uber-jar holds both kinds
 * @param chain how the program gets to a fault in a library, from the entry point on; a step an item. It is not
 *     copied, since chains share their starts
 * @param dependencyChains how the jars that it is about arrived, where Maven brought them
 * @param modules those of a project in which it was found
 * @param certain whether the fault lies on every path from a {@code main} method
 * @param cause the dependency to blame, if there is one
 * @param sighting how the agent met it; null for what was found in bytecode
 */
public record Explanation(
        @Nullable Artifact conflictsWith,
        List<Phrase> advice,
        boolean inLibrary,
        List<String> chain,
        @Nullable Lowering lowered,
        Clause clause,
        List<DependencyChain> dependencyChains,
        List<String> modules,
        boolean certain,
        @Nullable Cause cause,
        @Nullable Sighting sighting) {

    /** Why a finding is below its rule's default severity. The reports of 0.1.0 have no id. */
    public record Lowering(@Nullable String id, String reason) {}

    /** The declared contract or boundary, and the line of the configuration in a form that layout does not change. */
    public record Clause(
            @Nullable String contract, @Nullable String line) {
        public static final Clause NONE = new Clause(null, null);
    }

    /** One occasion of a breach. It may differ from run to run, so it is no part of a finding's identity. */
    public record Sighting(
            @Nullable String values, @Nullable String test) {}

    public Explanation {
        advice = List.copyOf(advice);
        dependencyChains = List.copyOf(dependencyChains);
        modules = List.copyOf(modules);
    }

    /** One that names no module, and is not certain. */
    public Explanation(
            @Nullable Artifact conflictsWith,
            List<Phrase> advice,
            boolean inLibrary,
            List<String> chain,
            @Nullable Lowering lowered,
            Clause clause,
            List<DependencyChain> dependencyChains) {
        this(conflictsWith, advice, inLibrary, chain, lowered, clause, dependencyChains, List.of(), false, null, null);
    }

    public static Explanation of(@Nullable Artifact conflictsWith, List<Phrase> advice, boolean inLibrary) {
        return new Explanation(conflictsWith, advice, inLibrary, List.of(), null, Clause.NONE, List.of());
    }

    /** For own code, where no two jars disagree. */
    public static Explanation of(String advice, Clause clause) {
        return new Explanation(null, List.of(Phrase.of(advice)), false, List.of(), null, clause, List.of());
    }

    public List<String> adviceIn(Terms terms) {
        return advice.stream().map(phrase -> phrase.in(terms)).toList();
    }

    public Explanation withAdviceFirst(List<Phrase> first) {
        return changed(copy ->
                copy.advice = Stream.concat(first.stream(), advice.stream()).toList());
    }

    public Explanation inModules(List<String> names) {
        return changed(copy -> copy.modules = names);
    }

    public Explanation withCertain(boolean value) {
        return changed(copy -> copy.certain = value);
    }

    public Explanation withCause(@Nullable Cause value) {
        return changed(copy -> copy.cause = value);
    }

    public Explanation withSighting(@Nullable Sighting value) {
        return changed(copy -> copy.sighting = value);
    }

    Explanation with(List<DependencyChain> chains) {
        return changed(copy -> copy.dependencyChains = chains);
    }

    private Explanation changed(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Explanation(
                conflictsWith,
                copy.advice,
                inLibrary,
                chain,
                lowered,
                clause,
                copy.dependencyChains,
                copy.modules,
                copy.certain,
                copy.cause,
                copy.sighting);
    }

    /** The parts that may be replaced. */
    private final class Copy {
        List<Phrase> advice = advice();
        List<DependencyChain> dependencyChains = dependencyChains();
        List<String> modules = modules();
        boolean certain = certain();

        @Nullable
        Cause cause = cause();

        @Nullable
        Sighting sighting = sighting();
    }
}
