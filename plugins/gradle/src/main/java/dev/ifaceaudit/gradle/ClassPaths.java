package dev.ifaceaudit.gradle;

import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.Attribute;
import org.gradle.api.file.FileCollection;

/** A project's configurations that an audit reads. */
final class ClassPaths {
    private static final String NAME = "ifaceAuditProvided";

    private ClassPaths() {}

    static void addTo(Project project) {
        project.getConfigurations().create(NAME, path -> {
            path.setDescription("The run-time class path with what the environment provides.");
            path.setCanBeConsumed(false);
            path.extendsFrom(runtimeOf(project), project.getConfigurations().getByName("compileOnly"));
            path.getResolutionStrategy().deactivateDependencyLocking();
            // Other plugins add theirs until the project is evaluated.
            project.afterEvaluate(evaluated -> copyAttributes(runtimeOf(project), path, project));
        });
    }

    /** That with {@code compileOnly}; the run-time class path itself if nothing is, which saves a resolution. */
    static Configuration widest(Project project) {
        return project.getConfigurations()
                        .getByName("compileOnly")
                        .getAllDependencies()
                        .isEmpty()
                ? runtimeOf(project)
                : withCompileOnly(project);
    }

    static boolean isWar(Project project) {
        return project.getPluginManager().hasPlugin("war");
    }

    /** What the war plugin leaves out of a war, though it is on the run-time class path. */
    static FileCollection unpackedBy(Project project) {
        return isWar(project) ? project.getConfigurations().getByName("providedRuntime") : project.files();
    }

    /**
     * The run-time class path with {@code compileOnly} added. Unlike the compile class path, it has what those libraries
     * need at run time. It serves only for what the real one lacks, since the addition may raise versions.
     */
    static Configuration withCompileOnly(Project project) {
        return project.getConfigurations().getByName(NAME);
    }

    static Configuration runtimeOf(Project project) {
        return project.getConfigurations().getByName("runtimeClasspath");
    }

    static void copyAttributes(Configuration from, Configuration to, Project project) {
        from.getAttributes().keySet().forEach(key -> copy(key, from, to, project));
    }

    private static <T> void copy(Attribute<T> key, Configuration from, Configuration to, Project project) {
        to.getAttributes()
                .attributeProvider(
                        key, project.provider(() -> from.getAttributes().getAttribute(key)));
    }
}
