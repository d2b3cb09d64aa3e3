package dev.ifaceaudit.repair;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Exclusion;
import java.util.function.Predicate;

/** What the search wants of a build. Which lines that takes is the build's matter. Artifacts are at their present versions. */
public sealed interface Move {
    /** Its family goes along. */
    record SetVersion(Coordinates artifact, String version) implements Move {}

    /** The same in these modules alone, on no line that they share with others, and without the members that are kept. */
    record SetVersionHere(Coordinates artifact, String version, Predicate<String> kept) implements Move {}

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
