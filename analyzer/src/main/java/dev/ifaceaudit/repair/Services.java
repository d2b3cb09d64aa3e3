package dev.ifaceaudit.repair;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Omissions;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ProjectModule;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a service that an edit leaves without a provider. That links, and the faults of the provider are gone with it,
 * as when an implementation moves from {@code javax} to {@code jakarta} and its users do not.
 */
final class Services {
    private final JarStore store;

    Services(JarStore store) {
        this.store = store;
    }

    /** The binary name of one whose own jar is as it was, and so has no new default to fall back on. */
    Optional<String> abandoned(Project before, Project after, List<Finding> errorsBefore) {
        for (int index = 0;
                index < Math.min(before.modules().size(), after.modules().size());
                index++) {
            ProjectModule earlier = before.modules().get(index);
            List<Origin> jars = jarsOf(after.modules().get(index));
            Set<String> lost = providedBy(jarsOf(earlier));
            lost.removeAll(providedBy(jars));
            // To drop the entry of a provider that cannot be loaded is a repair.
            errorsBefore.stream()
                    .filter(error -> error.is(Rule.BROKEN_SERVICE_PROVIDER))
                    .flatMap(error -> Stream.ofNullable(error.target()))
                    .map(Location::className)
                    .filter(Objects::nonNull)
                    .forEach(lost::remove);
            lost.removeIf(service -> jars.stream()
                    .filter(jar -> earlier.classPath().contains(jar.artifact().file()))
                    .noneMatch(jar -> jar.classes().containsKey(Names.internal(service))));
            if (!lost.isEmpty()) {
                return lost.stream().findFirst();
            }
        }
        return Optional.empty();
    }

    private List<Origin> jarsOf(ProjectModule module) {
        return store.classPath(List.of(), module.classPath(), new Omissions(notice -> {}));
    }

    private static Set<String> providedBy(List<Origin> jars) {
        return jars.stream()
                .flatMap(jar -> jar.resources().keySet().stream())
                .filter(path -> path.startsWith(ServiceFile.FOLDER))
                .map(path -> path.substring(ServiceFile.FOLDER.length()))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
