package dev.ifaceaudit.resolver;

import dev.ifaceaudit.findings.DependencyChain.Managed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.util.version.GenericVersionScheme;
import org.eclipse.aether.version.InvalidVersionSpecificationException;
import org.eclipse.aether.version.VersionScheme;

/**
 * The versions that an input's own build would use in place of those that were resolved. A POM's dependencyManagement
 * reaches its transitive dependencies only in that build, and not in an application that depends on it.
 */
final class ManagedVersions {
    private static final VersionScheme VERSIONS = new GenericVersionScheme();

    private final DependencyTree tree;
    private final List<Map<DependencyNode, Managed>> ofEachInput = new ArrayList<>();

    ManagedVersions(DependencyTree tree) {
        this.tree = tree;
    }

    void add(DependencyNode input, List<Dependency> management) {
        Map<String, String> versions = new HashMap<>();
        management.stream()
                .map(Dependency::getArtifact)
                .filter(artifact -> !artifact.getVersion().isEmpty())
                .forEach(artifact -> versions.putIfAbsent(ArtifactNames.keyOf(artifact), artifact.getVersion()));
        // A direct dependency keeps the version that it declares.
        input.getChildren().forEach(direct -> versions.remove(ArtifactNames.keyOf(direct.getArtifact())));

        Map<DependencyNode, Managed> others = new LinkedHashMap<>();
        for (DependencyNode node : tree.reachedFrom(input, any -> true)) {
            String version = versions.get(ArtifactNames.keyOf(node.getArtifact()));
            boolean chosenByUser = tree.pathTo(node).size() == 1;
            if (version != null && !chosenByUser && !DependencyTree.isPom(node) && isOther(version, node)) {
                String artifact = ArtifactNames.nameOf(node.getArtifact().setVersion(version));
                others.put(node, new Managed(artifact, ArtifactNames.nameOf(input.getArtifact())));
            }
        }
        if (!others.isEmpty()) {
            ofEachInput.add(others);
        }
    }

    /**
     * An input's managed versions go together, so all are given if one is of this jar or of what it needs. A missing
     * class, for one, points only to the jar that needs it.
     */
    List<Managed> bearingOn(DependencyNode node) {
        if (ofEachInput.isEmpty()) {
            return List.of();
        }
        Set<DependencyNode> needed = tree.reachedFrom(node, any -> true);
        return ofEachInput.stream()
                .filter(others -> !Collections.disjoint(needed, others.keySet()))
                .flatMap(others -> others.values().stream())
                .toList();
    }

    static boolean isOther(String managed, DependencyNode node) {
        try {
            return !VERSIONS.parseVersionConstraint(managed).containsVersion(node.getVersion());
        } catch (InvalidVersionSpecificationException e) {
            // No build can use it either.
            return false;
        }
    }
}
