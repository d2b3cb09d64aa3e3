package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Build;

/** A folder that a module compiles into, held against its sources. */
record Output(ReactorModule module, boolean ofTests) {
    private static final int MAX_NAMED = 10;
    private static final Pattern SOURCE =
            Pattern.compile("(?!package-info\\.|module-info\\.).+\\.(java|kt|scala|groovy)");

    /** By a part of a plugin's name, the folder beside {@code java} that it compiles. */
    private static final Map<String, String> LANGUAGES =
            Map.of("kotlin", "kotlin", "scala-", "scala", "groovy", "groovy", "gmaven", "groovy");

    Path folder() {
        return Path.of(ofTests ? build().getTestOutputDirectory() : build().getOutputDirectory())
                .normalize();
    }

    boolean hasClasses() {
        return !classFiles().isEmpty();
    }

    boolean hasSources() {
        return sourceFolders().stream().anyMatch(folder -> !sourcesIn(folder).isEmpty());
    }

    String command() {
        return ofTests ? "mvn test-compile" : "mvn compile";
    }

    /** Names the sources that have changed since they were compiled. */
    Optional<String> staleness() {
        Map<Path, Long> compiled = classFiles().stream().collect(Collectors.toMap(file -> file, Output::timeOf));
        // A source need not be named after its classes, and a new one has none.
        long lastCompiled = compiled.values().stream().max(Long::compare).orElse(Long.MAX_VALUE);
        List<String> changed = new ArrayList<>();
        for (Path root : sourceFolders()) {
            for (Path source : sourcesIn(root)) {
                String name = root.relativize(source).toString();
                Path namesake = folder().resolve(name.substring(0, name.lastIndexOf('.')) + ".class");
                if (timeOf(source) > compiled.getOrDefault(namesake, lastCompiled)) {
                    changed.add(name);
                }
            }
        }
        if (changed.isEmpty()) {
            return Optional.empty();
        }
        String named = changed.stream().sorted().limit(MAX_NAMED).collect(Collectors.joining(", "));
        String more = changed.size() > MAX_NAMED ? " and " + (changed.size() - MAX_NAMED) + " more" : "";
        return Optional.of("the classes in " + PomPlaces.of(folder()) + " are older than their sources " + named + more
                + "; run '" + command() + "'");
    }

    private Build build() {
        return module.model().getBuild();
    }

    private Set<Path> sourceFolders() {
        Set<Path> folders = new TreeSet<>();
        folders.add(Path.of(ofTests ? build().getTestSourceDirectory() : build().getSourceDirectory())
                .normalize());
        LANGUAGES.forEach((plugin, language) -> {
            if (build().getPlugins().stream()
                    .anyMatch(used -> used.getArtifactId().contains(plugin))) {
                folders.add(module.pom().resolveSibling(Path.of("src", ofTests ? "test" : "main", language)));
            }
        });
        return module.model().getPackaging().equals("pom") ? Set.of() : folders;
    }

    private List<Path> classFiles() {
        return filesIn(folder(), name -> name.endsWith(".class"));
    }

    private static List<Path> sourcesIn(Path folder) {
        return filesIn(folder, SOURCE.asMatchPredicate());
    }

    private static List<Path> filesIn(Path folder, Predicate<String> named) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.find(
                folder,
                Integer.MAX_VALUE,
                (file, attributes) -> attributes.isRegularFile() && named.test(String.valueOf(file.getFileName())),
                FileVisitOption.FOLLOW_LINKS)) {
            return files.toList();
        } catch (IOException e) {
            throw new InputException(PomPlaces.of(folder), FileProblems.describe(e), e);
        } catch (UncheckedIOException e) {
            throw new InputException(
                    PomPlaces.of(folder), FileProblems.describe(Objects.requireNonNull(e.getCause())), e);
        }
    }

    private static long timeOf(Path file) {
        return file.toFile().lastModified();
    }
}
