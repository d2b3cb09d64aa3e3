package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.text.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project's {@code .mvn/maven.config}. Of its options, only those count that bear on dependencies. */
final class MavenConfig {
    /** The names under which Maven 3 and Maven 4 give the folder that holds {@code .mvn}. */
    static final List<String> ROOT_PROPERTIES = List.of("maven.multiModuleProjectDirectory", "session.rootDirectory");

    private static final int MAX_MEBIBYTES = 1;

    private final Path root;
    private final List<String> options;

    /** That of the nearest folder, from this one up, that has {@code .mvn}. */
    MavenConfig(Path folder) {
        root = Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.isDirectory(above.resolve(".mvn")))
                .findFirst()
                .orElse(folder);
        Path file = root.resolve(".mvn/maven.config");
        String text = Files.exists(file) ? TextFile.read(file, MAX_MEBIBYTES) : "";
        // Maven 3.9 takes an argument a line, and earlier ones split at any space. This reads both.
        options = List.of(text.replaceAll("(?m)^\\s*#.*", "").strip().split("\\s+(?=-)"));
    }

    Path root() {
        return root;
    }

    MavenOptions options() {
        return new MavenOptions(
                file("s", "settings"),
                file("gs", "global-settings"),
                values("o", "offline").contains(""),
                values("P", "activate-profiles"),
                values("D", "define"));
    }

    private @Nullable Path file(String shortName, String longName) {
        List<String> named = values(shortName, longName);
        try {
            return named.isEmpty() ? null : root.resolve(named.get(0));
        } catch (InvalidPathException e) {
            throw new InputException(root.resolve(".mvn/maven.config"), "its " + longName + " are not a valid path", e);
        }
    }

    private List<String> values(String shortName, String longName) {
        Pattern option = Pattern.compile("(?s)-(?:" + shortName + "|-" + longName + ")[\\s=]*(\"?)(.*)\\1");
        return options.stream()
                .map(option::matcher)
                .filter(Matcher::matches)
                .map(found -> withRoot(found.group(2)))
                .toList();
    }

    private String withRoot(String value) {
        return ROOT_PROPERTIES.stream().reduce(value, (text, name) -> text.replace("${" + name + "}", root.toString()));
    }
}
