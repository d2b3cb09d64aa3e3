package dev.ifaceaudit.resolver;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.building.ModelBuilder;
import org.apache.maven.model.building.ModelBuildingRequest;

/** Finds the build that a POM is a module of, so that a run inside one module sees the others. */
final class Aggregators {
    private static final String POM = "pom.xml";

    private final ModelBuilder builder;

    Aggregators(ModelBuilder builder) {
        this.builder = builder;
    }

    /** The POM that a path names, which may be that of its folder. */
    static Path pomAt(Path from, String path) {
        File named = new File(from.toFile().getParentFile(), path.replace('\\', '/'));
        return (named.isFile() ? named : new File(named, POM)).toPath().normalize();
    }

    /** The topmost POM that lists this one, directly or through others; else this one. */
    Path topOf(Path pom) {
        Set<Path> seen = new HashSet<>();
        Path top = pom;
        while (seen.add(top)) {
            top = aggregatorOf(top).orElse(top);
        }
        return top;
    }

    /** It is the parent, or lies in a folder above. */
    private Optional<Path> aggregatorOf(Path pom) {
        Stream<Path> parent =
                read(pom).map(Model::getParent).map(declared -> pomAt(pom, declared.getRelativePath())).stream();
        Stream<Path> above = Stream.iterate(pom.getParent(), Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve(POM));
        return Stream.concat(above, parent)
                .filter(other -> !other.equals(pom) && lists(other, pom))
                .findFirst();
    }

    private boolean lists(Path aggregator, Path pom) {
        return read(aggregator).stream()
                .flatMap(model -> Stream.concat(
                        model.getModules().stream(),
                        model.getProfiles().stream().flatMap(profile -> profile.getModules().stream())))
                .anyMatch(module -> pomAt(aggregator, module).equals(pom));
    }

    /** What is wrong with a POM is said when it is built, if it turns out to be needed. */
    private Optional<Model> read(Path pom) {
        return Files.isRegularFile(pom)
                ? Optional.ofNullable(
                        builder.buildRawModel(pom.toFile(), ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL, false)
                                .get())
                : Optional.empty();
    }
}
