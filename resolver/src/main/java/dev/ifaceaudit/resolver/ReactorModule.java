package dev.ifaceaudit.resolver;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.DependencyManagement;
import org.apache.maven.model.Model;
import org.apache.maven.model.building.ModelBuildingResult;
import org.apache.maven.model.building.ModelCache;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/**
 * A POM of the reactor.
 *
 * @param built its effective model, and the raw ones of it and its parents. Each element knows its file and line
 * @param imports in the order in which they count. The effective model no longer has them
 */
record ReactorModule(Path pom, ModelBuildingResult built, List<Import> imports) {
    /** An imported BOM, and the model builder's cache, in which it leaves what the BOM manages. */
    record Import(Dependency bom, ModelCache cache) {
        Artifact artifact() {
            return new DefaultArtifact(bom.getGroupId(), bom.getArtifactId(), "pom", bom.getVersion());
        }

        Optional<String> versionOf(String managementKey) {
            return cache.get(bom.getGroupId(), bom.getArtifactId(), bom.getVersion(), "import")
                            instanceof DependencyManagement management
                    ? management.getDependencies().stream()
                            .filter(managed -> managed.getManagementKey().equals(managementKey))
                            .findFirst()
                            .map(Dependency::getVersion)
                    : Optional.empty();
        }
    }

    /** After the builder's first phase. */
    ReactorModule(Path pom, ModelBuildingResult built, ModelCache cache) {
        this(
                pom,
                built,
                Lineage.managedBy(built.getEffectiveModel()).stream()
                        .filter(managed -> "import".equals(managed.getScope()))
                        .map(bom -> new Import(bom, cache))
                        .toList());
    }

    Optional<Import> importOf(String managementKey) {
        return imports.stream()
                .filter(bom -> bom.versionOf(managementKey).isPresent())
                .findFirst();
    }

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
