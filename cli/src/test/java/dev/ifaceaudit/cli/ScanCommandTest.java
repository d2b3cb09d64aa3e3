package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanCommandTest {
    @TempDir
    Path folder;

    private Jars jars;

    @BeforeEach
    void buildJars() {
        jars = Jars.in(folder);
    }

    @Test
    void aFaultExitsOneAndNamesBothJars() {
        Run run = Run.of("scan", jars.app(), "-cp", jars.broken());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("app.jar disagrees with api-2.jar", "größe()", "AbstractMethodError");
        assertThat(run.err()).isEmpty();
        assertThat(Run.of("scan", jars.app(), "-cp", jars.matching()).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"error, 1, 0", "warning, 1, 1", "note, 1, 1", "never, 0, 0"})
    void failOnSetsTheGate(String level, int onError, int onWarning) {
        assertThat(Run.of("scan", jars.app(), "-cp", jars.broken(), "--fail-on", level)
                        .status())
                .isEqualTo(onError);
        assertThat(Run.of("scan", jars.app(), "--fail-on=" + level).status()).isEqualTo(onWarning);
    }

    @Test
    void completeMakesAnErrorOfWhatOwnCodeLacks() {
        assertThat(Run.of("scan", jars.app()).status()).isZero();
        Run run = Run.of("scan", jars.app(), "--complete");
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("error[missing-dependency]", "Add the dependency that has package");
        assertThat(Run.of("scan", jars.app(), "-cp", jars.matching(), "--complete")
                        .status())
                .isZero();
    }

    @Test
    void aCertainFaultComesFirstAndIsStored() {
        Classes logging = Classes.compile("package log; public class Log {}");
        Classes api = Classes.compile(
                List.of(logging),
                "public class Api { static void start() { new log.Log(); } static void a() {} static void b() {} }");
        Classes now = Classes.compile(List.of(logging), "public class Api { static void start() { new log.Log(); } }");
        Path app = Classes.compile(
                        List.of(api),
                        "public class Main { public static void main(String[] a) { Api.start(); } void aside() { Api.a(); Api.b(); } }")
                .jar(folder.resolve("main.jar"));
        Path stored = folder.resolve("report.json");

        Run run = Run.of("scan", app, "-cp", now.jar(folder.resolve("lib.jar")), "--report", "json=" + stored);

        assertThat(run.out())
                .containsSubsequence(
                        "error[missing-dependency]", "certain: it is on every path from main", "error[missing-method]");
        assertThat(Run.of("diff", stored, stored, "-f", "json").json().findValuesAsText("certain"))
                .containsExactly("true");
    }

    @Test
    void classPathOptionsKeepTheirOrder() throws IOException {
        Path list = Files.writeString(folder.resolve("cp.txt"), jars.broken().toString());
        assertThat(Run.of("scan", jars.app(), "--classpath-file", list, "-cp", jars.matching())
                        .status())
                .isOne();
        assertThat(Run.of("scan", jars.app(), "-cp", jars.matching(), "--classpath-file", list)
                        .status())
                .isZero();
        assertThat(Run.of("scan", jars.app(), "-cp", jars.broken(), "-cp", jars.matching())
                        .status())
                .isOne();
    }

    @Test
    void wildcardTakesTheFoldersJarsInOrder() throws IOException {
        Path lib = Files.createDirectories(folder.resolve("lib/sub")).getParent();
        Files.copy(jars.matching(), lib.resolve("sub/a.jar"));
        Files.copy(jars.matching(), lib.resolve("a.zip"));
        Files.copy(jars.matching(), lib.resolve("c.jar"));
        Files.copy(jars.broken(), lib.resolve("b.JAR"));
        assertThat(Run.of("scan", jars.app(), "-cp", lib + "/*").out()).contains("disagrees with b.JAR");
    }

    @Test
    void anAbsentLibraryIsNamedAndPassedOver() {
        Run run = Run.of("scan", jars.app(), "-cp", folder + "/gone/*" + File.pathSeparator + jars.matching());
        assertThat(run.status()).isZero();
        assertThat(run.err()).hasLineCount(1).contains("gone");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
    void classPathFileMayComeFromAnyShell(String charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + jars.broken() + "\r\n\r\n" + jars.matching() + "\r\n";
        Path list = Files.write(folder.resolve("cp.txt"), text.getBytes(charset));
        Run run = Run.of("scan", jars.app(), "--classpath-file", list);
        assertThat(run.status()).isOne();
        assertThat(run.err()).isEmpty();
    }

    @Test
    void whatCannotBeReadGivesNoVerdict() {
        Run.of("scan", folder.resolve("gone.jar")).assertFailed(3, "gone.jar");
        Run.of("scan", jars.app(), "--classpath-file", folder.resolve("gone.txt"))
                .assertFailed(3, "gone.txt");
        Run.of("scan", jars.app(), "--classpath-file", jars.broken()).assertFailed(3, "api-2.jar", "not text");
    }

    @Test
    void argumentsAreTakenLiterally() throws IOException {
        Path arguments =
                Files.writeString(folder.resolve("arguments"), jars.app().toString());
        Run.of("scan", "@" + arguments).assertFailed(3, "@" + arguments);
        Run.of("scan", "${sys:user.dir}.jar").assertFailed(3, "${sys:user.dir}.jar");
        Run.of("scan", "a\033[2J\n.jar").assertFailed(3, "a\\u001b[2J\\u000a.jar");
    }

    @ParameterizedTest
    @CsvSource({
        "auto, '', false, false",
        "auto, '', true, true",
        "auto, TERM=dumb, true, false",
        "auto, NO_COLOR=1, true, false",
        "auto, NO_COLOR=, true, true",
        "auto, FORCE_COLOR=1, false, true",
        "auto, CLICOLOR_FORCE=1, false, true",
        "auto, FORCE_COLOR=1 NO_COLOR=1, true, false",
        "always, NO_COLOR=1, false, true",
        "never, FORCE_COLOR=1, true, false"
    })
    void colourFollowsFlagThenEnvironmentThenTerminal(String flag, String variables, boolean terminal, boolean coloured)
            throws IOException {
        Map<String, String> environment = new HashMap<>();
        Pattern.compile("(\\w+)=(\\w*)")
                .matcher(variables)
                .results()
                .forEach(pair -> environment.put(pair.group(1), pair.group(2)));
        Path file = folder.resolve("report.txt");
        Run run = Run.in(environment, terminal, "scan", jars.app(), "--color", flag, "--report", "text=" + file);
        assertThat(run.out().contains("\033[")).isEqualTo(coloured);
        assertThat(Files.readString(file).contains("\033[")).isEqualTo(flag.equals("always"));
    }
}
