package dev.ifaceaudit.testdata.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the manual prints, for tests that run it as printed. Tests start in a module's folder. */
public final class Docs {
    private Docs() {}

    /** The first fenced block of a language in one section of a page under {@code docs/}. */
    public static String block(String page, String heading, String language) {
        String section = group(
                "^## " + Pattern.quote(heading) + "$(.*?)(?=^## |\\z)",
                read(Path.of("../docs").resolve(page)));
        return group("^```" + language + "\n(.*?)^```$", section);
    }

    /** A part of the example: {@code app}, {@code store-api-1.0} or {@code store-api-2.0}. */
    public static Classes example(String part, Classes... against) {
        List<String> sources = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("../example", part))) {
            files.filter(Files::isRegularFile).forEach(file -> sources.add(read(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Classes.compile(List.of(against), sources.toArray(String[]::new));
    }

    /** Writes the example's three jars, as its build script does. */
    public static void writeExample(Path folder) {
        Classes first = example("store-api-1.0");
        first.jar(folder.resolve("store-api-1.0.jar"));
        example("store-api-2.0").jar(folder.resolve("store-api-2.0.jar"));
        example("app", first).jar(folder.resolve("app.jar"));
    }

    private static String group(String pattern, String text) {
        Matcher match =
                Pattern.compile(pattern, Pattern.MULTILINE | Pattern.DOTALL).matcher(text);
        if (!match.find()) {
            throw new IllegalArgumentException("the page has nothing like " + pattern);
        }
        return match.group(1);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
