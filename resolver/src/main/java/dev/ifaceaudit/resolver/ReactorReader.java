package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Profile;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuilder;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingResult;
import org.apache.maven.model.building.ModelProblem;
import org.apache.maven.project.ProjectBuildingRequest.RepositoryMerging;
import org.apache.maven.project.ProjectModelResolver;
import org.apache.maven.repository.internal.ModelCacheFactory;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.impl.RemoteRepositoryManager;

/**
 * Has Maven's model builder build the POMs of a reactor, in its two phases: a BOM may be a module, so none is imported
 * until all modules are known. No plugin or extension is loaded.
 */
final class ReactorReader {
    private final StandaloneRepositories repositories;
    private final MavenOptions options;
    private final EditedPoms edited;
    private final Reactor reactor;
    private final ModelBuilder builder;
    private final Map<Path, ModelBuildingRequest> requests = new HashMap<>();
    private final Map<Path, ModelBuildingResult> results = new HashMap<>();
    private final Map<Path, List<ReactorModule>> trees = new HashMap<>();

    ReactorReader(StandaloneRepositories repositories, MavenOptions options, EditedPoms edited) {
        this.repositories = repositories;
        this.options = options;
        this.edited = edited;
        reactor = new Reactor(repositories.session().getUserProperties().keySet());
        builder = repositories.component(ModelBuilder.class);
    }

    Reactor reactor() {
        return reactor;
    }

    /** Fills the reactor with the whole build, and gives the module of the POM and those below it. */
    List<ReactorModule> read(Path pom) {
        readTree(new Aggregators(builder).topOf(pom));
        List<ReactorModule> chosen = readTree(pom);
        for (ReactorModule module : reactor.modules()) {
            try {
                builder.build(requests.get(module.pom()), results.get(module.pom()));
            } catch (ModelBuildingException e) {
                throw PomPlaces.failure(e, module.pom(), repositories.failures());
            }
        }
        noticeUnknownProfiles();
        return chosen;
    }

    private List<ReactorModule> readTree(Path pom) {
        if (trees.containsKey(pom)) {
            return trees.get(pom);
        }
        ReactorModule module = firstPhase(pom);
        reactor.add(module);
        List<ReactorModule> tree = new ArrayList<>(List.of(module));
        List<String> names = module.model().getModules();
        InputLocation lines = module.model().getLocation("modules");
        for (int i = 0; i < names.size(); i++) {
            Path child = Aggregators.pomAt(pom, names.get(i));
            String place = PomPlaces.of(lines == null ? null : lines.getLocation(i), pom);
            if (!Files.isRegularFile(child)) {
                throw new InputException(place, "the module '" + names.get(i) + "' has no POM");
            }
            if (requests.containsKey(child) && !trees.containsKey(child)) {
                throw new InputException(place, "the module '" + names.get(i) + "' contains itself");
            }
            tree.addAll(readTree(child));
        }
        trees.put(pom, tree);
        return tree;
    }

    private ReactorModule firstPhase(Path pom) {
        ModelBuildingRequest request = requestFor(pom);
        requests.put(pom, request);
        try {
            ModelBuildingResult built = builder.build(request);
            // The builder keeps lesser errors for its second phase, which a module without coordinates would not reach.
            if (built.getProblems().stream()
                    .anyMatch(problem -> problem.getSeverity() != ModelProblem.Severity.WARNING)) {
                throw new ModelBuildingException(built);
            }
            results.put(pom, built);
            return ReactorModule.of(pom, built, request.getModelCache());
        } catch (ModelBuildingException e) {
            throw PomPlaces.failure(e, pom, repositories.failures());
        }
    }

    private ModelBuildingRequest requestFor(Path pom) {
        RepositorySystemSession session = repositories.session();
        MavenSettings settings = repositories.settings();
        return new DefaultModelBuildingRequest()
                .setPomFile(pom.toFile())
                .setModelSource(edited.sourceOf(pom.toFile()))
                .setTwoPhaseBuilding(true)
                .setLocationTracking(true)
                .setProfiles(settings.profiles())
                .setActiveProfileIds(
                        Stream.concat(settings.activeProfileIds().stream(), options.activeProfiles().stream())
                                .toList())
                .setInactiveProfileIds(options.inactiveProfiles())
                .setSystemProperties(propertiesOf(session.getSystemProperties()))
                .setUserProperties(propertiesOf(session.getUserProperties()))
                .setModelCache(repositories.component(ModelCacheFactory.class).createCache(session))
                .setModelResolver(edited.over(new ProjectModelResolver(
                        session,
                        null,
                        repositories.system(),
                        repositories.component(RemoteRepositoryManager.class),
                        repositories.remote(List.of()),
                        RepositoryMerging.POM_DOMINANT,
                        null)));
    }

    private void noticeUnknownProfiles() {
        Set<String> unknown = new LinkedHashSet<>(options.activeProfiles());
        repositories.settings().profiles().stream().map(Profile::getId).forEach(unknown::remove);
        for (ReactorModule module : reactor.modules()) {
            module.written().stream()
                    .flatMap(pom -> pom.model().getProfiles().stream())
                    .map(Profile::getId)
                    .forEach(unknown::remove);
        }
        unknown.forEach(id -> repositories.events().notice("no POM and no settings have the profile '" + id + "'"));
    }

    private static Properties propertiesOf(Map<String, String> values) {
        Properties properties = new Properties();
        properties.putAll(values);
        return properties;
    }
}
