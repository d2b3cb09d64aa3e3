package dev.ifaceaudit.protocol;

import java.io.Serializable;

/**
 * A change of the dependencies that Gradle is to try, in the projects that it is asked about. Each has the effect of a
 * line in a build file. A module is {@code GROUP:ARTIFACT}; in a pattern, either part may be {@code *}.
 */
public sealed interface GradleOverride extends Serializable {
    /** The project's own dependencies and constraints that ask for one version ask for another, as strictly as before. */
    record Declare(String module, String from, String to) implements GradleOverride {}

    /** Every request for one version is for another. The declarations of other projects can be reached only so. */
    record Substitute(String module, String from, String to) implements GradleOverride {}

    /** One more constraint. */
    record Constrain(String module, String version, boolean strictly) implements GradleOverride {}

    /** A resolution rule that has the last word. */
    record Force(String pattern, String version) implements GradleOverride {}

    /** One more dependency, in Gradle's string notation. */
    record Add(String notation) implements GradleOverride {}

    /** Keeps a module out, whatever brings it. */
    record Exclude(String module) implements GradleOverride {}

    /** Drops the project's own exclusions that have this very pattern. */
    record Unexclude(String pattern) implements GradleOverride {}
}
