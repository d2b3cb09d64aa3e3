package dev.ifaceaudit.protocol;

import java.io.Serializable;

/** A change of the dependencies that Gradle is to try, in the projects that it is asked about. */
public sealed interface GradleOverride extends Serializable {
    /** Every declaration in the build's own projects of {@code GROUP:ARTIFACT} gets this version. */
    record Declare(String module, String version) implements GradleOverride {}
}
