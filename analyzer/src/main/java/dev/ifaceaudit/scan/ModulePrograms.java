package dev.ifaceaudit.scan;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Skipped;
import dev.ifaceaudit.input.Loader;
import dev.ifaceaudit.input.Omissions;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.linker.ProgramReader;
import dev.ifaceaudit.modules.ModuleGraph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Links the programs of a project from one store. Labels and own code are settled once for all of them, so a folder has
 * one label throughout, and a pattern of own code need only match in some module.
 */
final class ModulePrograms {
    private final JarStore store;
    private final ScanRequest common;
    private final Omissions omissions;
    private final List<Path> code;
    private final Map<Origin, Origin> identified = new LinkedHashMap<>();
    private final Ownership ownership;
    private final List<Origin> container;

    /** The entries of the project's wars. */
    private final Set<Path> inWars;

    ModulePrograms(JarStore store, Project project, ScanRequest common, Consumer<String> notices) {
        this.store = store;
        this.common = common;
        omissions = Workspace.omissionsOf(common, notices);
        code = join(common.inputs(), project.code());

        Set<@Nullable Path> own = project.code().stream()
                .map(entry -> Artifact.at(entry, null).file())
                .collect(Collectors.toSet());
        List<Path> entries = join(project.code(), join(common.classPath(), project.allLibraries()));
        // Opened as libraries, since inputs would move to the front of a class path.
        List<Origin> opened = store.classPath(common.inputs(), entries, omissions).stream()
                .map(origin -> own.contains(origin.artifact().file()) ? origin.whole() : origin)
                .toList();
        List<Origin> origins = Identities.assign(opened, join(common.chains(), project.chains()));
        inWars = project.modules().stream()
                .filter(module -> module.war() != null)
                .flatMap(module -> module.classPath().stream())
                .collect(Collectors.toSet());
        // Apart, since a jar may be both the container's and a module's.
        container = Identities.assign(store.provided(common.deployment().provided(), omissions), List.of());
        origins.forEach(origin -> identified.put(origin.whole(), origin));
        // A module of resources alone is no slip, whatever it holds.
        List<Origin> withCode = opened.stream()
                .filter(origin -> !origin.classes().isEmpty()
                        || !own.contains(origin.artifact().file()))
                .toList();
        Workspace.requireReadable(common.withCode(code, entries), origins, withCode, omissions);
        ownership = Workspace.ownership(origins, common);
    }

    /** Empty if no own class is on the class path. The common libraries come right after its first entry of own code. */
    Optional<Workspace> link(List<Path> classPath, List<DependencyChain> chains, boolean complete) {
        return link(new ProjectModule("", classPath, chains, complete));
    }

    Optional<Workspace> link(ProjectModule module) {
        List<Path> entries = new ArrayList<>(module.classPath());
        entries.addAll(!entries.isEmpty() && code.contains(entries.get(0)) ? 1 : 0, common.classPath());
        List<Origin> origins = store.classPath(common.inputs(), entries, omissions).stream()
                .map(origin -> identified.getOrDefault(origin.whole(), origin))
                .toList();
        if (origins.stream().noneMatch(this::hasOwnClasses)) {
            return Optional.empty();
        }
        ScanRequest request = common.withCode(code, entries)
                .withChains(join(common.chains(), module.chains()))
                .withComplete(module.complete() || common.complete());
        ProjectModule.War war = module.war();
        if (war == null
                && !container.isEmpty()
                && module.classPath().stream().limit(1).anyMatch(inWars::contains)) {
            // It will run in that war's loader, where its libraries win over the container's.
            war = new ProjectModule.War(List.of());
        }
        return war == null
                ? Optional.of(Workspace.link(store, request, join(origins, container), ownership, omissions))
                : linkWar(request, origins, war);
    }

    /** A container that the user gave takes the place of the provided libraries. */
    private Optional<Workspace> linkWar(ScanRequest request, List<Origin> origins, ProjectModule.War war) {
        Set<@Nullable Path> files = war.provided().stream()
                .map(entry -> Artifact.at(entry, null).file())
                .collect(Collectors.toSet());
        Set<Origin> provided = origins.stream()
                .filter(origin -> files.contains(origin.artifact().file()))
                .collect(Collectors.toSet());
        Set<Origin> parent = container.isEmpty() && !provided.isEmpty()
                ? ProvidedScope.selfContained(
                        new ProgramReader(store, omissions)
                                .read(origins, ownership, ModuleGraph.ofClassPath(store.jdk(), request.deployment())),
                        provided)
                : Set.of();
        Map<Origin, Origin> views = new LinkedHashMap<>();
        for (Origin origin : origins) {
            if (container.isEmpty() || !provided.contains(origin)) {
                views.put(origin.in(parent.contains(origin) ? Loader.PROVIDED_SCOPE : Loader.WAR), origin);
            }
        }
        List<Origin> deployed = join(List.copyOf(views.keySet()), container);
        return views.values().stream().anyMatch(this::hasOwnClasses)
                ? Optional.of(Workspace.link(store, request, deployed, ownership.forViews(views), omissions))
                : Optional.empty();
    }

    OwnCode ownCode(Set<String> packages) {
        List<Artifact> artifacts = identified.values().stream()
                .filter(this::hasOwnClasses)
                .map(Origin::artifact)
                .toList();
        return new OwnCode(
                artifacts, ownership.patterns(), !common.inputs().isEmpty() && ownership.isGuessed(), packages);
    }

    boolean hasOwnClasses() {
        return identified.values().stream().anyMatch(this::hasOwnClasses);
    }

    int jdk() {
        return store.jdkRelease();
    }

    List<Skipped> skipped() {
        return omissions.list();
    }

    private boolean hasOwnClasses(Origin origin) {
        return ownership.hasOwnClasses(origin);
    }

    static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
