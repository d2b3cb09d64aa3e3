package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.protocol.GradleModules;
import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ProjectModule;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a {@link Project} of what Gradle has resolved. */
public final class GradleProject {
    private GradleProject() {}

    public static Project of(GradleModules modules) {
        Texts texts = new Texts();
        return of(modules.audited().stream()
                .map(graph -> new Decisions(graph, modules.catalogs(), texts))
                .toList());
    }

    static Project of(List<Decisions> graphs) {
        Map<Path, String> owners = new HashMap<>();
        List<ProjectModule> modules = new ArrayList<>();
        for (Decisions decisions : graphs) {
            Set<Path> classPath = new LinkedHashSet<>();
            List<DependencyChain> chains = new ArrayList<>();
            for (Component component : decisions.requests().components().toList()) {
                boolean own = Requests.isProject(component);
                Coordinates library = Requests.coordinatesOf(component);
                for (File file : component.files()) {
                    Path entry = file.toPath().toAbsolutePath().normalize();
                    // Gradle names the folder of each language and of the resources, whether or not it has made it.
                    if ((library != null || Files.exists(entry)) && classPath.add(entry)) {
                        if (own) {
                            owners.put(entry, Requests.nameOf(component));
                        } else if (library != null) {
                            chains.add(chainOf(component, library, entry, decisions));
                        }
                    }
                }
            }
            List<File> unpacked = decisions.unpacked();
            ProjectModule.War war = unpacked == null
                    ? null
                    : new ProjectModule.War(unpacked.stream().map(File::toPath).toList());
            modules.add(new ProjectModule(
                    Requests.nameOf(decisions.requests().root()), List.copyOf(classPath), chains, true, war));
        }
        return new Project(modules, owners);
    }

    private static DependencyChain chainOf(Component component, Coordinates library, Path jar, Decisions decisions) {
        String stem = library.artifact() + "-" + library.version() + "-";
        String name = String.valueOf(jar.getFileName());
        String classifier =
                name.startsWith(stem) ? name.substring(stem.length()).replaceFirst("\\.\\w+$", "") : "";
        Coordinates artifact = jarOf(library, classifier);
        Requests requests = decisions.requests();
        return new DependencyChain(
                Artifact.at(jar, artifact),
                requests.pathTo(component).stream().map(Requests::nameOf).toList(),
                requests.overruled(component),
                List.of(),
                decisions.on(component, artifact),
                decisions.exclusionsAt(component, library, jar));
    }

    private static Coordinates jarOf(Coordinates library, String classifier) {
        return new Coordinates(library.group(), library.artifact(), library.version(), "jar", classifier);
    }
}
