package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.protocol.Task;
import java.util.List;
import java.util.Optional;
import org.gradle.api.Project;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** {@code ifaceAuditDiff}. */
@UntrackedTask(because = "The last release can change at any time")
public abstract class DiffTask extends AuditTask {
    // Gradle warns of getProject() in an action. The task is never stored, so it may keep its project.
    private final transient Project project = getProject();

    /** For Gradle to call. */
    public DiffTask() {}

    @Internal
    protected abstract Property<String> getOldVersion();

    @Internal
    protected abstract Property<Boolean> getCheckVersion();

    void compare(IfaceAuditExtension extension) {
        getOldVersion().set(GradleProperties.text(getProject(), "oldVersion", extension.getOldVersion()));
        getCheckVersion().set(GradleProperties.flag(getProject(), "checkVersion", extension.getCheckVersion()));
        // A stored answer, above all "there is none", would outlive the next release.
        notCompatibleWithConfigurationCache("it asks the repositories for the last release on every run");
    }

    @TaskAction
    void diff() {
        getFileSystem()
                .delete(files -> files.delete(getReports().getAsFileTree().matching(old -> old.include("diff.*"))));
        if (passesOver()) {
            return;
        }
        Releases releases = new Releases(project);
        Optional<Task.Release> before =
                getOldVersion().isPresent() ? Optional.of(releases.named(getOldVersion().get())) : releases.last();
        if (before.isEmpty()) {
            getLogger()
                    .lifecycle(
                            "iface-audit: nothing to compare with; this project's repositories have no release of {}"
                                    + " below {}",
                            releases.module(),
                            releases.version());
            return;
        }
        List<Component> components = modules().audited().get(0).components();
        Task.Release after = new Task.Release(
                releases.module() + ":" + releases.version(),
                releases.version(),
                components.get(0).files(),
                components.stream()
                        .skip(1)
                        .flatMap(component -> component.files().stream())
                        .toList());
        run(new Task.Diff(before.get(), after, getCheckVersion().get()), null);
    }
}
