package dev.ifaceaudit.repair;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.scan.Project;
import java.util.List;
import java.util.Optional;

/** All that the search knows of a build: the user's, or that with some edits which exist in memory alone. */
public interface Build {
    /**
     * Its modules with their class paths, which may have to be downloaded.
     *
     * @throws InputException if an artifact cannot be had
     */
    Project project();

    /** The modules that the user did not ask about, as far as they are compiled. An edit may reach them too. */
    Project neighbours();

    /** What was done to the user's build, in order. */
    List<Edit> edits();

    /** What those edits do to its files; nothing if it has none, as with coordinates. */
    List<FileChange> changes();

    /**
     * The build after a move in the modules of these names. Empty if it cannot be written down there.
     *
     * @throws InputException if the build that results cannot be resolved
     */
    Optional<Build> with(Move move, List<String> modules);

    /** The versions of an artifact that can be had, in any order. */
    List<String> releasesOf(Coordinates artifact);
}
