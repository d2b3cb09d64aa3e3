package dev.ifaceaudit.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gradle.api.Project;
import org.gradle.api.file.RegularFileProperty;

/** Where a project's settings lie. */
final class BuildFolders {
    private final File root;
    private final boolean alone;

    /** From the project's up to the root's. */
    private final List<File> folders = new ArrayList<>();

    BuildFolders(Project project) {
        root = project.getRootDir();
        alone = project.getRootProject().getChildProjects().isEmpty();
        for (File at = project.getProjectDir(); at != null && at.toPath().startsWith(root.toPath()); ) {
            folders.add(at);
            at = at.getParentFile();
        }
        if (folders.isEmpty()) {
            folders.addAll(List.of(project.getProjectDir(), root));
        }
    }

    File root() {
        return root;
    }

    boolean isAlone() {
        return alone;
    }

    Optional<File> namedOrNearest(RegularFileProperty named, String name) {
        return Optional.ofNullable(named.getAsFile().getOrNull())
                .or(() -> folders.stream()
                        .map(folder -> new File(folder, name))
                        .filter(File::exists)
                        .findFirst());
    }

    /** Whether other projects of the build may read a file of settings too. */
    boolean isShared(File file) {
        return !alone && (folders.size() == 1 || !folders.get(0).equals(file.getParentFile()));
    }

    String fromRoot(File file) {
        return root.toURI().relativize(file.toURI()).getPath();
    }
}
