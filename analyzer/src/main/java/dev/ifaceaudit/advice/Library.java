package dev.ifaceaudit.advice;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.Family;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.input.Origin;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A jar that is not the user's, with what is known of how it got there.
 *
 * @param chain null unless Maven brought it
 */
record Library(Origin jar, @Nullable DependencyChain chain) {
    @Nullable
    Coordinates coordinates() {
        return jar.artifact().coordinates();
    }

    /** Null unless a line of a build decides its version. */
    @Nullable
    Decision decision() {
        Decision decision = chain == null ? null : chain.decision();
        return decision == null || decision.line() == null ? null : decision;
    }

    JarName name() {
        Coordinates known = coordinates();
        return known == null ? jar.artifact().jarName() : new JarName(known.artifact(), known.version());
    }

    /** Whether its version, or that of what brings it, goes against the project's BOM. */
    boolean overridesBom() {
        Decision decision = decision();
        return decision != null && decision.overrides();
    }

    /** Whether the project itself names its version. */
    boolean isStated() {
        Decision decision = decision();
        Coordinates known = coordinates();
        return decision != null && known != null && decision.states(known);
    }

    /** The BOM whose version of it the project goes along with. */
    @Nullable
    Coordinates bom() {
        Decision decision = decision();
        return decision == null || decision.bom() == null || decision.overrides()
                ? null
                : decision.bom().coordinates();
    }

    boolean isRelatedTo(Library other) {
        Coordinates one = coordinates();
        Coordinates two = other.coordinates();
        return (one != null && two != null) ? Family.related(one, two) : name().looksRelatedTo(other.name());
    }

    /** The other version that a library asks for, or else one of that library's family. */
    @Nullable
    String versionAskedBy(Library user) {
        Coordinates asker = user.coordinates();
        if (chain == null || asker == null) {
            return null;
        }
        return chain.overruled().stream()
                .filter(lost -> Optional.ofNullable(Coordinates.parse(lost.wantedBy()))
                        .filter(by -> Family.of(by).equals(Family.of(asker)))
                        .isPresent())
                .min(Comparator.comparing(lost -> !lost.wantedBy().equals(asker.toString())))
                .map(DependencyChain.Overruled::version)
                .orElse(null);
    }

    /** The highest that anything asks for, which is what another module was compiled against. */
    @Nullable
    String higherVersionAsked() {
        return higherVersionAsked(asker -> true);
    }

    /** Of the requests of some artifacts, which are told by their coordinates. */
    @Nullable
    String higherVersionAsked(Predicate<String> askers) {
        return Stream.ofNullable(chain)
                .flatMap(known -> known.overruled().stream())
                .filter(lost -> askers.test(lost.wantedBy()))
                .map(DependencyChain.Overruled::version)
                .filter(this::precedes)
                .max(JarName.VERSIONS)
                .orElse(null);
    }

    boolean precedes(@Nullable String version) {
        return version != null && name().precedes(new JarName("", version));
    }
}
