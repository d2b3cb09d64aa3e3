package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.protocol.BuildTool;
import dev.ifaceaudit.protocol.Host;
import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Setup;
import dev.ifaceaudit.protocol.Task;
import dev.ifaceaudit.protocol.Worker;
import dev.ifaceaudit.resolver.MavenOptions;
import dev.ifaceaudit.resolver.ProjectSource;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.worker.MavenModules;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A plugin's part, for the project of {@link FixFixture}: it gives each module's job to a real worker. */
abstract class WorkerFixture extends FixFixture implements Host {
    final StringBuffer log = new StringBuffer();
    Worker worker;

    @BeforeEach
    void makeWorker() throws IOException {
        worker = workerWith(Map.of());
    }

    @AfterEach
    void closeWorker() {
        worker.close();
        // The two flags that may stand are those of java and javac.
        assertThat(log)
                .doesNotContainPattern("(?<!java)\\s--(?!release)[a-z]|iface-audit (fix|run|agent)|\\s-[vf]\\b|\tat ");
    }

    Worker workerWith(Map<String, String> variables) throws IOException {
        return workerWith(variables, Duration.ofHours(1));
    }

    /** The runnable jar is made after the tests, so this one only points at their class path. */
    Worker workerWith(Map<String, String> variables, Duration idle) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = Files.createTempFile(folder, "worker", ".jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.putAll(variables);
        return new Worker(jar, environment, idle);
    }

    MavenOptions options() {
        return new MavenOptions(repository.settings(), null, false, List.of(), List.of());
    }

    MavenModules module(String name) {
        Project whole = ProjectSource.readOnce(project.pom(), options(), Map.of(), line -> {}, line -> {});
        return new MavenModules(new Project(
                whole.modules().stream()
                        .filter(module -> module.name().equals(name))
                        .toList(),
                whole.owners()));
    }

    Path baseline() {
        return project.root().resolve("iface-audit-baseline.json");
    }

    Path configuration() {
        return project.root().resolve("iface-audit.yml");
    }

    Job job(String module, Task task) {
        return job(project.root(), module, task, "error", true);
    }

    Job job(Path root, String module, Task task, String failOn, boolean shared) {
        boolean hasBaseline = Files.exists(baseline()) || (task instanceof Task.Scan scan && scan.writesBaseline());
        return new Job(
                BuildTool.MAVEN,
                new Setup(
                        root.toFile(),
                        Files.exists(configuration()) ? configuration().toFile() : null,
                        hasBaseline ? baseline().toFile() : null,
                        root.resolve(module + "/reports").toFile(),
                        new File(System.getProperty("java.home")),
                        failOn,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        false,
                        true,
                        shared),
                task);
    }

    Job gateOf(String name) {
        return job(name, new Task.Scan(module(name), null, false));
    }

    Outcome run(Job job) {
        Outcome outcome = worker.run(job, this);
        notice(outcome.message());
        return outcome;
    }

    JsonNode findingsOf(String module) throws IOException {
        return new ObjectMapper()
                .readTree(
                        project.root().resolve(module + "/reports/report.json").toFile())
                .get("findings");
    }

    /** The client needs api 2.0, and gets 1.0. */
    void broken(String module, Classes classes) {
        project.module(
                module,
                classes,
                FolderRepository.needing(FolderRepository.on("api:1.0"), FolderRepository.on("client:6.0")));
    }

    @Override
    public void notice(String line) {
        log.append(line).append('\n');
    }

    @Override
    public void progress(String activity) {}

    @Override
    public void show(String report) {
        log.append(report);
    }
}
