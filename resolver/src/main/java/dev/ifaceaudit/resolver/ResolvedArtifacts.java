package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.findings.DependencyChain;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The files of an application that depends on some coordinates.
 *
 * @param classPath all of them, in Maven's order
 */
public record ResolvedArtifacts(List<Path> classPath, Map<Coordinates, Share> shares, List<DependencyChain> chains) {
    public static final ResolvedArtifacts NONE = new ResolvedArtifacts(List.of(), Map.of(), List.of());

    /**
     * What one of the coordinates stands for.
     *
     * @param code its file or, for a POM, those of its direct dependencies
     * @param needed that code and then all that it depends on, at the versions that won
     */
    public record Share(List<Path> code, List<Path> needed) {}

    public Share of(Coordinates coordinates) {
        return Objects.requireNonNull(shares.get(coordinates));
    }
}
