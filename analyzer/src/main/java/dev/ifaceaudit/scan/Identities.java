package dev.ifaceaudit.scan;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.RepositoryLayout;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.input.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Completes the identity of each root with what only its class path can tell: its label and its coordinates. */
final class Identities {
    private Identities() {}

    static List<Origin> assign(List<Origin> origins, List<DependencyChain> chains) {
        Map<String, List<Origin>> namesakes = origins.stream().collect(Collectors.groupingBy(Origin::name));
        Map<@Nullable Path, @Nullable Coordinates> resolved = new HashMap<>();
        chains.forEach(
                chain -> resolved.put(chain.artifact().file(), chain.artifact().coordinates()));
        List<Origin> identified = new ArrayList<>();
        for (Origin origin : origins) {
            String label = Objects.requireNonNull(namesakes.get(origin.name())).stream()
                    .map(origin::nameBeside)
                    .max(Comparator.comparingInt(String::length))
                    .orElseThrow();
            Path file = origin.artifact().file();
            String slash = origin.isFolder() && !label.endsWith("/") ? "/" : "";
            Coordinates coordinates = resolved.get(file);
            if (coordinates == null && file != null && !origin.isFolder()) {
                coordinates = RepositoryLayout.coordinatesOf(file);
            }
            identified.add(origin.as(new Artifact(origin.name(), label + slash, file, coordinates)));
        }
        return identified;
    }
}
