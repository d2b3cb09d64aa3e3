package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.model.Model;
import org.apache.maven.repository.internal.MavenWorkspaceReader;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/** The modules of one build. The resolver asks here first, and so finds a module that was never installed. */
final class Reactor implements MavenWorkspaceReader {
    private final WorkspaceRepository repository = new WorkspaceRepository("reactor");
    private final Map<String, ReactorModule> modules = new LinkedHashMap<>();

    private final Map<Path, Decisions> decisions = new HashMap<>();
    private final Set<String> givenProperties;

    Reactor(Set<String> givenProperties) {
        this.givenProperties = givenProperties;
    }

    void add(ReactorModule module) {
        String id = ArtifactNames.idOf(module.artifact());
        ReactorModule earlier = modules.putIfAbsent(id, module);
        if (earlier != null) {
            throw new InputException(
                    PomPlaces.of(module.model().getLocation("artifactId"), module.pom()),
                    id + " is also the module of " + PomPlaces.of(earlier.pom()));
        }
    }

    List<ReactorModule> modules() {
        return List.copyOf(modules.values());
    }

    Optional<ReactorModule> moduleOf(Artifact artifact) {
        return Optional.ofNullable(modules.get(ArtifactNames.idOf(artifact)));
    }

    Optional<ReactorModule> moduleAt(Path pom) {
        return modules.values().stream()
                .filter(module -> module.pom().equals(pom))
                .findFirst();
    }

    Decisions decisionsOf(ReactorModule module) {
        return decisions.computeIfAbsent(module.pom(), pom -> new Decisions(module, this, givenProperties));
    }

    /** Its artifact id, with the group where that is not enough. */
    String nameOf(ReactorModule module) {
        String name = module.model().getArtifactId();
        long namesakes = modules.values().stream()
                .filter(other -> other.model().getArtifactId().equals(name))
                .count();
        return namesakes == 1 ? name : module.model().getGroupId() + ":" + name;
    }

    /** The folder that stands for a module's jar until that is packaged. A war's classes may be such a jar. */
    Optional<Output> outputOf(Artifact artifact) {
        ReactorModule module = modules.get(ArtifactNames.idOf(artifact));
        if (module == null || !artifact.getExtension().equals("jar")) {
            return Optional.empty();
        }
        return switch (artifact.getClassifier()) {
            case "", "classes", "client" -> Optional.of(module.classes());
            case "tests" -> Optional.of(module.testClasses());
            default -> Optional.empty();
        };
    }

    @Override
    public @Nullable File findArtifact(Artifact artifact) {
        ReactorModule module = modules.get(ArtifactNames.idOf(artifact));
        if (module == null) {
            return null;
        }
        if (artifact.getExtension().equals("pom")) {
            return module.pom().toFile();
        }
        File jar = module.packaged(artifact.getClassifier()).toFile();
        // A module that only repackages libraries has a jar, and no classes to stand for it.
        return outputOf(artifact)
                .filter(output -> !jar.isFile() || output.hasClasses() || output.hasSources())
                .map(output -> output.folder().toFile())
                .orElse(jar.isFile() ? jar : null);
    }

    @Override
    public List<String> findVersions(Artifact artifact) {
        return modules.values().stream()
                .map(ReactorModule::model)
                .filter(model -> model.getArtifactId().equals(artifact.getArtifactId())
                        && model.getGroupId().equals(artifact.getGroupId()))
                .map(Model::getVersion)
                .toList();
    }

    @Override
    public @Nullable Model findModel(Artifact artifact) {
        ReactorModule module = modules.get(ArtifactNames.idOf(artifact));
        return module == null ? null : module.model();
    }

    @Override
    public WorkspaceRepository getRepository() {
        return repository;
    }
}
