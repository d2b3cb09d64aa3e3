package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.Forked.finish;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell script, with the real JVM where it matters and a script in its place elsewhere. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(120)
class LauncherTest {
    private static final String PRINT_ARGUMENTS =
            "case $* in *-Xinternalversion) exit 0 ;; esac; printf '%s\\n' \"$@\"; exit 100";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Path command;

    /** The shaded jar is built after the tests, so a manifest that names their class path stands in for it. */
    @BeforeEach
    void install() throws IOException {
        Path home = Files.createDirectories(folder.resolve("a prefix/lib"));
        script(home.resolve("iface-audit"), Files.readString(Path.of("src/main/sh/iface-audit")));
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" "));
        String wrapped = String.join("\n ", classPath.split("(?<=\\G.{60})"));
        Classes.empty()
                .with("META-INF/MANIFEST.MF", "Main-Class: " + Main.class.getName() + "\nClass-Path: " + wrapped + "\n")
                .jar(home.resolve("iface-audit.jar"));
        command = Files.createSymbolicLink(folder.resolve("link"), Path.of("a prefix/lib/iface-audit"));
        environment.put("PATH", System.getenv("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
    }

    @Test
    void scansThroughALinkInAnAsciiLocaleWithStandardInput() throws Exception {
        Jars.in(folder);
        environment.put("LC_ALL", "C");
        Run run = finish(start(
                "sh",
                "-c",
                "name=$(printf 'caf\\303\\251.jar'); mv app.jar \"$name\";"
                        + " echo api-2.jar | ./link scan \"$name\" --classpath-file /dev/stdin;"
                        + " status=$?; rm \"$name\"; exit $status"));
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains("café.jar disagrees with api-2.jar", "größe")
                .doesNotContain("\033");
        assertThat(run.status()).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:+NoSuchOption", "-Xmx1k"})
    void aJvmThatCannotStartIsNotAFinding(String option) throws Exception {
        environment.put("IFACE_AUDIT_OPTS", option);
        Run run = finish(start(command, "--version"));
        assertThat(run.status()).isEqualTo(4);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Java 17 or newer", "IFACE_AUDIT_OPTS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-Xss2m"})
    void aJvmThatLacksTheLaunchersOptionsStarts(String usersOptions) throws Exception {
        environment.put("REAL_JAVA", environment.get("JAVA_HOME") + "/bin/java");
        environment.put("IFACE_AUDIT_OPTS", usersOptions);
        fakeJava("""
                for word; do
                  shift
                  case $word in
                    -XX:+IgnoreUnrecognizedVMOptions) ;;
                    -XX:*=*) word=-XX:NoSuchOption=1 ;;
                    -XX:*) word=-XX:+NoSuchOption ;;
                  esac
                  set -- "$@" "$word"
                done
                exec "$REAL_JAVA" "$@"
                """);
        Run run = finish(start(command, "--version"));
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith("iface-audit ");
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"IFACE_AUDIT_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
    void anUnknownOptionOfTheUsersIsNamed(String variable) throws Exception {
        environment.put(variable, "-Xss2m -XX:+NoSuchOption");
        Run run = finish(start(command, "--version"));
        assertThat(run.status()).isEqualTo(4);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Unrecognized VM option 'NoSuchOption'");
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        environment.put("JAVA_HOME", folder.toString());
        finish(start(command)).assertFailed(4, "JAVA_HOME");
    }

    @ParameterizedTest
    @CsvSource({"100, 0", "101, 1", "103, 3", "0, 4", "1, 4", "134, 4"})
    void believesOnlyTheJarsExitCodes(int jvm, int expected) throws Exception {
        fakeJava("exit " + jvm);
        assertThat(finish(start(command)).status()).isEqualTo(expected);
    }

    @Test
    void aJvmThatExitsForWantOfMemoryDrawsAdvice() throws Exception {
        fakeJava("exit 3");
        finish(start(command)).assertFailed(4, "IFACE_AUDIT_OPTS=-Xmx");
    }

    @Test
    void takesJavaFromThePathAndPutsTheUsersOptionsLast() throws Exception {
        fakeJava(PRINT_ARGUMENTS);
        environment.put("PATH", environment.remove("JAVA_HOME") + "/bin:" + environment.get("PATH"));
        environment.put("IFACE_AUDIT_OPTS", "-XX:C1MaxInlineSize=35 *");
        assertThat(finish(start(command, "a b", "")).out().lines())
                .containsSubsequence("-XX:C1MaxInlineSize=15", "-Xms1g", "-XX:C1MaxInlineSize=35", "*", "-cp")
                .endsWith("a b", "");
    }

    @ParameterizedTest
    @CsvSource({
        "IFACE_AUDIT_OPTS, -Xmx64m",
        "IFACE_AUDIT_OPTS, -XX:MaxRAMPercentage=50",
        "IFACE_AUDIT_OPTS, -XX:+NeverTenure",
        "JAVA_TOOL_OPTIONS, -Da=b -XX:+UseG1GC",
        "JDK_JAVA_OPTIONS, -XX:MaxHeapSize=64m"
    })
    void leavesHeapAndCollectorToAUserWhoSetsEither(String variable, String value) throws Exception {
        fakeJava(PRINT_ARGUMENTS);
        environment.put(variable, value);
        assertThat(finish(start(command)).out()).contains("-cp").doesNotContain("ParallelGC", "-Xms", "NewSize");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:TieredStopAtLevel=4", "-XX:-TieredCompilation", "-XX:-UseAdaptiveSizePolicy"})
    void startsWithTheUsersOwnTuning(String option) throws Exception {
        environment.put("IFACE_AUDIT_OPTS", option);
        Run run = finish(start(command, "--version"));
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @Test
    void whatTheInstallerMadeServesOnlyTheJavaThatItUsed() throws Exception {
        Path home = folder.resolve("a prefix/lib");
        Files.createFile(home.resolve("classes.jsa"));
        fakeJava(PRINT_ARGUMENTS);

        Files.writeString(home.resolve("classes.maker"), environment.get("JAVA_HOME") + "/bin/java\n-Dnoted\n");
        assertThat(finish(start(command)).out()).contains("-Dnoted", "classes.jsa");

        Files.writeString(home.resolve("classes.maker"), "/bin/sh\n-Dnoted\n");
        assertThat(finish(start(command)).out()).contains("-cp").doesNotContain("-Dnoted", "classes.jsa");
    }

    @Test
    void passesASignalOn() throws Exception {
        fakeJava("trap 'echo stopped; exit 143' TERM; echo ready; while :; do sleep 0.1; done");
        Process launcher = start(command);
        assertThat(launcher.getInputStream().readNBytes(6)).asString().isEqualTo("ready\n");
        launcher.toHandle().destroy();
        assertThat(finish(launcher)).isEqualTo(new Run(143, "stopped\n", ""));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theCommandOfRunHasTheUsersLocaleAndCanBeInterrupted() throws Exception {
        Classes.compile("class A {}").jar(folder.resolve("a.jar"));
        environment.put("LC_ALL", "C");
        String script = "echo \"[$LC_ALL$MALLOC_ARENA_MAX]\"; kill -INT $$";
        assertThat(finish(start(command, "run", "a.jar", "--", "sh", "-c", script))
                        .out())
                .contains("[C]", "it exited with 130");
    }

    private void fakeJava(String body) throws IOException {
        script(Files.createDirectories(folder.resolve("jdk/bin")).resolve("java"), "#!/bin/sh\n" + body + "\n");
        environment.put("JAVA_HOME", folder.resolve("jdk").toString());
    }

    private static void script(Path file, String text) throws IOException {
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    private Process start(Object... words) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Run.words(words)).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.start();
    }
}
