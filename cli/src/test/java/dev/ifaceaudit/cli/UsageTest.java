package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.pipeline.SettingValues;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

class UsageTest {
    @ParameterizedTest
    @ValueSource(strings = {"--help", "help", "scan -h", "help scan", "rules --help"})
    void helpLeadsWithExamples(String line) {
        Run run = Run.of((Object[]) line.split(" "));
        assertThat(run.status()).isZero();
        assertThat(run.out()).containsSubsequence("Examples:", "Usage: iface-audit");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void noCommandIsWrongUsage() {
        assertThat(Run.of()).isEqualTo(new Run(2, "", Run.of("--help").out()));
    }

    @Test
    void theVersionIsThatOfTheBuild() throws Exception {
        String version = XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        "/*/*[local-name()='version']",
                        new InputSource(Path.of("../pom.xml").toUri().toString()));

        assertThat(Run.of("--version").out()).isEqualTo("iface-audit " + version + "\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "show | TYPE",
                "scna a.jar | did you mean 'scan'?",
                "scan a.jar --clasppath b | did you mean '--classpath'?",
                "scan a.jar -f xml | text, json, sarif",
                "scan a.jar --fail-on all | error, warning, note, never",
                "scan a.jar --color | --color",
                "scan a.jar --threads 0 | --threads",
                "scan a.jar --report json | FORMAT=FILE",
                "scan a.jar --add-opens java.base/java.lang | MODULE/PACKAGE=TARGET",
                "rules missing-metod | did you mean 'missing-method'?",
                "rules unimplemented | did you mean 'unimplemented-method'?",
                "rules zzz | 'iface-audit rules' lists them",
                "rules a b | unexpected argument 'b'"
            })
    void wrongUsageSaysWhatToChange(String line, String hint) {
        Run.of((Object[]) line.split(" ")).assertFailed(2, hint);
    }

    @Test
    void rulesAreListedAndExplained() {
        assertThat(Run.of("rules").out()).hasLineCount(Rule.values().length).contains("missing-field");
        assertThat(Run.of("rules", "missing-field").out()).contains("NoSuchFieldError", "Fix:");
    }

    @Test
    void onlyGrantsToTheClassPathOpenAPackage() {
        assertThat(SettingValues.openedPackages(
                        "--add-opens", List.of("m/a=ALL-UNNAMED", "m/b=other", "m/c=other,ALL-UNNAMED")))
                .containsExactly("m/a", "m/c");
    }

    @Test
    void aCrashIsOneLineUnlessDebugging() {
        crash(new IllegalStateException("two\nlines"), Map.of()).assertFailed(4, "internal error", "IFACE_AUDIT_DEBUG");
        assertThat(crash(new IllegalStateException(), Map.of("IFACE_AUDIT_DEBUG", "1"))
                        .err())
                .contains("    at dev.ifaceaudit");
    }

    @Test
    void outOfMemorySaysHowToGiveMore() {
        crash(new RuntimeException(new OutOfMemoryError()), Map.of()).assertFailed(4, "IFACE_AUDIT_OPTS=-Xmx");
    }

    private static Run crash(RuntimeException failure, Map<String, String> environment) {
        Command crashing = new Command() {
            @Override
            public String name() {
                return "crash";
            }

            @Override
            public void describe(CommandSpec spec) {}

            @Override
            public ExitCode run(ParseResult arguments, Terminal terminal) {
                throw failure;
            }
        };
        return Run.capture(environment, false, terminal -> new Cli(terminal, List.of(crashing)).run("crash"));
    }
}
