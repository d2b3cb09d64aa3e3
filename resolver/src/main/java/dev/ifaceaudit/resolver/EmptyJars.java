package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.eclipse.aether.graph.DependencyNode;

/** A starter is a jar without code, which exists for the sake of its dependencies. */
final class Starters {
    private Starters() {}

    static boolean isStarter(DependencyNode node, Path file) {
        return !DependencyTree.isPom(node) && !node.getChildren().isEmpty() && holdsNoCode(file);
    }

    static String hint(Coordinates starter) {
        Coordinates pom = new Coordinates(starter.group(), starter.artifact(), starter.version(), "pom", "");
        return starter + " holds no classes; to audit its direct dependencies, write " + pom;
    }

    private static boolean holdsNoCode(Path file) {
        try (ZipFile jar = new ZipFile(file.toFile())) {
            return jar.stream()
                    .noneMatch(entry -> Stream.of(".class", ".jar", ".war").anyMatch(entry.getName()::endsWith));
        } catch (IOException | IllegalArgumentException e) {
            // The scan says what is wrong with it.
            return false;
        }
    }
}
