package dev.ifaceaudit.protocol;

import java.io.File;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Projects of a Gradle build, as Gradle resolved them.
 *
 * @param audited the graph of each project that is to be judged
 * @param catalogs the build's version catalogs, and its {@code gradle.properties}
 */
public record GradleModules(List<Graph> audited, List<File> catalogs) implements Modules {
    /**
     * What one project runs with.
     *
     * @param components in the order of the class path; the first is the project itself
     * @param unpacked of a war, the files that it does not pack; null for any other project
     */
    public record Graph(
            List<Component> components, @Nullable List<File> unpacked) implements Serializable {
        public Graph(List<Component> components) {
            this(components, null);
        }
    }

    /**
     * A node of the graph.
     *
     * @param id the path of a project, such as {@code :app}; {@code GROUP:ARTIFACT:VERSION}; or the name of a plain file
     * @param files its entries of the class path; none for a platform
     * @param scripts of a project: its own build script, then those above it and those that it applies
     */
    public record Component(String id, Kind kind, List<File> files, List<Edge> edges, List<File> scripts)
            implements Serializable {}

    /** Where a component comes from. */
    public enum Kind {
        PROJECT,
        LIBRARY,
        PLATFORM,
        FILE
    }

    /**
     * A dependency, or a constraint.
     *
     * @param selected the id of the component that it led to
     * @param requested the version that was asked for, if any
     */
    public record Edge(String selected, @Nullable String requested, boolean strict, boolean constraint)
            implements Serializable {}
}
