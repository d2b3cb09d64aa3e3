package dev.ifaceaudit.testdata.field;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder that holds a {@code case.properties} and perhaps a {@code Main.java} and POMs. */
final class CaseFolder {
    private final Path folder;
    private final Properties properties = new Properties();

    private CaseFolder(Path folder) {
        this.folder = folder;
        try {
            properties.load(new StringReader(Files.readString(folder.resolve("case.properties"))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The cases of one kind, by name. */
    static Stream<CaseFolder> all(String kind) {
        try (Stream<Path> folders = Files.list(root().resolve(kind))) {
            return folders.filter(Files::isDirectory).sorted().map(CaseFolder::new).toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String name() {
        return folder.getFileName().toString();
    }

    Path program() {
        return folder.resolve("Main.java");
    }

    String text(String key) {
        return Objects.requireNonNull(optionalText(key), () -> folder + " has no " + key);
    }

    @Nullable
    String optionalText(String key) {
        return properties.getProperty(key);
    }

    List<String> words(String key) {
        String value = properties.getProperty(key, "").strip();
        return value.isEmpty() ? List.of() : List.of(value.split("\\s+"));
    }

    List<String> wordsOr(String key, List<String> otherwise) {
        return properties.containsKey(key) ? words(key) : otherwise;
    }

    static Path root() {
        for (Path above = Path.of("").toAbsolutePath(); above != null; above = above.getParent()) {
            Path cases = above.resolve("testdata/cases");
            if (Files.isDirectory(cases)) {
                return cases;
            }
        }
        throw new IllegalStateException("no testdata/cases here or above; run from within the checkout");
    }
}
