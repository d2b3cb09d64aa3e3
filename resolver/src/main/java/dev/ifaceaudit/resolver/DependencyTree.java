package dev.ifaceaudit.resolver;

import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.DependencyChain.Managed;
import dev.ifaceaudit.findings.DependencyChain.Overruled;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.util.artifact.ArtifactIdUtils;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.graph.manager.DependencyManagerUtils;
import org.eclipse.aether.util.graph.transformer.ConflictResolver;
import org.jspecify.annotations.Nullable;

/** The resolver's tree after mediation. The nodes that lost are still in it, and each points to its winner. */
final class DependencyTree {
    private final Map<DependencyNode, List<DependencyNode>> paths = new LinkedHashMap<>();
    private final Map<DependencyNode, Set<Overruled>> overruled = new LinkedHashMap<>();

    private final Set<DependencyNode> visited = new HashSet<>();
    private final List<String> start;
    private final Set<String> scopes;

    private DependencyTree(DependencyNode root, List<String> start, Set<String> scopes) {
        this.scopes = scopes;
        this.start = start;
        visit(root, List.of());
    }

    /** The root is an application without a name, whose dependencies are the inputs. */
    static DependencyTree ofApplication(DependencyNode root) {
        return new DependencyTree(root, List.of(), Set.of(JavaScopes.COMPILE, JavaScopes.RUNTIME));
    }

    /** The root is a module, which may count on what it declares as provided. */
    static DependencyTree ofModule(DependencyNode root) {
        return new DependencyTree(
                root,
                List.of(ArtifactNames.nameOf(root.getArtifact())),
                Set.of(JavaScopes.COMPILE, JavaScopes.RUNTIME, JavaScopes.PROVIDED, JavaScopes.SYSTEM));
    }

    /** The winners that are needed at run time, in the order of Maven's class path. */
    List<DependencyNode> nodes() {
        return List.copyOf(paths.keySet());
    }

    /** The artifacts from an input down to this one. */
    List<String> pathTo(DependencyNode node) {
        return namesOf(nodesTo(node));
    }

    /** From a direct dependency down to this one. */
    List<DependencyNode> nodesTo(DependencyNode node) {
        return Objects.requireNonNull(paths.get(node));
    }

    boolean has(Artifact artifact) {
        return paths.keySet().stream()
                .anyMatch(node -> ArtifactIdUtils.equalsVersionlessId(node.getArtifact(), artifact));
    }

    DependencyChain chainOf(
            DependencyNode node, Path file, List<Managed> managed, Decision decision, List<Exclusion> exclusions) {
        return new DependencyChain(
                dev.ifaceaudit.artifacts.Artifact.at(file, ArtifactNames.coordinatesOf(node.getArtifact())),
                pathTo(node),
                List.copyOf(overruled.getOrDefault(node, Set.of())),
                managed,
                decision,
                exclusions);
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

    private List<String> namesOf(List<DependencyNode> nodes) {
        return Stream.concat(start.stream(), nodes.stream().map(node -> ArtifactNames.nameOf(node.getArtifact())))
                .toList();
    }

    private void reach(DependencyNode node, Predicate<DependencyNode> goesOn, Set<DependencyNode> reached) {
        if (paths.containsKey(node) && reached.add(node) && goesOn.test(node)) {
            node.getChildren().forEach(child -> reach(winnerOf(child), goesOn, reached));
        }
    }

    /** What a dependency of tests brings may win, and be needed at run time for another. It then stands at that place. */
    private void visit(DependencyNode parent, List<DependencyNode> above) {
        boolean counts = parent.getDependency() == null || paths.containsKey(parent);
        for (DependencyNode node : parent.getChildren()) {
            DependencyNode winner = winnerOf(node);
            boolean needed = scopes.contains(node.getDependency().getScope());
            String lost = lostVersion(node, winner);
            if (lost != null && parent.getArtifact() != null && counts) {
                overruled
                        .computeIfAbsent(winner, unused -> new LinkedHashSet<>())
                        .add(new Overruled(lost, ArtifactNames.nameOf(parent.getArtifact())));
            }
            if (winner.equals(node) && visited.add(node)) {
                List<DependencyNode> path = new ArrayList<>(above);
                path.add(node);
                if (needed) {
                    paths.put(node, List.copyOf(path));
                }
                visit(node, path);
            }
        }
    }

    /** What was asked for, before any dependencyManagement; null if that is the winner's version or a range that holds it. */
    private static @Nullable String lostVersion(DependencyNode node, DependencyNode winner) {
        String unmanaged = DependencyManagerUtils.getPremanagedVersion(node);
        if (unmanaged != null) {
            return ManagedVersions.isOther(unmanaged, winner) ? unmanaged : null;
        }
        return winner.equals(node) || node.getVersionConstraint().containsVersion(winner.getVersion())
                ? null
                : node.getArtifact().getBaseVersion();
    }
}
