package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Line;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.aether.graph.DependencyNode;

/**
 * A library in the graph of a module.
 *
 * @param path from a direct dependency down to it
 */
record Placed(ReactorModule module, Decisions decisions, List<DependencyNode> path) {
    Coordinates artifact() {
        return ArtifactNames.coordinatesOf(path.get(path.size() - 1).getArtifact());
    }

    /** At whatever version. */
    boolean is(Coordinates other) {
        return artifact().key().equals(other.key()) && artifact().classifier().equals(other.classifier());
    }

    boolean isRelocated() {
        return !path.get(path.size() - 1).getRelocations().isEmpty();
    }

    Decision decision() {
        return decisions.on(path);
    }

    /** The artifact id in the dependency that names it, if a POM of the user's does. */
    Optional<Line> declaration() {
        return decisions.declarationLine(path, path.size() - 1);
    }

    /** The same for the last dependency on the way to it that the user declares. */
    Optional<Line> bringer() {
        return IntStream.range(0, path.size())
                .mapToObj(step -> decisions.declarationLine(path, step))
                .flatMap(Optional::stream)
                .reduce((first, next) -> next);
    }
}
