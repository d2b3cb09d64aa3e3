package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.Host;
import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Worker;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gradle.api.Project;
import org.gradle.api.provider.Provider;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;
import org.jspecify.annotations.Nullable;

/** What the tasks of one build share: the worker's JVM, which ends with the build, and whose records are current. */
public abstract class WorkerService implements BuildService<BuildServiceParameters.None>, AutoCloseable {
    private final Set<File> currentRecords = ConcurrentHashMap.newKeySet();
    private @Nullable Worker worker;
    private @Nullable Path folder;

    /** For Gradle to call. */
    public WorkerService() {}

    static Provider<WorkerService> of(Project project) {
        // Projects that apply the plugin each for itself can have it from several class loaders.
        String name = "ifaceAudit" + System.identityHashCode(WorkerService.class);
        return project.getGradle().getSharedServices().registerIfAbsent(name, WorkerService.class, spec -> {});
    }

    Outcome run(Job job, Host host) {
        try {
            return worker().run(job, host);
        } catch (IOException e) {
            return new Outcome(Outcome.Status.NO_VERDICT, "cannot unpack the worker: " + e.getMessage());
        }
    }

    void markCurrent(File records) {
        currentRecords.add(records);
    }

    boolean isCurrent(File records) {
        return currentRecords.contains(records);
    }

    private synchronized Worker worker() throws IOException {
        if (worker == null) {
            folder = Files.createTempDirectory("iface-audit");
            worker = new Worker(Worker.unpack(WorkerService.class, folder));
        }
        return worker;
    }

    @Override
    public synchronized void close() {
        if (worker != null) {
            worker.close();
        }
        if (folder != null) {
            // A temporary file that stays is no reason to fail a build.
            folder.resolve(Worker.JAR).toFile().delete();
            folder.toFile().delete();
        }
    }
}
