package dev.ifaceaudit.repair;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.Family;
import dev.ifaceaudit.build.Exclusion;
import java.util.List;

/** What the search wants of a build. Which lines that takes is the build's matter. Artifacts are at their present versions. */
public sealed interface Move {
    /**
     * Its family goes along.
     *
     * @param here whether in these modules alone, on no line that they share with others
     * @param kept patterns for the members that stay, as in {@link Bounds}
     */
    record SetVersion(Coordinates artifact, String version, boolean here, List<String> kept) implements Move {
        public SetVersion(Coordinates artifact, String version) {
            this(artifact, version, false, List.of());
        }

        public boolean takesAlong(Coordinates member) {
            return Family.of(member).equals(Family.of(artifact))
                    && kept.stream().noneMatch(pattern -> Bounds.matches(pattern, member.key()));
        }

        SetVersion hereAlone(Bounds bounds) {
            return new SetVersion(artifact, version, true, bounds.kept());
        }
    }

    /** An imported BOM, or a parent. */
    record SetBom(Coordinates bom, String version) implements Move {}

    /** Leaves its version, and its family's, to the BOM or to the libraries that ask for it. */
    record Unpin(Coordinates artifact) implements Move {}

    record Add(Coordinates artifact) implements Move {}

    /** Takes it off the class path, whatever brings it. */
    record Remove(Coordinates artifact) implements Move {}

    record Replace(Coordinates artifact, Coordinates sibling) implements Move {}

    record Unexclude(Exclusion exclusion) implements Move {}
}
