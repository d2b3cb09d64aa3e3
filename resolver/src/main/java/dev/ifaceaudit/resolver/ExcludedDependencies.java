package dev.ifaceaudit.resolver;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencySelector;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.jspecify.annotations.Nullable;

/** Notes what Maven's selector leaves out although a POM requires it, which is to say what some POM excludes. */
final class ExcludedDependencies implements DependencySelector {
    private static final Set<String> HANDED_ON = Set.of(JavaScopes.COMPILE, JavaScopes.RUNTIME);

    private final DependencySelector maven;
    private final Map<String, Set<Artifact>> byUser;
    private final String user;

    ExcludedDependencies(DependencySelector maven) {
        this(maven, new ConcurrentHashMap<>(), "");
    }

    private ExcludedDependencies(DependencySelector maven, Map<String, Set<Artifact>> byUser, String user) {
        this.maven = maven;
        this.byUser = byUser;
        this.user = user;
    }

    /** In the order of its POM, and from all the graphs that were collected so far. */
    Set<Artifact> of(Artifact library) {
        return byUser.getOrDefault(ArtifactNames.nameOf(library), Set.of());
    }

    @Override
    public boolean selectDependency(Dependency dependency) {
        boolean selected = maven.selectDependency(dependency);
        if (!selected && !dependency.isOptional() && HANDED_ON.contains(dependency.getScope())) {
            byUser.computeIfAbsent(user, unused -> new CopyOnWriteArraySet<>()).add(dependency.getArtifact());
        }
        return selected;
    }

    @Override
    public DependencySelector deriveChildSelector(DependencyCollectionContext context) {
        Dependency parent = context.getDependency();
        return new ExcludedDependencies(
                maven.deriveChildSelector(context),
                byUser,
                parent == null ? "" : ArtifactNames.nameOf(parent.getArtifact()));
    }

    /** The resolver reuses the part of a graph that has an equal selector. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExcludedDependencies that && maven.equals(that.maven);
    }

    @Override
    public int hashCode() {
        return maven.hashCode();
    }
}
