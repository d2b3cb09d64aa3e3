package dev.ifaceaudit.build;

import dev.ifaceaudit.artifacts.Coordinates;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Why an artifact has the version that it has.
 *
 * @param of the artifact whose version the build states: this one, or else the nearest that brings it; or a BOM
 *     with version numbers of its own, which the project has its parent import at another version
 * @param line null where coordinates were given in place of a build
 * @param property the one that the line sets, if it sets one
 * @param bom the BOM or parent POM that manages {@code of}, whether or not it has the last word
 * @param range the range by which this artifact's version was chosen, if one was
 */
public record Decision(
        Kind kind,
        Coordinates of,
        @Nullable Line line,
        @Nullable String property,
        @Nullable Bom bom,
        @Nullable String range)
        implements Serializable {
    /** What the line is. */
    public enum Kind {
        /** The version of a direct dependency. */
        DECLARED,
        /** The project's own dependency management, or a property by which it steers its parent's. */
        PINNED,
        /** The version of the BOM. */
        MANAGED
    }

    /**
     * Someone else's list of versions that go together.
     *
     * @param version the one that it gives the artifact
     * @param property by which the project can have it give another; only a parent has one
     */
    public record Bom(
            Coordinates coordinates,
            String version,
            @Nullable String property) implements Serializable {
        /** Its artifact id, with the group where the id is as bare as {@code bom}. */
        public String name() {
            return coordinates.artifact().contains("-") ? coordinates.artifact() : coordinates.key();
        }

        /** Whether it is the BOM of the artifact's own family, which has the version of its members. */
        public boolean isOfFamily() {
            return coordinates.version().equals(version);
        }
    }

    /** Whether the project goes against its BOM here. */
    public boolean overrides() {
        return bom != null && kind != Kind.MANAGED && !bom.version.equals(of.version());
    }

    /** Whether the project itself names the version of this very artifact. */
    public boolean states(Coordinates artifact) {
        return kind != Kind.MANAGED && of.equals(artifact);
    }

    public Decision within(@Nullable String other) {
        return new Decision(kind, of, line, property, bom, other);
    }
}
