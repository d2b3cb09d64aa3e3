package dev.ifaceaudit.findings;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Exclusion;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a jar came to be on the class path, where it was resolved from Maven coordinates.
 *
 * @param path the coordinates from an input down to the jar's own
 * @param overruled the other versions of it that were asked for, and lost
 * @param managed what an input's own build would use in place of this jar, or of one that this jar needs
 * @param decision null in a stored report
 * @param exclusions what its POM requires, and the project keeps off the class path
 */
public record DependencyChain(
        Artifact artifact,
        List<String> path,
        List<Overruled> overruled,
        List<Managed> managed,
        @Nullable Decision decision,
        List<Exclusion> exclusions)
        implements Serializable {

    /** A version, and the coordinates of the artifact that asks for it. */
    public record Overruled(String version, String wantedBy) implements Serializable {}

    /** Coordinates at the version in an input's dependencyManagement, and those of that input. */
    public record Managed(String artifact, String managedBy) implements Serializable {}

    public DependencyChain {
        path = List.copyOf(path);
        overruled = List.copyOf(overruled);
        managed = List.copyOf(managed);
        exclusions = List.copyOf(exclusions);
    }

    public DependencyChain(Artifact artifact, List<String> path, List<Overruled> overruled, List<Managed> managed) {
        this(artifact, path, overruled, managed, null, List.of());
    }
}
