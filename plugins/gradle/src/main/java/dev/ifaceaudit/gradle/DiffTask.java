package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.protocol.Task;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.VerificationException;
import org.jspecify.annotations.Nullable;

/** {@code ifaceAuditDiff}. */
@UntrackedTask(because = "The last release can change at any time")
public abstract class DiffTask extends AuditTask {
    private String module = "";
    private String version = "";
    private Task.@Nullable Release before;
    /** Why there is none, if that is to fail the task. */
    private @Nullable String refusal;

    /** For Gradle to call. */
    public DiffTask() {}

    @Internal
    protected abstract Property<Boolean> getCheckVersion();

    /** A release's metadata does not list what was {@code compileOnly}, so today's stands in. */
    @Internal
    protected abstract ConfigurableFileCollection getCompileOnly();

    void compare(IfaceAuditExtension extension) {
        Project project = getProject();
        getCheckVersion().set(GradleProperties.flag(project, "checkVersion", extension.getCheckVersion()));
        getCompileOnly().from(getDependencyFiles().minus(ClassPaths.runtimeOf(project)));
        // A stored answer, above all "there is none", would outlive the next release.
        notCompatibleWithConfigurationCache("it asks the repositories for the last release on every run");
        Provider<String> named = GradleProperties.text(project, "oldVersion", extension.getOldVersion());
        Provider<Boolean> skip = GradleProperties.flag(project, "skip", extension.getSkip());
        project.getGradle().getTaskGraph().whenReady(graph -> {
            if (graph.hasTask(this) && !skip.get()) {
                lookUp(new PublishedReleases(project), named.getOrNull());
            }
        });
    }

    private void lookUp(PublishedReleases releases, @Nullable String named) {
        module = releases.module();
        version = releases.version();
        try {
            before = releases.find(named).orElse(null);
        } catch (VerificationException e) {
            refusal = e.getMessage();
        }
    }

    @TaskAction
    void diff() {
        removeReports("diff");
        if (passesOverUnless(hasClasses())) {
            return;
        }
        if (refusal != null) {
            throw new VerificationException(refusal);
        }
        if (before == null) {
            getLogger()
                    .lifecycle(
                            "iface-audit: nothing to compare with; this project's repositories have no release of {}"
                                    + " below {}",
                            module,
                            version);
            return;
        }
        List<File> classPath = new ArrayList<>(before.classPath());
        classPath.addAll(getCompileOnly().filter(File::exists).getFiles());
        Task.Release old = new Task.Release(before.name(), before.version(), before.code(), classPath);
        run(new Task.Diff(old, current(), getCheckVersion().get()), null);
    }

    private Task.Release current() {
        List<Component> components = modules().audited().get(0).components();
        return new Task.Release(
                module + ":" + version,
                version,
                components.get(0).files(),
                components.stream()
                        .skip(1)
                        .flatMap(component -> component.files().stream())
                        .toList());
    }
}
