package dev.ifaceaudit.sources;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run knows about where its files are.
 *
 * @param workingFolder where the search for a repository starts. The other paths do not depend on it
 * @param inputs own code. The first one that a module built tells which repository is meant
 * @param successors in a diff, the new release's input for each of the old one's
 * @param sourceRoots folders that the user named. They are searched first
 */
public record RunFiles(
        Path workingFolder,
        List<Path> inputs,
        Map<Path, Path> successors,
        List<Path> sourceRoots,
        @Nullable Path configuration) {
    public RunFiles {
        inputs = inputs.stream().map(RunFiles::absolute).toList();
    }

    /** What a release has dropped lies in the old jar, and belongs to the module of the new one. */
    Path successorOf(Path file) {
        for (Map.Entry<Path, Path> release : successors.entrySet()) {
            Path old = absolute(release.getKey());
            if (file.startsWith(old) && !inputs.contains(file)) {
                return absolute(release.getValue()).resolve(old.relativize(file));
            }
        }
        return file;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
