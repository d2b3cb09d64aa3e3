package dev.ifaceaudit.sources;

import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.artifacts.Pom;
import dev.ifaceaudit.artifacts.Pom.Mention;
import dev.ifaceaudit.findings.Place;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The build files of a repository, as places for what has no source there. */
final class BuildFiles {
    private static final int MAX_GRADLE_FOLDER = 200;

    private final Repository repository;
    private final Map<Path, Map<String, Integer>> dependencies = new HashMap<>();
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
            Map<String, Integer> lines = dependencies.computeIfAbsent(file, BuildFiles::read);
            JarName declared = JarName.among(lines.keySet(), jar);
            if (declared != null) {
                return Optional.of(
                        new Place(repository.pathOf(file), Objects.requireNonNull(lines.get(declared.artifactId()))));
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

    /** The first line of each name. */
    private static Map<String, Integer> read(Path file) {
        String text = Objects.requireNonNullElse(Disk.text(file), "");
        String name = Disk.name(file);
        List<Mention> mentions =
                name.endsWith(".xml") ? Pom.parse(text).mentions() : BuildScripts.mentionsIn(name, text);
        return mentions.stream().collect(Collectors.toMap(Mention::name, Mention::line, (first, later) -> first));
    }
}
