package dev.ifaceaudit.advice;

import dev.ifaceaudit.findings.JarNames;
import dev.ifaceaudit.input.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Says which of two libraries that disagree should move, and to which version. The fault alone cannot tell: a method is
 * missing both before it is added and after it is removed.
 */
final class VersionChoice {
    private VersionChoice() {}

    /** {@code builtAgainst} is the release of {@code used} that the POM of {@code user} asks for, if it tells. */
    static String between(Origin user, Origin used, @Nullable ArtifactVersion builtAgainst) {
        return builtAgainst != null ? byPom(user, used, builtAgainst) : byNames(user, used);
    }

    private static String byPom(Origin user, Origin used, ArtifactVersion wanted) {
        ArtifactVersion present = ArtifactVersion.of(used, wanted.artifact());
        if (present != null && present.precedes(wanted)) {
            return "Upgrade " + used + " to " + wanted.version() + ".";
        }
        if (present != null && wanted.precedes(present)) {
            return "Upgrade " + user + " to a version made for " + present + ", or go back to " + wanted + ".";
        }
        return "Use " + wanted + " in place of " + used + ", or a version of " + artifactOf(user)
                + " that is made for that jar.";
    }

    private static String byNames(Origin user, Origin used) {
        ArtifactVersion first = ArtifactVersion.of(user);
        ArtifactVersion second = ArtifactVersion.of(used);
        String declared = "the version of " + artifactOf(used) + " that " + user.nameBeside(used) + " depends on";
        if (first != null && second != null) {
            if (first.isAnotherVersionOf(second)) {
                return "Keep only one of " + user + " and " + used + ": they are two versions of one library.";
            }
            ArtifactVersion older = first.precedes(second) ? first : second;
            ArtifactVersion newer = first.precedes(second) ? second : first;
            if (older.precedes(newer) && older.looksRelatedTo(newer)) {
                return "Upgrade " + older.artifact() + " to " + newer.version() + " if it is released together with "
                        + newer.artifact() + "; else use " + declared + ".";
            }
        }
        return "Use " + declared + ", or a version of " + artifactOf(user) + " that is made for "
                + used.nameBeside(user) + ".";
    }

    private static String artifactOf(Origin jar) {
        return JarNames.withoutVersion(jar.name());
    }
}
