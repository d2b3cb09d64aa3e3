package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.cli.terminal.Progress;
import dev.ifaceaudit.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What one run of the command left behind. */
record Run(int status, String out, String err) {
    /** In this checkout, each run would walk the whole of it and read its POMs, which takes longer than the scan. */
    private static final Path SMALL_PROJECT = smallProject();

    static Run of(Object... arguments) {
        return in(Map.of(), false, arguments);
    }

    static Run with(Path cache, Object... arguments) {
        return in(Map.of("IFACE_AUDIT_CACHE", cache.toString()), false, arguments);
    }

    /** Runs without a cache, with this one as it is, and with it filled. All three must agree to the byte. */
    static Run withAndWithout(Path cache, Object... arguments) {
        Run without = of(arguments);
        assertThat(with(cache, arguments)).as("the first run with a cache").isEqualTo(without);
        assertThat(with(cache, arguments)).as("the second run with a cache").isEqualTo(without);
        return without;
    }

    /** The same, from an empty cache. */
    static Run withAndWithoutCache(Object... arguments) {
        File cache = org.assertj.core.util.Files.newTemporaryFolder();
        try {
            return withAndWithout(cache.toPath(), arguments);
        } finally {
            org.assertj.core.util.Files.delete(cache);
        }
    }

    static Run in(Map<String, String> environment, boolean interactive, Object... arguments) {
        return capture(environment, interactive, terminal -> new Cli(terminal).run(words(arguments)));
    }

    static Run capture(Map<String, String> environment, boolean interactive, Function<Terminal, ExitCode> command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ExitCode code =
                command.apply(new Terminal(out, err, environment, interactive, Progress.hidden(), SMALL_PROJECT));
        return new Run(code.number(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private static Path smallProject() {
        try {
            Path root = Files.createTempDirectory("iface-audit-project");
            Path git = Files.createDirectory(root.resolve(".git"));
            Path pom = Files.writeString(root.resolve("pom.xml"), "<project/>");
            Stream.of(root, git, pom).forEach(path -> path.toFile().deleteOnExit());
            return root;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String[] words(Object... arguments) {
        return Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    }

    /** Standard output as a JSON document. */
    JsonNode json() {
        assertThat(out).as(err).isNotEmpty();
        try {
            return new ObjectMapper().readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError(out, e);
        }
    }

    /** A failure is an exit code, one line on standard error, and no report. */
    void assertFailed(int expected, String... phrases) {
        assertThat(status).as(err).isEqualTo(expected);
        assertThat(err).hasLineCount(1).startsWith("iface-audit: ").contains(phrases);
        assertThat(out).isEmpty();
    }
}
