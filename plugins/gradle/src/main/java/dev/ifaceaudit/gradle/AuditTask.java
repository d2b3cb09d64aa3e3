package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.BuildTool;
import dev.ifaceaudit.protocol.GradleModules;
import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.protocol.GradleModules.Graph;
import dev.ifaceaudit.protocol.Host;
import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Setup;
import dev.ifaceaudit.protocol.Task;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.Project;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.file.RegularFile;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.VerificationException;
import org.gradle.jvm.toolchain.JavaToolchainService;
import org.gradle.work.DisableCachingByDefault;
import org.jspecify.annotations.Nullable;

/** A task that gives the worker a job on its project. Its inputs are all that a verdict depends on. */
@DisableCachingByDefault(because = "Each kind of task decides")
@SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements them.
public abstract class AuditTask extends DefaultTask {
    private static final String CONFIG = "iface-audit.yml";
    private static final String BASELINE = "iface-audit-baseline.json";

    private final BuildFolders folders = new BuildFolders(getProject());

    /** For Gradle to call. */
    public AuditTask() {}

    @Internal
    protected abstract Property<WorkerService> getWorker();

    /** The project's own classes and resources. */
    @Classpath
    protected abstract ConfigurableFileCollection getCode();

    @Internal
    protected abstract ConfigurableFileCollection getClassFolders();

    @Classpath
    protected abstract ConfigurableFileCollection getDependencyFiles();

    @Internal
    abstract Property<ResolvedPath> getRuntime();

    @Internal
    abstract Property<ResolvedPath> getWidest();

    @Classpath
    protected abstract ConfigurableFileCollection getContainer();

    @Input
    protected abstract Property<Boolean> getWar();

    /** Those libraries of a war's run-time class path that it does not pack. */
    @Classpath
    protected abstract ConfigurableFileCollection getUnpacked();

    @Internal
    abstract Property<BuildScripts> getScripts();

    @Internal
    protected abstract DirectoryProperty getBuildFolder();

    @Internal
    protected abstract DirectoryProperty getReports();

    @Internal
    protected abstract RegularFileProperty getConfig();

    @Internal
    protected abstract RegularFileProperty getBaseline();

    @Internal
    protected abstract DirectoryProperty getJdk();

    @Internal
    protected abstract ConfigurableFileCollection getSourceRoots();

    @Input
    protected abstract Property<String> getFailOn();

    @Input
    protected abstract ListProperty<String> getOwn();

    @Input
    protected abstract ListProperty<String> getAddExports();

    @Input
    protected abstract Property<Boolean> getVerbose();

    /** No input, since it never changes a report. */
    @Internal
    protected abstract Property<Boolean> getNoCache();

    @Inject
    protected abstract JavaToolchainService getToolchains();

    @Inject
    protected abstract FileSystemOperations getFileSystem();

    @Inject
    protected abstract ObjectFactory getObjects();

    /** The graph and the places that reports name, with no path of this machine. */
    @Input
    protected List<String> getLayout() {
        List<String> lines = new ArrayList<>(List.of("alone " + folders.isAlone()));
        for (Component component : modules().audited().get(0).components()) {
            lines.add(component.id() + " " + component.kind() + " " + component.edges() + " "
                    + component.files().stream().map(File::getName).toList() + " "
                    + component.scripts().stream().map(folders::fromRoot).toList());
        }
        getSourceRoots().forEach(folder -> lines.add("sources " + folders.fromRoot(folder)));
        lines.add("config " + configuration().map(folders::fromRoot).orElse(""));
        return lines;
    }

    /** Causes stand on their lines. */
    @InputFiles
    @PathSensitive(PathSensitivity.NAME_ONLY)
    protected List<File> getScriptFiles() {
        return getScripts().get().files();
    }

    @InputFiles
    @PathSensitive(PathSensitivity.NONE)
    protected List<File> getConfigFile() {
        return configuration().stream().toList();
    }

    /** It names the JDK's vendor, version and modules. */
    @InputFiles
    @PathSensitive(PathSensitivity.NONE)
    protected Provider<RegularFile> getJdkRelease() {
        return getJdk().file("release");
    }

    void setUp(IfaceAuditExtension extension, Provider<WorkerService> worker) {
        Project project = getProject();
        setGroup("verification");
        usesService(worker);
        getWorker().set(worker);
        Provider<Boolean> skip = GradleProperties.flag(project, "skip", extension.getSkip());
        onlyIf("iface-audit.skip is not set", task -> !skip.get());

        JavaPluginExtension java = project.getExtensions().getByType(JavaPluginExtension.class);
        SourceSet main = java.getSourceSets().getByName(SourceSet.MAIN_SOURCE_SET_NAME);
        getCode().from(main.getOutput());
        getClassFolders().from(main.getOutput().getClassesDirs());
        // Late, since a task can be set up before the script has declared its dependencies.
        getRuntime().set(project.provider(() -> new ResolvedPath(ClassPaths.runtimeOf(project))));
        getWidest().set(project.provider(() -> new ResolvedPath(ClassPaths.widest(project))));
        getScripts()
                .set(project.provider(
                        () -> new BuildScripts(project, getWidest().get().root())));
        getScripts().finalizeValueOnRead();
        getDependencyFiles().from(ClassPaths.runtimeOf(project), project.provider(() -> ClassPaths.widest(project)));

        getBuildFolder().set(project.getLayout().getBuildDirectory());
        getReports().set(getBuildFolder().dir("reports/iface-audit"));
        getConfig().set(extension.getConfig());
        getBaseline().set(extension.getBaseline());
        getJdk().set(extension
                .getJdk()
                .orElse(getToolchains()
                        .launcherFor(java.getToolchain())
                        .map(launcher -> launcher.getMetadata().getInstallationPath())));
        getSourceRoots().from(extension.getSourceRoots());
        getFailOn()
                .set(GradleProperties.text(project, "failOn", extension.getFailOn())
                        .orElse("error"));
        getContainer().from(extension.getProvided());
        getWar().set(project.provider(() -> ClassPaths.isWar(project)));
        getUnpacked().from(project.provider(() -> ClassPaths.unpackedBy(project)));
        getOwn().set(extension.getOwn());
        getAddExports().set(extension.getAddExports());
        getVerbose().set(GradleProperties.flag(project, "verbose", extension.getVerbose()));
        getNoCache().set(GradleProperties.flag(project, "noCache", extension.getNoCache()));
    }

    GradleModules modules() {
        return modules(getRuntime().get(), getWidest().get());
    }

    /** The project, were these its class paths. */
    GradleModules modules(ResolvedPath runtime, ResolvedPath widest) {
        BuildScripts scripts = getScripts().get();
        Graph graph =
                GraphReader.read(getCode().getFiles(), getBuildFolder().get().getAsFile(), runtime, widest, scripts);
        if (getWar().get()) {
            graph = GraphReader.ofWar(graph, getUnpacked().getFiles(), runtime, widest);
        }
        return new GradleModules(List.of(graph), List.copyOf(scripts.catalogs()));
    }

    /** Says so if there is no own code. A project without classes may put others together, and choose their versions. */
    boolean passesOver() {
        return passesOverUnless(hasClasses()
                || getRuntime().get().artifacts().stream()
                        .filter(artifact ->
                                artifact.getId().getComponentIdentifier() instanceof ProjectComponentIdentifier)
                        .anyMatch(artifact -> ClassFiles.areIn(artifact.getFile())));
    }

    boolean hasClasses() {
        return getClassFolders().getFiles().stream().anyMatch(ClassFiles::areIn);
    }

    boolean passesOverUnless(boolean hasCode) {
        if (!hasCode) {
            getLogger().info("iface-audit: passed over, since the project has no classes");
            setDidWork(false);
        }
        return !hasCode;
    }

    /** The baseline that is named, or else the nearest. */
    Optional<File> baseline() {
        return folders.namedOrNearest(getBaseline(), BASELINE);
    }

    File baselineToWrite() {
        return baseline().orElse(new File(folders.root(), BASELINE));
    }

    /** Also where no job follows, which would do it. */
    void removeReports(String name) {
        getFileSystem()
                .delete(files -> files.delete(getReports().getAsFileTree().matching(old -> old.include(name + ".*"))));
    }

    Outcome run(Task task, @Nullable File baseline) {
        return run(task, baseline, new LoggingHost(getLogger()));
    }

    /** Fails the task unless the job passes. */
    Outcome run(Task task, @Nullable File baseline, Host host) {
        Setup setup = new Setup(
                folders.root(),
                configuration().orElse(null),
                baseline,
                getReports().get().getAsFile(),
                getJdk().get().getAsFile(),
                getFailOn().get(),
                List.copyOf(getOwn().get()),
                List.copyOf(getSourceRoots().getFiles()),
                List.copyOf(getAddExports().get()),
                List.copyOf(getContainer().getFiles()),
                getVerbose().get(),
                !getNoCache().get(),
                configuration().filter(folders::isShared).isPresent());
        Outcome outcome = getWorker().get().run(new Job(BuildTool.GRADLE, setup, task), host);
        if (outcome.status() != Outcome.Status.PASSED) {
            throw failure(outcome.message());
        }
        return outcome;
    }

    static VerificationException failure(String message) {
        return new VerificationException("iface-audit: " + message);
    }

    private Optional<File> configuration() {
        return folders.namedOrNearest(getConfig(), CONFIG);
    }
}
