package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.findings.DependencyChain.Overruled;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.graph.transformer.ConflictResolver;

/** The resolver's tree after mediation. The nodes that lost are still in it, and each points to its winner. */
final class DependencyTree {
    private final Map<DependencyNode, List<String>> paths = new LinkedHashMap<>();
    private final Map<DependencyNode, Set<Overruled>> overruled = new LinkedHashMap<>();

    DependencyTree(DependencyNode application) {
        visit(application, List.of());
    }

    /** The winners that are needed at run time, in the order of Maven's class path. */
    List<DependencyNode> nodes() {
        return List.copyOf(paths.keySet());
    }

    /** The artifacts from an input down to this one. */
    List<String> pathTo(DependencyNode node) {
        return Objects.requireNonNull(paths.get(node));
    }

    List<Overruled> overruledBy(DependencyNode node) {
        return List.copyOf(overruled.getOrDefault(node, Set.of()));
    }

    /** The node and what it depends on, going on only below the nodes that pass the test. */
    Set<DependencyNode> reachedFrom(DependencyNode start, Predicate<DependencyNode> goesOn) {
        Set<DependencyNode> reached = new LinkedHashSet<>();
        reach(winnerOf(start), goesOn, reached);
        return reached;
    }

    static DependencyNode winnerOf(DependencyNode node) {
        return node.getData().get(ConflictResolver.NODE_DATA_WINNER) instanceof DependencyNode winner ? winner : node;
    }

    static boolean isPom(DependencyNode node) {
        return node.getArtifact().getExtension().equals("pom");
    }

    static String nameOf(Artifact artifact) {
        return coordinatesOf(artifact).toString();
    }

    static Coordinates coordinatesOf(Artifact artifact) {
        return new Coordinates(
                artifact.getGroupId(),
                artifact.getArtifactId(),
                artifact.getBaseVersion(),
                artifact.getExtension(),
                artifact.getClassifier());
    }

    private void reach(DependencyNode node, Predicate<DependencyNode> goesOn, Set<DependencyNode> reached) {
        if (paths.containsKey(node) && reached.add(node) && goesOn.test(node)) {
            node.getChildren().forEach(child -> reach(winnerOf(child), goesOn, reached));
        }
    }

    private void visit(DependencyNode parent, List<String> above) {
        for (DependencyNode node : parent.getChildren()) {
            DependencyNode winner = winnerOf(node);
            if (!winner.equals(node)) {
                if (!above.isEmpty() && !accepts(node, winner)) {
                    overruled
                            .computeIfAbsent(winner, unused -> new LinkedHashSet<>())
                            .add(new Overruled(node.getArtifact().getBaseVersion(), above.get(above.size() - 1)));
                }
            } else if (isNeededAtRunTime(node) && !paths.containsKey(node)) {
                List<String> path = new ArrayList<>(above);
                path.add(nameOf(node.getArtifact()));
                paths.put(node, List.copyOf(path));
                visit(node, path);
            }
        }
    }

    /** Whether the loser asked for the version that won, or for a range that holds it. */
    private static boolean accepts(DependencyNode loser, DependencyNode winner) {
        return loser.getVersionConstraint().containsVersion(winner.getVersion());
    }

    private static boolean isNeededAtRunTime(DependencyNode node) {
        String scope = node.getDependency().getScope();
        return scope.equals(JavaScopes.COMPILE) || scope.equals(JavaScopes.RUNTIME);
    }
}
