package dev.ifaceaudit.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkerCommandTest {
    @Test
    void hasTheFlagsOfTheLauncher() throws IOException {
        assertThat(WorkerCommand.COMPILER).isEqualTo(inLauncher("compiler"));
        assertThat(WorkerCommand.MEMORY).isEqualTo(inLauncher("memory"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xmx300m", "-XX:+UseG1GC", "'-XX:+UseZGC'", "-Da=b -XX:MaxRAMPercentage=50", "@options"})
    void leavesMemoryToAUserWhoHasASay(String options) {
        assertThat(commandWith(options)).doesNotContain("-XX:+UseParallelGC", "-Xms1g");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-Xss4m", "-Dname=-Xmx1g", "-XX:+UseGCOverheadLimit"})
    void keepsItsMemoryFlagsBesideOtherOptions(String options) {
        assertThat(commandWith(options)).contains("-XX:+UseParallelGC", "-Xms1g");
    }

    private static List<String> commandWith(String options) {
        return WorkerCommand.of(Path.of("a.jar"), new File("."), Map.of("JAVA_TOOL_OPTIONS", options))
                .command();
    }

    private static String inLauncher(String variable) throws IOException {
        return Pattern.compile("(?m)^" + variable + "=['\"](?:\\$\\w+ )?(.*)['\"]$")
                .matcher(Files.readString(Path.of("../../cli/src/main/sh/iface-audit")))
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.joining(" "));
    }
}
