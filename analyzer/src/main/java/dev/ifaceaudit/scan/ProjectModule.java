package dev.ifaceaudit.scan;

import dev.ifaceaudit.findings.DependencyChain;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/**
 * One module of a build.
 *
 * @param name what reports call it
 * @param classPath all that it runs with, in order: its own classes, other modules' and libraries
 * @param chains how the libraries arrived, where the build tells
 * @param complete whether nothing else will be on its class path
 */
public record ProjectModule(String name, List<Path> classPath, List<DependencyChain> chains, boolean complete)
        implements Serializable {
    public ProjectModule(String name, List<Path> classPath, List<DependencyChain> chains) {
        this(name, classPath, chains, true);
    }

    public ProjectModule {
        classPath = List.copyOf(classPath);
        chains = List.copyOf(chains);
    }
}
