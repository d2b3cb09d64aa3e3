package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.Task;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.TaskAction;

/** {@code ifaceAuditAgent}: compiles the clauses, and fills a folder of which each test task gets a copy. */
@CacheableTask
public abstract class AgentTask extends AuditTask {
    /** For Gradle to call. */
    public AgentTask() {}

    @Input
    @org.gradle.api.tasks.Optional
    protected abstract Property<String> getMode();

    @OutputDirectory
    protected abstract DirectoryProperty getFolder();

    /** Empty if the folder is not prepared. */
    static Optional<File> jarIn(File folder) {
        return Stream.ofNullable(folder.listFiles())
                .flatMap(Stream::of)
                .filter(file -> file.getName().endsWith(".jar"))
                .findFirst();
    }

    @TaskAction
    void prepare() throws IOException {
        File folder = getFolder().get().getAsFile();
        getFileSystem().delete(files -> files.delete(folder));
        if (passesOver()) {
            return;
        }
        run(new Task.PrepareAgent(modules(), folder, getMode().getOrNull()), null);
        // The plan is an input of the tests, which the date in its comment would make run again.
        Path plan = folder.toPath().resolve("plan.properties");
        Files.write(
                plan,
                Files.readAllLines(plan).stream()
                        .filter(line -> !line.startsWith("#"))
                        .sorted()
                        .toList());
    }
}
