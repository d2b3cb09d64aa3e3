package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ProjectModule;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.repository.internal.ArtifactDescriptorReaderDelegate;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.util.graph.manager.DependencyManagerUtils;
import org.eclipse.aether.util.graph.transformer.ConflictResolver;

/** Gives each module of a Maven project the class path that Maven would: all of its dependencies but those of tests. */
final class MavenProject {
    private final Repositories repositories;
    private final Reactor reactor;
    private final ExcludedDependencies excluded;

    /** The folders that some class path has, whether they exist or not. */
    private final Map<Path, Output> outputs = new LinkedHashMap<>();

    private final Path pom;
    private final List<ReactorModule> chosen;
    private final Map<Path, DependencyTree> trees = new HashMap<>();

    /** The jars of modules that a repository supplies, each with its module's name. */
    private final Map<Path, String> installed = new HashMap<>();

    /** Graphs are collected, and jars downloaded, when they are asked for. */
    MavenProject(
            Repositories repositories,
            ExcludedDependencies excluded,
            Reactor reactor,
            List<ReactorModule> wanted,
            Path pom) {
        this.repositories = repositories;
        this.excluded = excluded;
        this.pom = pom;
        this.reactor = reactor;
        chosen = wanted.stream().distinct().filter(this::runsOwnCode).toList();
    }

    /** Has a session keep what Maven forgets: the versions that lost or were managed, and what was excluded. */
    static ExcludedDependencies keepReasonsIn(DefaultRepositorySystemSession session) {
        session.setConfigProperty(ConflictResolver.CONFIG_PROP_VERBOSE, true);
        session.setConfigProperty(DependencyManagerUtils.CONFIG_PROP_VERBOSE, true);
        ExcludedDependencies excluded = new ExcludedDependencies(session.getDependencySelector());
        session.setDependencySelector(excluded);
        return excluded;
    }

    ReactorModule moduleNamed(String name) {
        return chosen.stream()
                .filter(module -> reactor.nameOf(module).equals(name))
                .findFirst()
                .orElseThrow();
    }

    Stream<Placed> librariesOf(ReactorModule module) {
        DependencyTree tree = treeOf(module);
        return tree.nodes().stream()
                .filter(node -> reactor.moduleOf(node.getArtifact()).isEmpty())
                .map(node -> new Placed(module, reactor.decisionsOf(module), tree.nodesTo(node)));
    }

    long modulesUsedBy(String name) {
        return treeOf(moduleNamed(name)).nodes().stream()
                .filter(node -> reactor.moduleOf(node.getArtifact()).isPresent())
                .count();
    }

    /** Whether one of the user's POMs is read on behalf of another. */
    boolean sharesPoms() {
        return reactor.modules().size() > 1
                || chosen.stream()
                        .anyMatch(module -> reactor.decisionsOf(module).hasOwnParent());
    }

    List<RemoteRepository> remoteRepositories() {
        return repositories.remote(chosen.stream()
                .flatMap(module -> describe(module).getRepositories().stream())
                .toList());
    }

    /** The one module, whose own code is some of its dependencies. Like coordinates in a scan, it may be partial. */
    Project application(List<Coordinates> own) {
        ProjectModule module = resolve(chosen.get(0));
        Map<Path, String> owners = new HashMap<>();
        for (DependencyChain chain : module.chains()) {
            Coordinates artifact = Objects.requireNonNull(chain.artifact().coordinates());
            if (own.stream().anyMatch(input -> input.key().equals(artifact.key()))) {
                owners.put(Objects.requireNonNull(chain.artifact().file()), module.name());
            }
        }
        return new Project(
                List.of(new ProjectModule(module.name(), module.classPath(), module.chains(), false)), owners);
    }

    Project project() {
        return projectWithClasses()
                .orElseThrow(
                        () -> new InputException(PomPlaces.of(pom), "no module has classes; run 'mvn compile' first"));
    }

    /** Empty if no class path has own code, nor lacks any for want of a compilation. */
    Optional<Project> projectWithClasses() {
        // Before anything is downloaded for them.
        requireCompiled(chosen.stream().map(ReactorModule::classes).toList());
        List<ProjectModule> modules = chosen.stream().map(this::resolve).toList();
        requireCompiled(outputs.values());
        if (installed.isEmpty() && outputs.values().stream().noneMatch(Output::hasClasses)) {
            return Optional.empty();
        }
        outputs.values().forEach(output -> output.staleness().ifPresent(repositories.events()::notice));
        return Optional.of(projectOf(modules));
    }

    /** The other modules of the build that the POM is a part of, where they have classes. */
    Project neighbours() {
        List<ReactorModule> others = reactor.modules().stream()
                .filter(module -> !chosen.contains(module) && module.classes().hasClasses())
                .toList();
        if (!others.isEmpty()) {
            // It may hold the modules' POMs as another reading had them.
            repositories.session().setCache(new DefaultRepositoryCache());
        }
        return projectOf(others.stream().map(this::resolve).toList());
    }

    private Project projectOf(List<ProjectModule> modules) {
        Map<Path, String> owners = new HashMap<>(installed);
        outputs.forEach((folder, output) -> owners.put(folder, reactor.nameOf(output.module())));
        return new Project(modules, owners);
    }

    /** A module without classes may still put others together, as a war or an assembly does, and choose their versions. */
    private boolean runsOwnCode(ReactorModule module) {
        return !module.model().getPackaging().equals("pom")
                || module.classes().hasClasses()
                || describe(module).getDependencies().stream()
                        .anyMatch(dependency ->
                                !reactor.findVersions(dependency.getArtifact()).isEmpty());
    }

    private void requireCompiled(Collection<Output> wanted) {
        List<Output> missing = wanted.stream()
                .filter(output -> !output.hasClasses() && output.hasSources())
                .toList();
        if (!missing.isEmpty()) {
            Output first = missing.get(0);
            String others = missing.stream()
                    .skip(1)
                    .map(output -> reactor.nameOf(output.module()))
                    .collect(Collectors.joining(", "));
            throw new InputException(
                    PomPlaces.of(first.module().pom()),
                    "the module " + reactor.nameOf(first.module()) + " has sources, but no classes in "
                            + PomPlaces.of(first.folder()) + (others.isEmpty() ? "" : " (likewise " + others + ")")
                            + "; run '" + first.command() + "' first");
        }
    }

    private ProjectModule resolve(ReactorModule module) {
        DependencyTree tree = treeOf(module);
        List<Path> classPath = new ArrayList<>();
        List<DependencyChain> chains = new ArrayList<>();
        List<Path> provided = new ArrayList<>();
        add(module.classes(), classPath);
        repositories
                .download(
                        tree,
                        path -> module.placeOf(path.get(1)) + ": " + String.join(" -> ", path.subList(1, path.size())))
                .forEach((node, file) -> {
                    if (node.getDependency().getScope().equals("provided")) {
                        provided.add(file);
                    }
                    Optional<Output> output = reactor.outputOf(node.getArtifact())
                            .filter(own -> own.folder().equals(file));
                    if (output.isPresent()) {
                        add(output.get(), classPath);
                    } else if (repositories.isInstalled(node.getArtifact())) {
                        classPath.add(file);
                        installed.put(
                                file,
                                reactor.nameOf(
                                        reactor.moduleOf(node.getArtifact()).orElseThrow()));
                    } else {
                        classPath.add(file);
                        chains.add(chainOf(node, file, tree, reactor.decisionsOf(module)));
                    }
                });
        boolean isWar = module.model().getPackaging().equals("war");
        return new ProjectModule(
                reactor.nameOf(module), classPath, chains, true, isWar ? new ProjectModule.War(provided) : null);
    }

    private DependencyChain chainOf(DependencyNode node, Path file, DependencyTree tree, Decisions decisions) {
        List<DependencyNode> path = tree.nodesTo(node);
        return tree.chainOf(node, file, List.of(), decisions.on(path), exclusionsAt(node, tree, decisions));
    }

    /** What keeps the dependencies of a module's libraries off its class path. */
    Stream<Exclusion> exclusionsOf(ReactorModule module) {
        DependencyTree tree = treeOf(module);
        return tree.nodes().stream().flatMap(node -> exclusionsAt(node, tree, reactor.decisionsOf(module)).stream());
    }

    private List<Exclusion> exclusionsAt(DependencyNode node, DependencyTree tree, Decisions decisions) {
        return Stream.concat(
                        excluded.of(node.getArtifact()).stream()
                                .filter(required -> !tree.has(required))
                                .map(absent -> decisions.excluding(absent, tree.nodesTo(node))),
                        node.getChildren().stream()
                                .map(DependencyTree::winnerOf)
                                .filter(required ->
                                        "test".equals(required.getDependency().getScope()))
                                .map(decisions::confining))
                .flatMap(Optional::stream)
                .toList();
    }

    private void add(Output output, List<Path> classPath) {
        outputs.putIfAbsent(output.folder(), output);
        if (Files.isDirectory(output.folder())) {
            classPath.add(output.folder());
        }
    }

    private DependencyTree treeOf(ReactorModule module) {
        // The session may have served another reading of the project since.
        repositories.lookFirstIn(reactor);
        return trees.computeIfAbsent(module.pom(), unused -> collect(module));
    }

    /** The dependencies of tests are collected too, since their versions take part in mediation. */
    private DependencyTree collect(ReactorModule module) {
        ArtifactDescriptorResult described = describe(module);
        described.getDependencies().forEach(dependency -> requireInterpolated(dependency, module));
        CollectRequest request = new CollectRequest(
                        described.getDependencies(),
                        described.getManagedDependencies(),
                        repositories.remote(described.getRepositories()))
                .setRootArtifact(module.artifact())
                .setRequestContext("project");
        try {
            DependencyNode root = repositories
                    .system()
                    .collectDependencies(repositories.session(), request)
                    .getRoot();
            return DependencyTree.ofModule(root);
        } catch (DependencyCollectionException e) {
            // Only its message tells the way from a direct dependency to the one that failed.
            String path = String.valueOf(e.getMessage()).replaceFirst("^Failed to collect dependencies at ", "");
            throw repositories.failures().of(module.placeOf(path) + ": " + ArtifactNames.nameOf(module.artifact()), e);
        }
    }

    private ArtifactDescriptorResult describe(ReactorModule module) {
        ArtifactDescriptorResult described =
                new ArtifactDescriptorResult(new ArtifactDescriptorRequest()).setArtifact(module.artifact());
        new ArtifactDescriptorReaderDelegate().populateResult(repositories.session(), described, module.model());
        return described;
    }

    /** Most often it is the classifier of a native library, which an extension of the build would set. */
    private static void requireInterpolated(Dependency dependency, ReactorModule module) {
        Artifact artifact = dependency.getArtifact();
        String name = ArtifactNames.nameOf(artifact);
        if (name.contains("${") && !dependency.getScope().equals("test")) {
            throw new InputException(
                    module.placeOf(name),
                    Phrase.of(
                            name + " has a property that no POM sets, and no extension is run; set it with ",
                            Option.PROPERTY,
                            ""));
        }
    }
}
