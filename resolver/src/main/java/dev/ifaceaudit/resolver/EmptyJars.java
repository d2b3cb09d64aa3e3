package dev.ifaceaudit.resolver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.artifacts.Coordinates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.util.artifact.SubArtifact;

/**
 * Says what to write in place of a jar without code. A starter exists for the sake of its dependencies. The root of a
 * Kotlin Multiplatform library has an artifact beside it for each platform, which Gradle finds and Maven does not.
 */
final class EmptyJars {
    private static final List<String> CODE = List.of(".class", ".jar", ".war");
    private static final List<String> KOTLIN_COMMON =
            List.of("META-INF/kotlin-project-structure-metadata.json", ".kotlin_metadata", ".knm");

    private final Function<Artifact, Optional<Path>> download;

    EmptyJars(Function<Artifact, Optional<Path>> download) {
        this.download = download;
    }

    /** Empty if the file holds code, or there is nothing better to write. */
    Optional<String> hint(Coordinates named, DependencyNode node, Path file, boolean isInput) {
        List<String> entries = entriesOf(file);
        if (DependencyTree.isPom(node) || entries.isEmpty() || holdsAny(entries, CODE)) {
            return Optional.empty();
        }
        if (holdsAny(entries, KOTLIN_COMMON)) {
            return Optional.of(named + " is the root of a Kotlin Multiplatform library, and holds no classes"
                    + jvmArtifactOf(node.getArtifact())
                            .map(jvm -> "; write " + jvm)
                            .orElse("; it has no artifact for the JVM"));
        }
        Coordinates pom = new Coordinates(named.group(), named.artifact(), named.version(), "pom", "");
        return isInput && !node.getChildren().isEmpty()
                ? Optional.of(named + " holds no classes; to audit its direct dependencies, write " + pom)
                : Optional.empty();
    }

    /** Whether it is a jar for the JVM with no class but a module descriptor. */
    static boolean isHollow(Path file) {
        List<String> entries = entriesOf(file);
        List<String> others =
                entries.stream().filter(it -> !it.endsWith("module-info.class")).toList();
        return !entries.isEmpty() && !holdsAny(others, CODE) && !holdsAny(others, KOTLIN_COMMON);
    }

    /** Gradle's module metadata names it. Without that, the target is taken to have its default name. */
    private Optional<String> jvmArtifactOf(Artifact root) {
        Optional<JsonNode> module =
                download.apply(new SubArtifact(root, "", "module")).flatMap(EmptyJars::read);
        if (module.isEmpty()) {
            return Optional.of(root.getGroupId() + ":" + root.getArtifactId() + "-jvm:" + root.getBaseVersion());
        }
        return Stream.of("jvm", "androidJvm")
                .flatMap(platform -> module.get()
                        .path("variants")
                        .valueStream()
                        .filter(variant -> variant.at("/attributes/org.jetbrains.kotlin.platform.type")
                                .asText()
                                .equals(platform)))
                .map(variant -> variant.path("available-at"))
                .filter(JsonNode::isObject)
                .map(at -> at.path("group").asText() + ":" + at.path("module").asText() + ":"
                        + at.path("version").asText())
                .findFirst();
    }

    private static Optional<JsonNode> read(Path module) {
        try {
            return Optional.of(new ObjectMapper().readTree(module.toFile())).filter(JsonNode::isObject);
        } catch (IOException e) {
            // It serves only a hint.
            return Optional.empty();
        }
    }

    private static boolean holdsAny(List<String> entries, List<String> endings) {
        return entries.stream().anyMatch(entry -> endings.stream().anyMatch(entry::endsWith));
    }

    private static List<String> entriesOf(Path file) {
        try (ZipFile jar = new ZipFile(file.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        } catch (IOException | IllegalArgumentException e) {
            // The scan says what is wrong with it.
            return List.of();
        }
    }
}
