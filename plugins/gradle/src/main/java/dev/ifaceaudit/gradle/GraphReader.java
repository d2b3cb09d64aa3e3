package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.protocol.GradleModules.Edge;
import dev.ifaceaudit.protocol.GradleModules.Graph;
import dev.ifaceaudit.protocol.GradleModules.Kind;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradle.api.artifacts.component.ComponentIdentifier;
import org.gradle.api.artifacts.component.ComponentSelector;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentSelector;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.result.DependencyResult;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.attributes.AttributeContainer;
import org.gradle.api.attributes.Category;

/** Turns what Gradle resolved for one project into the worker's plain values. */
final class GraphReader {
    private final BuildScripts scripts;
    private final File buildFolder;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    /** The component that stands for each module, whichever version another resolution chose. */
    private final Map<String, String> byModule = new HashMap<>();

    private final Set<String> inOrder = new LinkedHashSet<>();
    private final Set<File> placed = new HashSet<>();

    private record Node(String id, Kind kind, List<File> files, Set<Edge> edges) {
        Node(String id, Kind kind) {
            this(id, kind, new ArrayList<>(), new LinkedHashSet<>());
        }
    }

    private GraphReader(BuildScripts scripts, File buildFolder) {
        this.scripts = scripts;
        this.buildFolder = buildFolder;
    }

    /** The project's output, then all that it runs with, then what only {@code widest} has. */
    static Graph read(
            Collection<File> output,
            File buildFolder,
            ResolvedPath runtime,
            ResolvedPath widest,
            BuildScripts scripts) {
        return new GraphReader(scripts, buildFolder).read(output, runtime, widest);
    }

    /** The same graph as that of a war, which packs neither the given files nor what only {@code widest} has. */
    static Graph ofWar(Graph graph, Set<File> leftOut, ResolvedPath runtime, ResolvedPath widest) {
        Set<File> unpacked = new LinkedHashSet<>(leftOut);
        Set<File> running = runtime.artifacts().stream()
                .map(ResolvedArtifactResult::getFile)
                .collect(Collectors.toSet());
        widest.artifacts().stream()
                .map(ResolvedArtifactResult::getFile)
                .filter(file -> !running.contains(file))
                .forEach(unpacked::add);
        return new Graph(graph.components(), List.copyOf(unpacked));
    }

    /** The component and all that it leads to. */
    static Set<ResolvedComponentResult> below(ResolvedComponentResult root) {
        Set<ResolvedComponentResult> seen = new LinkedHashSet<>(List.of(root));
        Deque<ResolvedComponentResult> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            for (ResolvedDependencyResult dependency : dependenciesOf(open.remove())) {
                if (seen.add(dependency.getSelected())) {
                    open.add(dependency.getSelected());
                }
            }
        }
        return seen;
    }

    private Graph read(Collection<File> output, ResolvedPath runtime, ResolvedPath widest) {
        Set<ResolvedComponentResult> running = below(runtime.root());
        running.forEach(this::add);
        running.forEach(this::link);
        String root = idOf(runtime.root().getId());
        output.forEach(file -> place(root, file));
        inOrder.add(root);
        place(runtime, root, Set.copyOf(nodes.keySet()));

        List<ResolvedComponentResult> added = addCompileOnly(runtime.root(), widest.root());
        added.forEach(this::link);
        place(widest, root, added.stream().map(each -> idOf(each.getId())).collect(Collectors.toSet()));

        inOrder.addAll(nodes.keySet());
        return new Graph(inOrder.stream()
                .map(this::node)
                .map(node -> new Component(
                        node.id(),
                        node.kind(),
                        List.copyOf(node.files()),
                        List.copyOf(node.edges()),
                        List.copyOf(scripts.of(node.id()))))
                .toList());
    }

    /** Follows only the further declarations, and stops at each module that is there at run time. */
    private List<ResolvedComponentResult> addCompileOnly(
            ResolvedComponentResult runtime, ResolvedComponentResult root) {
        Set<ComponentSelector> declared = dependenciesOf(runtime).stream()
                .map(DependencyResult::getRequested)
                .collect(Collectors.toSet());
        List<ResolvedDependencyResult> further = dependenciesOf(root).stream()
                .filter(dependency -> !declared.contains(dependency.getRequested()))
                .toList();
        List<ResolvedComponentResult> added = new ArrayList<>();
        Deque<ResolvedDependencyResult> open = new ArrayDeque<>(further);
        while (!open.isEmpty()) {
            ResolvedDependencyResult next = open.remove();
            if (!next.isConstraint() && !byModule.containsKey(keyOf(next.getSelected()))) {
                add(next.getSelected());
                added.add(next.getSelected());
                open.addAll(dependenciesOf(next.getSelected()));
            }
        }
        further.forEach(dependency -> link(idOf(runtime.getId()), dependency));
        return added;
    }

    private void add(ResolvedComponentResult component) {
        String id = idOf(component.getId());
        nodes.put(id, new Node(id, kindOf(component)));
        byModule.put(keyOf(component), id);
    }

    private void link(ResolvedComponentResult component) {
        dependenciesOf(component).forEach(dependency -> link(idOf(component.getId()), dependency));
    }

    private void link(String from, ResolvedDependencyResult dependency) {
        String selected = byModule.get(keyOf(dependency.getSelected()));
        if (selected == null) {
            return;
        }

        String requested = "";
        boolean strict = false;
        if (dependency.getRequested() instanceof ModuleComponentSelector selector) {

            requested = selector.getVersion();
            strict = !selector.getVersionConstraint().getStrictVersion().isEmpty();
        }

        node(from)
                .edges()
                .add(new Edge(selected, requested.isEmpty() ? null : requested, strict, dependency.isConstraint()));
    }

    private void place(ResolvedPath path, String root, Set<String> wanted) {
        for (ResolvedArtifactResult artifact : path.artifacts()) {
            ComponentIdentifier owner = artifact.getId().getComponentIdentifier();
            File file = artifact.getFile();
            if (owner instanceof ModuleComponentIdentifier || owner instanceof ProjectComponentIdentifier) {
                if (wanted.contains(idOf(owner))) {
                    place(idOf(owner), file);
                }
            } else if (file.isDirectory() && file.toPath().startsWith(buildFolder.toPath())) {
                // The output of another source set.
                place(root, file);
            } else if (file.exists() && !placed.contains(file)) {
                String id = nodes.containsKey(file.getName()) ? file.getName() + "#" + nodes.size() : file.getName();
                nodes.put(id, new Node(id, Kind.FILE));
                node(root).edges().add(new Edge(id, null, false, false));
                place(id, file);
            }
        }
    }

    /** Gradle names folders that no task filled. A JVM passes over them. */
    private void place(String id, File file) {
        if (file.exists() && placed.add(file)) {
            node(id).files().add(file);
            inOrder.add(id);
        }
    }

    private Node node(String id) {
        return Objects.requireNonNull(nodes.get(id));
    }

    private static List<ResolvedDependencyResult> dependenciesOf(ResolvedComponentResult component) {
        // An unresolved one fails the task, in Gradle's words, when the files are asked for.
        return component.getDependencies().stream()
                .filter(ResolvedDependencyResult.class::isInstance)
                .map(ResolvedDependencyResult.class::cast)
                .toList();
    }

    private static String idOf(ComponentIdentifier id) {
        if (id instanceof ModuleComponentIdentifier module) {
            return module.getGroup() + ":" + module.getModule() + ":" + module.getVersion();
        }
        return id instanceof ProjectComponentIdentifier project ? project.getBuildTreePath() : id.getDisplayName();
    }

    private static String keyOf(ResolvedComponentResult component) {
        return component.getId() instanceof ModuleComponentIdentifier ? moduleOf(component) : idOf(component.getId());
    }

    private static String moduleOf(ResolvedComponentResult component) {
        var version = component.getModuleVersion();
        return version == null ? idOf(component.getId()) : version.getGroup() + ":" + version.getName();
    }

    private static Kind kindOf(ResolvedComponentResult component) {
        if (component.getId() instanceof ProjectComponentIdentifier) {
            return Kind.PROJECT;
        }
        return component.getVariants().stream().allMatch(variant -> isPlatform(variant.getAttributes()))
                ? Kind.PLATFORM
                : Kind.LIBRARY;
    }

    /** By name, since the attributes of a result have lost their types. */
    private static boolean isPlatform(AttributeContainer attributes) {
        return attributes.keySet().stream()
                .filter(key -> key.getName().equals(Category.CATEGORY_ATTRIBUTE.getName()))
                .anyMatch(key -> String.valueOf(attributes.getAttribute(key)).endsWith(Category.REGULAR_PLATFORM));
    }
}
