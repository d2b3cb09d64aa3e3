package dev.ifaceaudit.gradle;

import java.util.Set;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.provider.Provider;

/** A configuration's graph and files, still to be resolved, in the form that the configuration cache can store. */
final class ResolvedPath {
    private final Provider<ResolvedComponentResult> root;
    private final ArtifactCollection artifacts;

    ResolvedPath(Configuration configuration) {
        root = configuration.getIncoming().getResolutionResult().getRootComponent();
        artifacts = configuration.getIncoming().getArtifacts();
    }

    ResolvedComponentResult root() {
        return root.get();
    }

    /** In the order of the class path. */
    Set<ResolvedArtifactResult> artifacts() {
        return artifacts.getArtifacts();
    }
}
