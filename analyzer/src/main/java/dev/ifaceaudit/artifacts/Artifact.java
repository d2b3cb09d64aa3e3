package dev.ifaceaudit.artifacts;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which jar or class folder something is in. The JDK and the configuration have a name alone, and so has all that a
 * stored report tells of.
 *
 * @param name the last part of its path, which reports store as the origin
 * @param label the name for a person: with as much of the path as tells it from its namesakes, and a slash at the end
 *     of a folder, such as {@code core/target/classes/}
 * @param file absolute; null also for a jar within another
 */
public record Artifact(
        String name,
        String label,
        @Nullable Path file,
        @Nullable Coordinates coordinates) implements Serializable {
    public static Artifact named(String name) {
        return new Artifact(name, name, null, null);
    }

    public static Artifact at(Path file, @Nullable Coordinates coordinates) {
        Path absolute = file.toAbsolutePath().normalize();
        String name = Objects.toString(absolute.getFileName(), "/");
        return new Artifact(name, name, absolute, coordinates);
    }

    public static @Nullable String nameOf(@Nullable Artifact artifact) {
        return artifact == null ? null : artifact.name;
    }

    public JarName jarName() {
        return JarName.of(name);
    }
}
