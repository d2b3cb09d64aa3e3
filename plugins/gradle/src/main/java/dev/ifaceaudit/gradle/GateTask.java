package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Task;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.Directory;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputFiles;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.jspecify.annotations.Nullable;

/** {@code ifaceAudit}. Gradle keeps no result of a task that failed, so only a pass is ever reused. */
@CacheableTask
public abstract class GateTask extends AuditTask {
    /** For Gradle to call. */
    public GateTask() {}

    @Input
    protected abstract Property<Boolean> getWriteBaseline();

    /** The agent's folder of each test task. There is none without the agent. */
    @Internal
    protected abstract ListProperty<Directory> getAgentFolders();

    @Internal
    protected abstract ConfigurableFileCollection getTestSources();

    @Internal
    protected abstract ConfigurableFileCollection getOthersTestSources();

    /** Whether a run without records has no verdict. Tests of other projects may be meant to cover this one. */
    @Input
    protected boolean isObserved() {
        return !getAgentFolders().get().isEmpty()
                && (!getTestSources().isEmpty() || getOthersTestSources().isEmpty());
    }

    @InputFiles
    @PathSensitive(PathSensitivity.NONE)
    protected List<File> getBaselineFile() {
        return baseline().stream().toList();
    }

    /** Of the tests that this build ran, or found up to date. What others left is stale. */
    @InputFiles
    @PathSensitive(PathSensitivity.RELATIVE)
    protected List<File> getRecords() {
        return getAgentFolders().get().stream()
                .map(Directory::getAsFile)
                .filter(folder -> getWorker().get().isCurrent(folder)
                        && AgentTask.jarIn(folder).isPresent())
                .toList();
    }

    /** Not their folder, which other tasks write in too. */
    @OutputFiles
    protected Map<String, Provider<RegularFile>> getReportFiles() {
        return Stream.of("json", "sarif", "html")
                .collect(Collectors.toMap(
                        Function.identity(), type -> getReports().file("report." + type)));
    }

    @Override
    void setUp(IfaceAuditExtension extension, Provider<WorkerService> worker) {
        super.setUp(extension, worker);
        // The baseline is no output: all projects may share it, and cleaning must not delete it.
        Provider<Boolean> writes = getWriteBaseline();
        getOutputs().upToDateWhen(task -> !writes.get());
        getOutputs().doNotCacheIf("it writes the baseline", task -> writes.get());
    }

    @TaskAction
    void audit() {
        getFileSystem().delete(files -> files.delete(getReportFiles().values()));
        if (passesOver()) {
            return;
        }
        boolean writes = getWriteBaseline().get();
        Outcome outcome = run(
                new Task.Scan(modules(), observed(), writes),
                writes ? baselineToWrite() : baseline().orElse(null));
        if (writes) {
            getLogger().lifecycle("iface-audit: {}", outcome.message());
        }
    }

    /** One folder with the records of all test tasks. They have one plan, and no two records have one name. */
    private @Nullable File observed() {
        List<File> folders = getRecords();
        if (folders.isEmpty()) {
            if (isObserved()) {
                throw failure("no verdict, since the agent is on and no test ran; run the tests, or give"
                        + " -Piface-audit.agent=false");
            }
            if (!getAgentFolders().get().isEmpty()) {
                getLogger().lifecycle("iface-audit: the project has no tests, so it is judged without the agent");
            }
            return null;
        }
        File all = new File(getTemporaryDir(), "observed");
        getFileSystem().delete(files -> files.delete(all));
        folders.forEach(
                folder -> getFileSystem().copy(files -> files.from(folder).into(all)));
        return all;
    }
}
