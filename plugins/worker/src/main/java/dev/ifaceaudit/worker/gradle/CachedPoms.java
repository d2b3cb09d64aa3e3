package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.Pom;
import dev.ifaceaudit.artifacts.RepositoryLayout;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.building.ModelSource2;
import org.apache.maven.model.resolution.ModelResolver;
import org.apache.maven.model.resolution.UnresolvableModelException;
import org.jspecify.annotations.Nullable;

/** The POMs that Gradle has downloaded, as Maven's model builder reads them. Nothing is fetched. */
final class CachedPoms implements ModelResolver {
    private final List<Path> jars;
    private final Map<Coordinates, Optional<Model>> models = new HashMap<>();

    /** The POMs are looked for in the caches and repositories that hold these. */
    CachedPoms(List<Path> jars) {
        this.jars = jars;
    }

    /** With its parents and imports, as far as those are there. */
    Optional<Model> effective(Coordinates artifact) {
        return models.computeIfAbsent(artifact, unused -> fileOf(artifact).map(this::build));
    }

    /** As it is written. */
    Optional<Model> raw(Coordinates artifact) {
        return fileOf(artifact)
                .map(pom -> new DefaultModelBuilderFactory()
                        .newInstance()
                        .buildRawModel(pom.toFile(), ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL, false)
                        .get());
    }

    /** Those of a library's required dependencies whose {@code GROUP:ARTIFACT} passes the test. */
    List<Coordinates> requiredBy(Coordinates library, Path jar, Predicate<String> wanted) {
        // The plain text tells cheaply that most libraries have none.
        Pom written = RepositoryLayout.pomOf(jar);
        if (written == null
                || written.needs().stream()
                        .noneMatch(need -> need.required() && wanted.test(need.groupId() + ":" + need.artifactId()))) {
            return List.of();
        }
        return effective(library).map(Model::getDependencies).orElse(List.of()).stream()
                .filter(need -> !need.isOptional() && need.getVersion() != null && wanted.test(keyOf(need)))
                .filter(need -> need.getScope() == null || need.getScope().matches("compile|runtime"))
                .map(need -> new Coordinates(need.getGroupId(), need.getArtifactId(), need.getVersion(), "jar", ""))
                .toList();
    }

    static List<Dependency> managedBy(Model model) {
        return model.getDependencyManagement() == null
                ? List.of()
                : model.getDependencyManagement().getDependencies();
    }

    static String keyOf(Dependency dependency) {
        return dependency.getGroupId() + ":" + dependency.getArtifactId();
    }

    private @Nullable Model build(Path pom) {
        ModelBuildingRequest request = new DefaultModelBuildingRequest()
                .setModelSource(new FileModelSource(pom.toFile()))
                .setModelResolver(this)
                .setSystemProperties(System.getProperties())
                .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL);
        try {
            return new DefaultModelBuilderFactory().newInstance().build(request).getEffectiveModel();
        } catch (ModelBuildingException incomplete) {
            return incomplete.getModel();
        }
    }

    private Optional<Path> fileOf(Coordinates artifact) {
        return jars.stream()
                .flatMap(jar -> Stream.ofNullable(RepositoryLayout.pomBeside(jar, artifact)))
                .findFirst();
    }

    @Override
    public ModelSource2 resolveModel(String group, String artifact, String version) throws UnresolvableModelException {
        return fileOf(new Coordinates(group, artifact, version, "pom", ""))
                .map(pom -> new FileModelSource(pom.toFile()))
                .orElseThrow(() -> new UnresolvableModelException("not in Gradle's cache", group, artifact, version));
    }

    @Override
    public ModelSource2 resolveModel(Parent parent) throws UnresolvableModelException {
        return resolveModel(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
    }

    @Override
    public ModelSource2 resolveModel(Dependency bom) throws UnresolvableModelException {
        return resolveModel(bom.getGroupId(), bom.getArtifactId(), bom.getVersion());
    }

    @Override
    public void addRepository(Repository repository) {
        // Only what is on the disk is read.
    }

    @Override
    public void addRepository(Repository repository, boolean replace) {
        // Only what is on the disk is read.
    }

    @Override
    public ModelResolver newCopy() {
        return this;
    }
}
