package dev.ifaceaudit.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Where a module's settings and reports lie. */
record BuildFolders(MavenSession session, MavenProject project) {
    private static final String BASELINE = "iface-audit-baseline.json";

    /** The topmost folder with a module or a parent of this build, so that a run inside a module has the same. */
    File root() {
        Path start =
                Path.of(session.getExecutionRootDirectory()).toAbsolutePath().normalize();
        return session.getAllProjects().stream()
                .flatMap(module ->
                        Stream.iterate(module, pom -> pom != null && pom.getBasedir() != null, MavenProject::getParent))
                .map(BuildFolders::folderOf)
                .filter(start::startsWith)
                .min(Comparator.comparingInt(Path::getNameCount))
                .orElse(start)
                .toFile();
    }

    /** From the module's folder up to the root. A module may also lie beside the root. */
    Optional<File> nearest(String name) {
        Path root = root().toPath();
        Path own = folderOf(project);
        Stream<Path> above =
                Stream.iterate(own, Objects::nonNull, Path::getParent).takeWhile(it -> it.startsWith(root));
        return Stream.concat(Stream.concat(Stream.of(own), above), Stream.of(root))
                .map(folder -> folder.resolve(name))
                .filter(Files::exists)
                .map(Path::toFile)
                .findFirst();
    }

    /** Null if none is named, none is there, and none is to be written. */
    @Nullable
    File baseline(@Nullable File named, boolean toWrite) {
        return named != null ? named : nearest(BASELINE).orElse(toWrite ? new File(root(), BASELINE) : null);
    }

    /** Whether other modules of the build may read a file of settings too. */
    boolean isShared(File file) {
        Path own = folderOf(project);
        boolean hasOthers =
                session.getAllProjects().size() > 1 || !root().toPath().equals(own);
        return hasOthers
                && !(file.toPath().normalize().startsWith(own)
                        && project.getModules().isEmpty());
    }

    File reports() {
        return new File(project.getBuild().getDirectory(), "iface-audit");
    }

    File agent() {
        return new File(reports(), "agent");
    }

    private static Path folderOf(MavenProject module) {
        return module.getBasedir().toPath().toAbsolutePath().normalize();
    }
}
