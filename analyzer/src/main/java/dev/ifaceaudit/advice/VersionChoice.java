package dev.ifaceaudit.advice;

import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.input.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says which of two libraries that disagree should move, and to which version. The fault alone cannot tell: a method is
 * missing both before it is added and after it is removed.
 */
final class VersionChoice {
    private VersionChoice() {}

    /** {@code builtAgainst} is the release of {@code used} that the POM of {@code user} asks for, if it tells. */
    static String between(Origin user, Origin used, @Nullable JarName builtAgainst) {
        return builtAgainst != null ? byPom(user, used, builtAgainst) : byNames(user, used);
    }

    private static String byPom(Origin user, Origin used, JarName wanted) {
        JarName present = JarName.among(List.of(wanted.artifactId()), used.name());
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
        JarName first = user.artifact().jarName();
        JarName second = used.artifact().jarName();
        String declared = "the version of " + artifactOf(used) + " that " + user.nameBeside(used) + " depends on";

        if (first.isAnotherVersionOf(second)) {
            return "Keep only one of " + user + " and " + used + ": they are two versions of one library.";
        }
        JarName older = first.precedes(second) ? first : second;
        JarName newer = first.precedes(second) ? second : first;
        if (older.precedes(newer) && older.looksRelatedTo(newer)) {
            return "Upgrade " + older.artifactId() + " to " + newer.version() + " if it is released together with "
                    + newer.artifactId() + "; else use " + declared + ".";
        }
        return "Use " + declared + ", or a version of " + artifactOf(user) + " that is made for "
                + used.nameBeside(user) + ".";
    }

    private static String artifactOf(Origin jar) {
        return jar.artifact().jarName().artifactId();
    }
}
