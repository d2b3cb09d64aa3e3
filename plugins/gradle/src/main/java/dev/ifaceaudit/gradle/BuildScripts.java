package dev.ifaceaudit.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.initialization.IncludedBuild;

/** The files that may decide the dependencies of a project. Projects go by their ids in the graph. */
final class BuildScripts {
    private static final String[] CONVENTIONS = {
        "gradle/*.gradle", "gradle/*.gradle.kts", "buildSrc/src/main/**/*.gradle", "buildSrc/src/main/**/*.gradle.kts"
    };

    private final Map<String, List<File>> scripts = new TreeMap<>();

    private final List<File> catalogs = new ArrayList<>();

    /** Reads the project and those that it depends on. */
    BuildScripts(Project project, ResolvedComponentResult root) {
        Project top = project.getRootProject();
        List<File> shared = sharedScripts(top);
        for (ResolvedComponentResult component : GraphReader.below(root)) {
            if (component.getId() instanceof ProjectComponentIdentifier id) {
                Project other = top.findProject(id.getProjectPath());
                if (other != null && other.getBuildTreePath().equals(id.getBuildTreePath())) {
                    read(other, shared);
                }
            }
        }
        catalogs.addAll(matching(top, top.file("gradle"), "*.toml"));
        catalogs.addAll(matching(top, top.getProjectDir(), "gradle.properties"));
    }

    List<File> of(String project) {
        return scripts.getOrDefault(project, List.of());
    }

    List<File> catalogs() {
        return catalogs;
    }

    List<File> files() {
        return Stream.concat(scripts.values().stream().flatMap(List::stream), catalogs.stream())
                .distinct()
                .toList();
    }

    private void read(Project project, List<File> shared) {

        List<File> files = new ArrayList<>();
        for (Project at = project; at != null; at = at.getParent()) {
            files.add(at.getBuildFile());
        }
        files.addAll(shared);
        files.add(project.file("gradle.properties"));
        // Its own script is where a repair adds lines, even if there is none yet.
        files.removeIf(file -> !file.isFile() && !file.equals(project.getBuildFile()));
        scripts.put(project.getBuildTreePath(), files);
    }

    /** Gradle does not tell which scripts a project applies, so these are all in the usual places. */
    private static List<File> sharedScripts(Project top) {
        List<File> files = new ArrayList<>(matching(top, top.getProjectDir(), CONVENTIONS));
        for (IncludedBuild build : top.getGradle().getIncludedBuilds()) {
            for (String folder : List.of("", "*/")) {
                for (String name : List.of("src/main/groovy/**/*.gradle", "src/main/kotlin/**/*.gradle.kts")) {
                    files.addAll(matching(top, build.getProjectDir(), folder + name));
                }
            }
        }
        return files;
    }

    private static List<File> matching(Project project, File folder, String... patterns) {
        return project.fileTree(folder, tree -> tree.include(patterns)).getFiles().stream()
                .sorted()
                .toList();
    }
}
