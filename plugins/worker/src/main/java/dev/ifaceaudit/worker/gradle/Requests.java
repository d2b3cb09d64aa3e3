package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.protocol.GradleModules;
import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.protocol.GradleModules.Edge;
import dev.ifaceaudit.protocol.GradleModules.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A resolved graph, read from below: who asks for each component, and whose request won. */
final class Requests {
    /** An edge with the component that it leaves. */
    record Request(Component by, Edge edge) {}

    private final Map<String, Component> components = new LinkedHashMap<>();
    private final Map<String, List<Request>> incoming = new HashMap<>();
    private final Component root;

    Requests(Graph graph) {
        root = graph.components().get(0);
        graph.components().forEach(component -> components.putIfAbsent(component.id(), component));
        Set<String> seen = new HashSet<>(Set.of(root.id()));
        for (Deque<Component> queue = new ArrayDeque<>(List.of(root)); !queue.isEmpty(); ) {
            Component by = queue.remove();
            for (Edge edge : by.edges()) {
                incoming.computeIfAbsent(edge.selected(), id -> new ArrayList<>())
                        .add(new Request(by, edge));
                if (!edge.constraint() && components.containsKey(edge.selected()) && seen.add(edge.selected())) {
                    queue.add(components.get(edge.selected()));
                }
            }
        }
    }

    Component root() {
        return root;
    }

    Stream<Component> components() {
        return components.values().stream();
    }

    Optional<Component> find(String module) {
        return components()
                .filter(component -> component.id().startsWith(module + ":"))
                .findFirst();
    }

    /** The nearest first. */
    List<Request> of(Component component) {
        return incoming.getOrDefault(component.id(), List.of());
    }

    /** Those for the version that was selected, the strict ones first. */
    Stream<Request> winning(Component component) {
        return of(component).stream()
                .filter(request -> isFor(request, component))
                .sorted(Comparator.comparing(request -> !request.edge().strict()));
    }

    /** From the root, by the dependencies that ask for the selected versions where there are such. */
    List<Component> pathTo(Component component) {
        List<Component> path = new ArrayList<>();
        climb(component, path, new HashSet<>());
        return path.isEmpty() ? List.of(root, component) : path;
    }

    private boolean climb(Component component, List<Component> path, Set<String> seen) {
        boolean arrives = component.id().equals(root.id())
                || (seen.add(component.id())
                        && Stream.concat(winning(component), of(component).stream())
                                .filter(request -> !request.edge().constraint())
                                .toList()
                                .stream()
                                .anyMatch(request -> climb(request.by(), path, seen)));
        return arrives && path.add(component);
    }

    List<DependencyChain.Overruled> overruled(Component component) {
        return of(component).stream()
                .filter(request -> !request.edge().constraint() && !isFor(request, component))
                .flatMap(request -> Stream.ofNullable(request.edge().requested())
                        .filter(version -> !version.isEmpty())
                        .map(version -> new DependencyChain.Overruled(version, nameOf(request.by()))))
                .distinct()
                .toList();
    }

    static boolean isDynamic(String version) {
        return version.matches("[\\[\\](].*|.*\\+|latest\\..*");
    }

    static boolean isProject(Component component) {
        return component.kind() == GradleModules.Kind.PROJECT
                || !component.scripts().isEmpty();
    }

    /** Null for a project or a plain file. */
    static @Nullable Coordinates coordinatesOf(Component component) {
        return isProject(component) || component.kind() == GradleModules.Kind.FILE
                ? null
                : Coordinates.parse(component.id());
    }

    /** The path of the root project is a bare colon. */
    static String nameOf(Component component) {
        return component.id().equals(":") ? "root project" : component.id();
    }

    private static boolean isFor(Request request, Component component) {
        String version = request.edge().requested();
        return version != null && (component.id().endsWith(":" + version) || isDynamic(version));
    }
}
