package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What one run of the command left behind. */
record Run(int status, String out, String err) {

    static Run of(Object... arguments) {
        return in(Map.of(), false, arguments);
    }

    static Run in(Map<String, String> environment, boolean interactive, Object... arguments) {
        return capture(environment, interactive, terminal -> new Cli(terminal).run(words(arguments)));
    }

    static Run capture(Map<String, String> environment, boolean interactive, Function<Terminal, ExitCode> command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ExitCode code = command.apply(new Terminal(out, err, environment, interactive));
        return new Run(code.number(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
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
