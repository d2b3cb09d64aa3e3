package dev.ifaceaudit.sources;

import dev.ifaceaudit.findings.Place;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The build files of a repository, as places for what has no source there. */
final class BuildFiles {
    private static final int MAX_GRADLE_FOLDER = 200;

    private final Repository repository;
    private final Map<Path, List<Dependency>> dependencies = new HashMap<>();
    private final Map<List<Object>, Optional<Place>> declarations = new HashMap<>();
    private final Map<Path, Set<Path>> filesByModule = new HashMap<>();
    private @Nullable Set<Path> all;

    BuildFiles(Repository repository) {
        this.repository = repository;
    }

    /** The line that brings a jar in, as near to the module as there is one. */
    Optional<Place> declarationOf(String jar, Path module) {
        return declarations.computeIfAbsent(List.of(jar, module), key -> {
            Optional<Place> near = firstIn(filesFor(module), jar);
            return near.isPresent() ? near : firstIn(allFiles(), jar);
        });
    }

    /** The module's own build file, or the nearest that there is. */
    @Nullable
    Path nearest(Path module) {
        Set<Path> files = filesFor(module).isEmpty() ? allFiles() : filesFor(module);
        return files.isEmpty() ? null : files.iterator().next();
    }

    private Optional<Place> firstIn(Set<Path> files, String jar) {
        for (Path file : files) {
            // log4j-1.2-api-2.24.jar is not version 1.2 of log4j, if the longer name is declared.
            Optional<Dependency> found = dependencies.computeIfAbsent(file, BuildFiles::read).stream()
                    .filter(dependency -> dependency.isOf(jar))
                    .min(Comparator.comparingInt(
                            dependency -> -dependency.name().length()));
            if (found.isPresent()) {
                return Optional.of(
                        new Place(repository.pathOf(file), found.get().line()));
            }
        }
        return Optional.empty();
    }

    /** From the module up to the root, with the version catalogs on the way. */
    private Set<Path> filesFor(Path module) {
        return filesByModule.computeIfAbsent(module, start -> {
            Set<Path> files = new LinkedHashSet<>();
            for (Path at = start; at != null && at.startsWith(repository.root()); at = at.getParent()) {
                add(ProjectLayout.buildFile(at), files);
                for (Path entry : Disk.list(at.resolve("gradle"), MAX_GRADLE_FOLDER)) {
                    add(Disk.name(entry).endsWith(".versions.toml") ? entry : null, files);
                }
            }
            return files;
        });
    }

    private Set<Path> allFiles() {
        if (all == null) {
            all = findAll();
        }
        return all;
    }

    private Set<Path> findAll() {
        Set<Path> files = new LinkedHashSet<>();
        for (Path module : repository.files().modules()) {
            // Projects below src are fixtures and templates.
            if (!("/" + repository.pathOf(module) + "/").contains("/src/")) {
                files.addAll(filesFor(module));
            }
        }
        return files;
    }

    private void add(@Nullable Path file, Set<Path> files) {
        Path real = repository.admit(file);
        if (real != null) {
            files.add(real);
        }
    }

    private static List<Dependency> read(Path file) {
        return Disk.name(file).endsWith(".xml") ? Pom.read(file).dependencies() : BuildScripts.dependenciesOf(file);
    }
}
