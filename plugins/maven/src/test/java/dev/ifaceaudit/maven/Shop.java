package dev.ifaceaudit.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Workstation;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.MavenInvocationException;

/** A copy of the project in src/test/projects/shop, with a local repository of its own that has the plugin. */
final class Shop implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    final Path root;
    final Path repository;
    private final File maven;
    private final Workstation workstation;
    private final File settings = new File(System.getProperty("field.settings", ""));

    Shop(Path folder, File maven) throws IOException {
        this.maven = maven;
        workstation = new Workstation(folder, "");
        repository = folder.resolve("repository");
        root = folder.toRealPath().resolve("a shop");
        copy(Path.of("target/installed/dev/ifaceaudit"), repository.resolve("dev/ifaceaudit"));
        copy(Path.of("src/test/projects/shop"), root);
        edit("pom.xml", "@plugin.version@", System.getProperty("plugin.version"));
    }

    /** Those of the variable MAVEN_HOMES, or else the Maven that runs this build. */
    static Stream<File> mavens() {
        return Stream.of(System.getenv()
                        .getOrDefault("MAVEN_HOMES", System.getProperty("maven.home"))
                        .split(File.pathSeparator))
                .map(File::new);
    }

    String passes(String... arguments) throws MavenInvocationException {
        return run(true, arguments);
    }

    String fails(String... arguments) throws MavenInvocationException {
        return run(false, arguments);
    }

    private String run(boolean passes, String... arguments) throws MavenInvocationException {
        StringBuffer log = new StringBuffer();
        InvocationRequest request = new DefaultInvocationRequest()
                .setMavenHome(maven)
                .setBaseDirectory(root.toFile())
                .setLocalRepositoryDirectory(repository.toFile())
                .setUserSettingsFile(settings.isFile() ? settings : null)
                .setBatchMode(true)
                .setNoTransferProgress(true)
                .setMavenOpts("-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .setInputStream(InputStream.nullInputStream())
                .setOutputHandler(line -> log.append(line).append('\n'))
                .setErrorHandler(line -> log.append(line).append('\n'))
                .addArgs(List.of(arguments));
        int status = new DefaultInvoker().execute(request).getExitCode();
        assertThat(status == 0).as("%s", log).isEqualTo(passes);
        return assertThat(log.toString()).doesNotContain("\tat ").actual();
    }

    /** The report of the command line on the whole build. */
    JsonNode scanByCommand() throws IOException {
        List<String> command =
                new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-Dmaven.repo.local=" + repository, "-jar"));
        command.add(Path.of("../../cli/target/iface-audit.jar").toAbsolutePath().toString());
        command.addAll(List.of("scan", "pom.xml", "-f", "json", "-o", "command.json"));
        if (settings.isFile()) {
            command.addAll(List.of("--settings", settings.getPath()));
        }
        Finished run = Finished.run(command, root);
        assertThat(run.status()).as(run.output()).isBetween(0, 1);
        return json("command.json");
    }

    JsonNode report(String module) throws IOException {
        return json(module + "/target/iface-audit/report.json");
    }

    JsonNode json(String file) throws IOException {
        return new ObjectMapper().readTree(root.resolve(file).toFile());
    }

    void edit(String file, String before, String after) throws IOException {
        Path path = root.resolve(file);
        Files.writeString(
                path,
                assertThat(Files.readString(path)).contains(before).actual().replace(before, after));
    }

    /** The one module without a conflict, for a test of something else. */
    void keepStockAlone() throws IOException {
        edit("pom.xml", "2.12.7", "2.17.2");
        for (String module : List.of("prices", "till")) {
            edit("pom.xml", "<module>" + module + "</module>", "");
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    @Override
    public void close() throws IOException {
        workstation.close();
    }
}
