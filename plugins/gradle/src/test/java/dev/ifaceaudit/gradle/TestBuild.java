package dev.ifaceaudit.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.testkit.runner.BuildResult;
import org.gradle.testkit.runner.GradleRunner;

/** A build in a folder, run by a real Gradle that takes the packaged plugin from a repository. */
final class TestBuild {
    static final String VERSION = System.getProperty("plugin.version");
    static final String PLUGIN = "id('dev.ifaceaudit') version '" + VERSION + "'";

    private static final Path REPOSITORY = publishPlugin();

    private final Path gradle;
    private final Path root;

    TestBuild(Path gradle, Path root) {
        this.gradle = gradle;
        this.root = root;
        write("gradle.properties", """
                org.gradle.jvmargs=-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseParallelGC
                org.gradle.warning.mode=fail
                kotlin.compiler.execution.strategy=in-process
                """);
    }

    /** The installations in GRADLE_HOMES, or else the one on the PATH. */
    static List<Path> gradles() throws IOException {
        String homes = System.getenv().getOrDefault("GRADLE_HOMES", "");
        List<Path> launchers = homes.isEmpty()
                ? existing(System.getenv("PATH"), "gradle").stream().limit(1).toList()
                : existing(homes, "bin/gradle");
        assertThat(launchers)
                .as("Gradle, in each of GRADLE_HOMES or else on the PATH")
                .hasSize(homes.split(File.pathSeparator, -1).length);
        List<Path> installations = new ArrayList<>();
        for (Path launcher : launchers) {
            installations.add(launcher.toRealPath().getParent().getParent());
        }
        return installations;
    }

    /** Writes the settings, with a build cache that lies beside the build's folder. */
    TestBuild settings(String more) {
        return write("settings.gradle", """
                pluginManagement {
                    repositories {
                        maven { url = uri('%s') }
                        mavenCentral()
                    }
                }
                buildCache { local { directory = new File(rootDir, '../build-cache') } }
                rootProject.name = 'shop'
                %s
                """.formatted(REPOSITORY.toUri(), more));
    }

    TestBuild write(String path, String text) {
        try {
            Files.createDirectories(file(path).getParent());
            Files.writeString(file(path), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TestBuild replace(String path, String old, String text) {
        assertThat(read(path)).contains(old);
        return write(path, read(path).replace(old, text));
    }

    String read(String path) {
        try {
            return Files.readString(file(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path file(String path) {
        return root.resolve(path);
    }

    BuildResult passes(String... arguments) {
        return runner(arguments).build();
    }

    BuildResult fails(String... arguments) {
        BuildResult result = runner(arguments).buildAndFail();
        assertThat(result.getOutput()).contains("> iface-audit: ").doesNotContain("\tat dev.ifaceaudit");
        return result;
    }

    /** The rule and the fingerprint of each error in a JSON report. */
    List<String> errorsIn(String report) throws IOException {
        return errorsOf(new ObjectMapper().readTree(read(report)));
    }

    /** The same, of the command line in the build's folder. */
    List<String> errorsOfCommand(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("../../cli/target/iface-audit.jar").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--report", "json=command.json"));
        Process process = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(file("command.log").toFile())
                .start();
        assertThat(process.waitFor()).as(() -> read("command.log")).isIn(0, 1);
        return errorsIn("command.json");
    }

    private static List<String> errorsOf(JsonNode report) {
        return report.findParents("fingerprint").stream()
                .filter(finding -> finding.path("severity").asText().equals("error"))
                .map(finding -> finding.path("rule").asText() + " "
                        + finding.path("fingerprint").asText())
                .sorted()
                .toList();
    }

    private GradleRunner runner(String... arguments) {
        return GradleRunner.create()
                .withGradleInstallation(gradle.toFile())
                .withTestKitDir(new File(System.getProperty("tests.gradle.home")))
                .withProjectDir(root.toFile())
                .withArguments(arguments);
    }

    private static List<Path> existing(String folders, String name) {
        return Stream.of(folders.split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** The marker is built after this module, so its POM is taken as it is written, with its parent. */
    private static Path publishPlugin() {
        Path repository = Path.of("target/repository").toAbsolutePath();
        try {
            publish(
                    repository,
                    "iface-audit-gradle-plugin",
                    "jar",
                    "target/iface-audit-gradle-plugin-" + VERSION + ".jar");
            publish(repository, "iface-audit-gradle-plugin", "pom", "target/published.pom");
            publish(repository, "dev.ifaceaudit.gradle.plugin", "pom", "../gradle-marker/pom.xml");
            publish(repository, "iface-audit-parent", "pom", "../../pom.xml");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return repository;
    }

    private static void publish(Path repository, String artifact, String type, String file) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("dev/ifaceaudit/" + artifact + "/" + VERSION));
        Files.copy(
                Path.of(file),
                folder.resolve(artifact + "-" + VERSION + "." + type),
                StandardCopyOption.REPLACE_EXISTING);
    }
}
