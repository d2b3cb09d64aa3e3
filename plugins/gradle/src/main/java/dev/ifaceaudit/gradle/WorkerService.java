package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.BundledWorker;
import dev.ifaceaudit.protocol.Host;
import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Outcome;
import java.io.File;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gradle.api.Project;
import org.gradle.api.provider.Provider;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** What the tasks of one build share: the worker's JVM, which ends with the build, and whose records are current. */
public abstract class WorkerService implements BuildService<BuildServiceParameters.None>, AutoCloseable {
    private final Set<File> currentRecords = ConcurrentHashMap.newKeySet();
    private final BundledWorker worker = new BundledWorker(WorkerService.class, System.getenv());

    /** For Gradle to call. */
    public WorkerService() {}

    static Provider<WorkerService> of(Project project) {
        // Projects that apply the plugin each for itself can have it from several class loaders.
        String name = "ifaceAudit" + System.identityHashCode(WorkerService.class);
        return project.getGradle().getSharedServices().registerIfAbsent(name, WorkerService.class, spec -> {});
    }

    Outcome run(Job job, Host host) {
        try {
            return worker.get().run(job, host);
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

    @Override
    public void close() {
        worker.close();
    }
}
