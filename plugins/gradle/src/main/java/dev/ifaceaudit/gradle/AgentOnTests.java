package dev.ifaceaudit.gradle;

import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.testing.Test;
import org.gradle.process.CommandLineArgumentProvider;

/**
 * The agent on one test task. Its folder is an output of that task, so the records are kept, cached and replaced
 * together with the test results.
 */
@SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements them.
public abstract class AgentOnTests implements CommandLineArgumentProvider {
    /** For Gradle to call. */
    public AgentOnTests() {}

    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    protected abstract DirectoryProperty getPrepared();

    @OutputDirectory
    protected abstract DirectoryProperty getFolder();

    @Internal
    protected abstract Property<WorkerService> getWorker();

    @Inject
    protected abstract FileSystemOperations getFileSystem();

    static void putOn(
            Project project,
            TaskProvider<AgentTask> prepare,
            TaskProvider<GateTask> gate,
            Provider<WorkerService> worker) {
        var tests = project.getTasks().withType(Test.class);
        Provider<Directory> folders = project.getLayout().getBuildDirectory().dir("iface-audit/tests");
        tests.configureEach(test -> {
            AgentOnTests agent = project.getObjects().newInstance(AgentOnTests.class);
            agent.getPrepared().set(prepare.flatMap(AgentTask::getFolder));
            String name = test.getName();
            agent.getFolder().set(folders.map(all -> all.dir(name)));
            agent.getWorker().set(worker);
            test.usesService(worker);
            // Last, so that JaCoCo sees the classes as they were compiled.
            test.getJvmArgumentProviders().add(agent);
            // Gradle asks this of a task that is up to date or cached, and not of one that is skipped.
            test.getOutputs().upToDateWhen(task -> agent.markCurrent());
            test.doFirst(new Start(agent));
        });
        gate.configure(task -> {
            // Other test tasks count if the build runs them, but the gate does not start them.
            task.dependsOn("test").mustRunAfter(tests);
            task.getAgentFolders()
                    .set(project.provider(() -> tests.getNames().stream()
                            .map(name -> folders.get().dir(name))
                            .toList()));
            SourceSet sources = project.getExtensions()
                    .getByType(JavaPluginExtension.class)
                    .getSourceSets()
                    .getByName(SourceSet.TEST_SOURCE_SET_NAME);
            task.getTestSources().from(codeOf(sources));
            task.getOthersTestSources()
                    .from(project.provider(() -> project.getRootProject().getAllprojects().stream()
                            .filter(other -> !other.getPath().equals(project.getPath()))
                            .flatMap(AgentOnTests::testSourcesOf)
                            // Gradle 8's configuration cache cannot load an immutable list.
                            .collect(Collectors.toCollection(ArrayList::new))));
        });
    }

    /** Of {@code test}, {@code integrationTest} and the like. Gradle may not have configured the project. */
    private static Stream<FileCollection> testSourcesOf(Project project) {
        JavaPluginExtension java = project.getExtensions().findByType(JavaPluginExtension.class);
        return java == null
                ? Stream.of(project.fileTree("src/test", files -> files.exclude("resources/**")))
                : java.getSourceSets().stream()
                        .filter(sources -> sources.getName().matches("test|.+Tests?"))
                        .map(AgentOnTests::codeOf);
    }

    private static FileCollection codeOf(SourceSet sources) {
        return sources.getAllSource().minus(sources.getResources());
    }

    @Override
    public Iterable<String> asArguments() {
        return AgentTask.jarIn(getPrepared().get().getAsFile()).stream()
                .map(jar ->
                        "-javaagent:" + getFolder().get().file(jar.getName()).getAsFile())
                .toList();
    }

    private boolean markCurrent() {
        getWorker().get().markCurrent(getFolder().get().getAsFile());
        return true;
    }

    /** Replaces the records of the last run. As a record, the configuration cache would fail to load it. */
    private static final class Start implements Action<Task> {
        private final AgentOnTests agent;

        Start(AgentOnTests agent) {
            this.agent = agent;
        }

        @Override
        public void execute(Task test) {
            agent.getFileSystem().delete(files -> files.delete(agent.getFolder()));
            agent.getFileSystem().copy(files -> files.from(agent.getPrepared()).into(agent.getFolder()));
            agent.markCurrent();
        }
    }
}
