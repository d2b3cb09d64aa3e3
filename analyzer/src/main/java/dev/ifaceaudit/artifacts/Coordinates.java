package dev.ifaceaudit.artifacts;

import dev.ifaceaudit.failure.UsageException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An artifact as the user named it.
 *
 * @param type empty if its POM's packaging decides
 * @param classifier empty if it has none
 */
public record Coordinates(String group, String artifact, String version, String type, String classifier)
        implements Serializable {
    private static final Set<String> TYPES = Set.of(
            "jar",
            "pom",
            "war",
            "aar",
            "ear",
            "rar",
            "zip",
            "jmod",
            "bundle",
            "ejb",
            "ejb-client",
            "test-jar",
            "maven-plugin");
    private static final Set<String> SCOPES = Set.of("compile", "runtime", "provided", "test", "system");

    /** Each part becomes a folder's name in the local repository, so none may be "." or "..". */
    private static final String NAME = "[\\w-][\\w.+~-]*";

    private static final String RANGE = "[\\[(][\\w.+~,\\[\\]() -]*[\\])]";

    /** A path with folders, on a drive, or to what is plainly a file; a class path given by mistake is one too. */
    private static final String FILE_NAME = "(?is).*[/\\\\].*|[a-z]:[^:]*|.*\\.(jar|war|aar|jmod|zip|json)";

    /**
     * Null if the argument names a file. One that exists always wins.
     *
     * @throws UsageException if it is meant as coordinates and is malformed
     */
    public static @Nullable Coordinates in(String argument) {
        if (argument.indexOf(':') < 0 || argument.matches(FILE_NAME) || exists(argument)) {
            return null;
        }
        Coordinates parsed = parse(List.of(argument.split(":", -1)));
        if (parsed == null || !parsed.isWellFormed()) {
            throw new UsageException("'" + argument + "' is neither a file nor Maven coordinates;"
                    + " write GROUP:ARTIFACT:VERSION[:TYPE[:CLASSIFIER]]");
        }
        return parsed;
    }

    static boolean exists(String argument) {
        try {
            return Files.exists(Path.of(argument), LinkOption.NOFOLLOW_LINKS);
        } catch (InvalidPathException colonOnWindows) {
            return false;
        }
    }

    /** What {@link #toString} wrote; null for anything else. */
    public static @Nullable Coordinates parse(String text) {
        return parse(List.of(text.split(":", -1)));
    }

    /** Maven takes the type after the version, but prints it before. */
    static @Nullable Coordinates parse(List<String> parts) {
        if (parts.size() < 3 || parts.contains("")) {
            return null;
        }
        String group = parts.get(0);
        String artifact = parts.get(1);
        List<String> rest = parts.subList(2, parts.size());
        if (TYPES.contains(rest.get(0))) {
            int version = rest.size() - (SCOPES.contains(rest.get(rest.size() - 1)) ? 2 : 1);
            return version == 1 || version == 2
                    ? new Coordinates(group, artifact, rest.get(version), rest.get(0), version == 2 ? rest.get(1) : "")
                    : null;
        }
        return switch (rest.size()) {
            case 1 -> new Coordinates(group, artifact, rest.get(0), "", "");
            // Gradle writes the classifier in the type's place.
            case 2 ->
                TYPES.contains(rest.get(1))
                        ? new Coordinates(group, artifact, rest.get(0), rest.get(1), "")
                        : new Coordinates(group, artifact, rest.get(0), "jar", rest.get(1));
            case 3 -> new Coordinates(group, artifact, rest.get(0), rest.get(1), rest.get(2));
            default -> null;
        };
    }

    /** {@code GROUP:ARTIFACT}, which stays from one release to the next. */
    public String key() {
        return group + ":" + artifact;
    }

    /** For a sentence, such as {@code okio 1.14.0}. */
    public String name() {
        return artifact + " " + version;
    }

    public Coordinates withVersion(String other) {
        return new Coordinates(group, artifact, other, type, classifier);
    }

    String major() {
        return version.split("\\.", 2)[0];
    }

    boolean isWellFormed() {
        return group.matches(NAME)
                && artifact.matches(NAME)
                && (version.matches(NAME) || version.matches(RANGE))
                && (type.isEmpty() || type.matches(NAME))
                && (classifier.isEmpty() || classifier.matches(NAME));
    }

    /** In the form that is taken back as an argument, without a type that goes without saying. */
    @Override
    public String toString() {
        String plain = group + ":" + artifact + ":" + version;
        if (!classifier.isEmpty()) {
            return plain + ":" + type + ":" + classifier;
        }
        return type.isEmpty() || type.equals("jar") ? plain : plain + ":" + type;
    }
}
