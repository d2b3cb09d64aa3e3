package dev.ifaceaudit.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ExcludeRule;
import org.gradle.api.artifacts.ModuleDependency;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.initialization.IncludedBuild;

/** What the scripts of a build declare, and a resolved graph does not tell. Projects go by their ids in the graph. */
final class BuildScripts {
    private static final String[] CONVENTIONS = {
        "gradle/*.gradle", "gradle/*.gradle.kts", "buildSrc/src/main/**/*.gradle", "buildSrc/src/main/**/*.gradle.kts"
    };

    private final Map<String, List<File>> scripts = new TreeMap<>();
    private final Map<String, List<String>> excludes = new TreeMap<>();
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

    /** What is kept out below a project's dependency, on {@code GROUP:ARTIFACT} or on a project's name. */
    List<String> excludes(String project, String module) {
        return Stream.of(project, project + " " + module)
                .flatMap(key -> excludes.getOrDefault(key, List.of()).stream())
                .distinct()
                .toList();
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
        String id = project.getBuildTreePath();
        List<File> files = new ArrayList<>();
        for (Project at = project; at != null; at = at.getParent()) {
            files.add(at.getBuildFile());
        }
        files.addAll(shared);
        files.add(project.file("gradle.properties"));
        // Its own script is where a repair adds lines, even if there is none yet.
        files.removeIf(file -> !file.isFile() && !file.equals(project.getBuildFile()));
        scripts.put(id, files);

        for (String name : List.of("runtimeClasspath", "compileOnly")) {
            Configuration path = project.getConfigurations().findByName(name);
            if (path == null) {
                continue;
            }
            path.getHierarchy().forEach(each -> exclude(id, each.getExcludeRules()));
            for (ModuleDependency dependency : path.getAllDependencies().withType(ModuleDependency.class)) {
                exclude(id + " " + dependency.getGroup() + ":" + dependency.getName(), dependency.getExcludeRules());
            }
        }
    }

    private void exclude(String key, Set<ExcludeRule> rules) {
        for (ExcludeRule rule : rules) {
            excludes.computeIfAbsent(key, absent -> new ArrayList<>())
                    .add(Objects.toString(rule.getGroup(), "*") + ":" + Objects.toString(rule.getModule(), "*"));
        }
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
