package dev.ifaceaudit.resolver;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.DependencyManagement;
import org.apache.maven.model.Model;
import org.apache.maven.model.ModelBase;
import org.apache.maven.model.Profile;
import org.apache.maven.model.building.ModelBuildingResult;
import org.apache.maven.model.building.ModelCache;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/**
 * A POM of the reactor.
 *
 * @param model the effective one. Each element knows its file and line
 * @param written it and its parents, the nearest first
 * @param externalProfiles the active profiles of the settings
 * @param imports in the order in which they count. The effective model no longer has them
 */
record ReactorModule(
        Path pom, Model model, List<Written> written, List<Profile> externalProfiles, List<Import> imports) {
    /** A POM as it stands in its file, with those of its profiles that are active. */
    record Written(Model model, List<Profile> activeProfiles) {}

    /** An imported BOM, and the version that it gives each management key. */
    record Import(Dependency bom, Function<String, Optional<String>> versions) {
        Artifact artifact() {
            return new DefaultArtifact(bom.getGroupId(), bom.getArtifactId(), "pom", bom.getVersion());
        }

        Optional<String> versionOf(String managementKey) {
            return versions.apply(managementKey);
        }
    }

    /** After the builder's first phase. Its second completes the model, and leaves in the cache what each BOM manages. */
    static ReactorModule of(Path pom, ModelBuildingResult built, ModelCache cache) {
        return new ReactorModule(
                pom,
                built.getEffectiveModel(),
                built.getModelIds().stream()
                        .filter(id -> !id.isEmpty())
                        .map(id -> new Written(built.getRawModel(id), built.getActivePomProfiles(id)))
                        .toList(),
                built.getActiveExternalProfiles(),
                importsOf(built.getEffectiveModel())
                        .map(bom -> new Import(
                                bom,
                                key -> cache.get(bom.getGroupId(), bom.getArtifactId(), bom.getVersion(), "import")
                                                instanceof DependencyManagement management
                                        ? versionIn(management.getDependencies(), key)
                                        : Optional.empty()))
                        .toList());
    }

    static Stream<Dependency> importsOf(ModelBase model) {
        return Lineage.managedBy(model).stream().filter(managed -> "import".equals(managed.getScope()));
    }

    static Optional<String> versionIn(List<Dependency> management, String key) {
        return management.stream()
                .filter(managed -> managed.getManagementKey().equals(key))
                .findFirst()
                .map(Dependency::getVersion);
    }

    Optional<Import> importOf(String managementKey) {
        return imports.stream()
                .filter(bom -> bom.versionOf(managementKey).isPresent())
                .findFirst();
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
