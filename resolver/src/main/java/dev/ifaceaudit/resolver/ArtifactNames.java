package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import org.eclipse.aether.artifact.Artifact;

/** What an artifact of Maven's resolver is called, in messages and as a key. */
final class ArtifactNames {
    private ArtifactNames() {}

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

    /** That of its POM, which all its classifiers share. */
    static String idOf(Artifact artifact) {
        return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getBaseVersion();
    }

    /** What stays from one version to the next. */
    static String keyOf(Artifact artifact) {
        return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getClassifier();
    }
}
