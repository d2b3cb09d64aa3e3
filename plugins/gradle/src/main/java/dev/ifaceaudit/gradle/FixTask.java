package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.GradleModules;
import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.protocol.GradleOverride;
import dev.ifaceaudit.protocol.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ResolveException;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** {@code ifaceAuditFix}. It prints a repair, and changes no build file. */
@UntrackedTask(because = "A repository can have a new release at any time")
public abstract class FixTask extends AuditTask {
    // Gradle warns of getProject() in an action. The task is never stored, so it may keep its project.
    private final transient Project project = getProject();
    private final transient Candidates candidates = new Candidates(project);

    /** For Gradle to call. */
    public FixTask() {}

    @Internal
    protected abstract ListProperty<String> getKeep();

    @Internal
    protected abstract Property<Integer> getMaxCandidates();

    @Internal
    protected abstract Property<Integer> getMaxSeconds();

    void search(IfaceAuditExtension extension) {
        getKeep()
                .set(GradleProperties.text(project, "keep", extension.getKeep().map(all -> String.join(",", all)))
                        .map(text -> Stream.of(text.split(",", -1))
                                .map(String::strip)
                                .filter(it -> !it.isEmpty())
                                .toList()));
        getMaxCandidates().set(extension.getMaxCandidates());
        getMaxSeconds().set(extension.getMaxSeconds());
        candidates.keepRulesOf(ClassPaths.runtimeOf(project));
        candidates.keepRulesOf(ClassPaths.withCompileOnly(project));
        notCompatibleWithConfigurationCache("it resolves candidates that only the search knows");
    }

    @TaskAction
    void fix() {
        removeReports("fix");
        if (passesOver()) {
            return;
        }
        Task job = new Task.Fix(
                modules(),
                List.copyOf(getKeep().getOrElse(List.of())),
                getMaxCandidates().getOrNull(),
                getMaxSeconds().getOrNull(),
                false);
        run(job, baseline().orElse(null), new ResolvingHost());
    }

    private final class ResolvingHost extends LoggingHost {
        ResolvingHost() {
            super(getLogger());
        }

        @Override
        public Resolution resolve(List<GradleOverride> overrides) {
            Configuration usual = ClassPaths.runtimeOf(project);
            try {
                ResolvedPath runtime = candidates.resolve(usual, overrides);
                ResolvedPath widest = ClassPaths.widest(project).equals(usual)
                        ? runtime
                        : candidates.resolve(ClassPaths.widest(project), overrides);
                return new Resolution.Resolved(asOfProject(modules(runtime, widest)));
            } catch (ResolveException | InvalidUserDataException e) {
                return new Resolution.Refused(PublishedReleases.reasonsOf(e.getCause() == null ? e : e.getCause()));
            }
        }

        /** Gradle does not take the root of a copied or detached configuration for the project. */
        private GradleModules asOfProject(GradleModules candidate) {
            GradleModules.Graph graph = candidate.audited().get(0);
            List<Component> components = new ArrayList<>(graph.components());
            Component root = components.get(0);
            String id = project.getBuildTreePath();
            components.set(
                    0,
                    new Component(
                            id,
                            GradleModules.Kind.PROJECT,
                            root.files(),
                            root.edges(),
                            List.copyOf(getScripts().get().of(id))));
            return new GradleModules(
                    List.of(new GradleModules.Graph(components, graph.unpacked())), candidate.catalogs());
        }

        @Override
        public List<String> releasesOf(String module) {
            return candidates.releasesOf(module);
        }
    }
}
