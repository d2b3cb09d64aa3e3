package dev.ifaceaudit.scan;

import dev.ifaceaudit.findings.DependencyChain;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One module of a build.
 *
 * @param name what reports call it
 * @param classPath all that it runs with, in order: its own classes, other modules' and libraries
 * @param chains how the libraries arrived, where the build tells
 * @param complete whether nothing else will be on its class path
 * @param war how it is deployed, if it is a war
 */
public record ProjectModule(
        String name,
        List<Path> classPath,
        List<DependencyChain> chains,
        boolean complete,
        @Nullable War war) implements Serializable {
    /**
     * What a build tells of a war.
     *
     * @param provided the entries of the class path that are not packed, since the container is to have them
     */
    public record War(List<Path> provided) implements Serializable {}

    public ProjectModule(String name, List<Path> classPath, List<DependencyChain> chains, boolean complete) {
        this(name, classPath, chains, complete, null);
    }

    public ProjectModule(String name, List<Path> classPath, List<DependencyChain> chains) {
        this(name, classPath, chains, true);
    }

    public ProjectModule {
        classPath = List.copyOf(classPath);
        chains = List.copyOf(chains);
    }
}
