package dev.ifaceaudit.scan;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.findings.DependencyChain;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The modules of a build, as plain values that any build tool can give.
 *
 * @param owners for each class path entry that the build makes, the name of the module that makes it. These entries are
 *     own code, on whichever class path they stand
 */
public record Project(List<ProjectModule> modules, Map<Path, String> owners) implements Serializable {
    public static final Project NONE = new Project(List.of(), Map.of());

    public Project {
        modules = List.copyOf(modules);
        owners = Map.copyOf(owners);
    }

    public Project plus(Project other) {
        Map<Path, String> all = new HashMap<>(other.owners);
        all.putAll(owners);
        return new Project(
                Stream.concat(modules.stream(), other.modules.stream())
                        .distinct()
                        .toList(),
                all);
    }

    public List<String> moduleNames() {
        return modules.stream().map(ProjectModule::name).toList();
    }

    /** Own code, that of the modules that use others first. */
    public List<Path> code() {
        return entries().filter(owners::containsKey).toList();
    }

    /** Every module's libraries, each version of them. */
    public List<Path> allLibraries() {
        return entries().filter(entry -> !owners.containsKey(entry)).toList();
    }

    /** The libraries for one class path of all modules. Where modules differ, the one that uses most others decides. */
    public List<Path> libraries() {
        Map<@Nullable Path, Object> artifacts = new HashMap<>();
        for (DependencyChain chain : chains()) {
            Coordinates at = chain.artifact().coordinates();
            if (at != null) {
                artifacts.put(chain.artifact().file(), List.of(at.group(), at.artifact(), at.classifier()));
            }
        }
        Set<Object> placed = new HashSet<>();
        return allLibraries().stream()
                .filter(library -> placed.add(
                        artifacts.getOrDefault(Artifact.at(library, null).file(), library)))
                .toList();
    }

    /** One for each library. */
    public List<DependencyChain> chains() {
        Set<Artifact> seen = new HashSet<>();
        return usersFirst().stream()
                .flatMap(module -> module.chains().stream())
                .filter(chain -> seen.add(chain.artifact()))
                .toList();
    }

    List<ProjectModule> usersFirst() {
        return modules.stream()
                .sorted(Comparator.comparingLong(module ->
                        -module.classPath().stream().filter(owners::containsKey).count()))
                .toList();
    }

    private Stream<Path> entries() {
        return usersFirst().stream()
                .flatMap(module -> module.classPath().stream())
                .distinct();
    }
}
