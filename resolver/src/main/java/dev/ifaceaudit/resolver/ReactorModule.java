package dev.ifaceaudit.resolver;

import java.nio.file.Path;
import org.apache.maven.model.Model;
import org.apache.maven.model.building.ModelBuildingResult;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/**
 * A POM of the reactor.
 *
 * @param built its effective model, and the raw ones of it and its parents. Each element knows its file and line
 */
record ReactorModule(Path pom, ModelBuildingResult built) {
    Model model() {
        return built.getEffectiveModel();
    }

    Artifact artifact() {
        return new DefaultArtifact(model().getGroupId(), model().getArtifactId(), "jar", model().getVersion());
    }

    /** The line that declares the dependency with which these coordinates start, or else the POM. */
    String placeOf(String coordinates) {
        return model().getDependencies().stream()
                .filter(declared ->
                        coordinates.startsWith(declared.getGroupId() + ":" + declared.getArtifactId() + ":"))
                .findFirst()
                .map(declared -> PomPlaces.of(declared.getLocation(""), pom))
                .orElseGet(() -> PomPlaces.of(pom));
    }

    Output classes() {
        return new Output(this, false);
    }

    Output testClasses() {
        return new Output(this, true);
    }

    /** Where {@code mvn package} puts its jar of a classifier, which may be empty. */
    Path packaged(String classifier) {
        String name = model().getBuild().getFinalName() + (classifier.isEmpty() ? "" : "-" + classifier) + ".jar";
        return Path.of(model().getBuild().getDirectory(), name);
    }
}
