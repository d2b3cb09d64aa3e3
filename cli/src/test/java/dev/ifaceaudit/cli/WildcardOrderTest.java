package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Programs;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java takes the jars of a wildcard in no fixed order. */
class WildcardOrderTest {
    private static final Classes WITH = Classes.compile("package api; public class Log { public static void go() {} }");
    private static final Classes WITHOUT = Classes.compile("package api; public class Log {}");
    private static final Classes WIDER = Classes.compile(
            "package api; public class Log { public static void go() {} public static void more() {} }");
    private static final Classes APP = Classes.compile(
            List.of(WITH), "public class Main { public static void main(String[] arguments) { api.Log.go(); } }");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"api-1.0.jar, api-2.0.jar", "api-jdk15.jar, renamed.jar"})
    void anOrderThatFailsIsAnErrorThoughTheSortedOneLinks(String first, String second) {
        Path works = WITH.jar(folder.resolve("lib").resolve(first));
        Path fails = WITHOUT.jar(folder.resolve("lib").resolve(second));
        assertThat(Programs.run("Main", app(), List.of(works, fails), List.of(), folder)
                        .status())
                .isZero();
        assertThat(Programs.run("Main", app(), List.of(fails, works), List.of(), folder)
                        .output())
                .contains("NoSuchMethodError");

        Run run = Run.of("scan", app(), "-cp", folder + "/lib/*", "-f", "json");

        assertThat(run.status()).isOne();
        assertThat(run.json().at("/findings/0/rule").asText()).isEqualTo("missing-method");
        assertThat(run.json().at("/findings/0/advice/0").asText())
                .startsWith("This happens if " + second + " comes before " + first);
        assertThat(Run.of("scan", app(), "-cp", works, "-cp", fails).status()).isZero();
    }

    @Test
    void theMiddleOneOfThreeIsTriedToo() {
        WITH.jar(folder.resolve("lib/api-1.jar"));
        WITHOUT.jar(folder.resolve("lib/api-2.jar"));
        WIDER.jar(folder.resolve("lib/api-3.jar"));
        assertThat(Run.of("scan", app(), "-cp", folder + "/lib/*", "-f", "json")
                        .json()
                        .at("/summary/errors")
                        .asInt())
                .isOne();
    }

    @Test
    void anErrorOfBothOrdersIsGivenOnce() {
        WITHOUT.jar(folder.resolve("lib/api-1.jar"));
        Classes.compile("package api; public class Log { int other; }").jar(folder.resolve("lib/api-2.jar"));
        assertThat(Run.of("scan", app(), "-cp", folder + "/lib/*", "-f", "json")
                        .json()
                        .at("/summary/errors")
                        .asInt())
                .isOne();
    }

    @Test
    void versionsThatBothLinkOrLieInTwoWildcardsStayANote() {
        WITH.jar(folder.resolve("lib/api-1.jar"));
        WIDER.jar(folder.resolve("lib/api-2.jar"));
        WITHOUT.jar(folder.resolve("ext/api-3.jar"));
        assertThat(Run.of("scan", app(), "-cp", folder + "/lib/*", "-cp", folder + "/ext/*", "--fail-on", "warning")
                        .status())
                .isZero();
    }

    private Path app() {
        return APP.jar(folder.resolve("app.jar"));
    }
}
