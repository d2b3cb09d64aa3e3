package dev.ifaceaudit.build;

import dev.ifaceaudit.artifacts.Coordinates;
import java.io.Serializable;

/**
 * What a library's POM requires, and the project has excluded from the class path.
 *
 * @param artifact at the version that the library asks for
 */
public record Exclusion(Coordinates artifact, Line line, Means means) implements Serializable {
    /** What the line is. */
    public enum Means {
        NAME,
        WILDCARD,
        /** The scope of a dependency of tests, which overrules that of the same artifact further down. */
        TEST_SCOPE
    }

    /** The edit that takes it back, as the start of a sentence. */
    public String undoing() {
        return switch (means) {
            case NAME -> "Remove the exclusion of " + artifact.key();
            case WILDCARD -> "Remove the wildcard exclusion that keeps out " + artifact.key();
            case TEST_SCOPE -> "Remove the scope test of " + artifact.key();
        };
    }
}
