package dev.ifaceaudit.sources;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run knows about where its files are.
 *
 * @param workingFolder where the search for a repository starts. The other paths do not depend on it
 * @param inputs own code. The first one that a module built tells which repository is meant
 * @param libraries the class path, in its order
 * @param sourceRoots folders that the user named. They are searched first
 * @param configuration the configuration file, if there is one
 */
public record RunFiles(
        Path workingFolder,
        List<Path> inputs,
        List<Path> libraries,
        List<Path> sourceRoots,
        @Nullable Path configuration) {

    public RunFiles {
        inputs = List.copyOf(inputs);
        libraries = List.copyOf(libraries);
        sourceRoots = List.copyOf(sourceRoots);
    }

    /** Absolute and without links, but with the name by which findings know it. */
    static Path resolve(Path given) {
        Path path = given.toAbsolutePath().normalize();
        Path parent = path.getParent();
        return parent == null ? path : Disk.real(parent).resolve(path.getFileName());
    }
}
