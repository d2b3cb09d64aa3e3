package dev.ifaceaudit.findings;

import dev.ifaceaudit.artifacts.Artifact;
import java.util.List;
import java.util.Set;

/**
 * What a scan took as own code.
 *
 * @param artifacts the jars and folders that hold own classes, in class path order
 * @param patterns what narrowed own code within the inputs; empty if nothing did
 * @param guessed whether the inputs look like a mix of own code and libraries that the user did not tell apart
 * @param packages those with own classes, by binary name; empty for a stored report
 */
public record OwnCode(List<Artifact> artifacts, List<String> patterns, boolean guessed, Set<String> packages) {
    public OwnCode(List<Artifact> artifacts, List<String> patterns, boolean guessed) {
        this(artifacts, patterns, guessed, Set.of());
    }

    public OwnCode {
        artifacts = List.copyOf(artifacts);
        patterns = List.copyOf(patterns);
        packages = Set.copyOf(packages);
    }

    public List<String> origins() {
        return artifacts.stream().map(Artifact::name).distinct().toList();
    }

    public List<String> labels() {
        return artifacts.stream().map(Artifact::label).distinct().toList();
    }

    /** By name, since the finding may be of another release, or of a stored report. */
    public boolean holds(Location place) {
        return artifacts.stream().anyMatch(artifact -> artifact.name().equals(place.origin()));
    }
}
