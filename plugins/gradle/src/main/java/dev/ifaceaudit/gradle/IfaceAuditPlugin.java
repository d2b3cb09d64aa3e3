package dev.ifaceaudit.gradle;

import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.TaskProvider;

/** Adds the tasks to its project and to each below it, where they have the {@code java} plugin. */
public final class IfaceAuditPlugin implements Plugin<Project> {
    private static final String NAME = "ifaceAudit";

    /** For Gradle to call. */
    public IfaceAuditPlugin() {}

    @Override
    public void apply(Project project) {
        IfaceAuditExtension extension = project.getExtensions().create(NAME, IfaceAuditExtension.class);
        Project parent = project.getParent();
        if (parent != null && parent.getExtensions().findByName(NAME) instanceof IfaceAuditExtension above) {
            extension.inherit(above);
        }
        project.getPluginManager().withPlugin("java", java -> addTasks(project, extension));
        // Else a plugin at the root of a build would pass without having looked at anything.
        project.getChildProjects()
                .values()
                .forEach(child -> child.getPluginManager().apply(IfaceAuditPlugin.class));
    }

    private static void addTasks(Project project, IfaceAuditExtension extension) {
        Provider<WorkerService> worker = WorkerService.of(project);
        ClassPaths.addTo(project);
        project.getTasks().withType(AuditTask.class).configureEach(task -> task.setUp(extension, worker));

        TaskProvider<GateTask> gate = project.getTasks().register(NAME, GateTask.class, task -> {
            task.setDescription("Audits the classes against what they run with.");
            task.getWriteBaseline().set(GradleProperties.flag(project, "writeBaseline", extension.getWriteBaseline()));
        });
        project.getTasks().named("check").configure(check -> check.dependsOn(gate));

        project.getTasks().register(NAME + "Diff", DiffTask.class, task -> {
            task.setDescription("Compares the classes with the last published release.");
            task.compare(extension);
        });

        project.getTasks().register(NAME + "Fix", FixTask.class, task -> {
            task.setDescription("Searches for an edit of the dependencies that mends the errors, and prints it.");
            task.search(extension);
        });
        TaskProvider<AgentTask> agent = project.getTasks().register(NAME + "Agent", AgentTask.class, task -> {
            task.setDescription("Prepares the agent for the tests.");
            task.setGroup(null);
            task.getMode().set(extension.getMode());
            task.getFolder().set(project.getLayout().getBuildDirectory().dir("iface-audit/agent"));
        });
        // Only then is the setting known. Without it the test tasks stay untouched, and so do their cache keys.
        project.afterEvaluate(evaluated -> {
            if (GradleProperties.flag(project, "agent", extension.getAgent()).get()
                    && !GradleProperties.flag(project, "skip", extension.getSkip())
                            .get()) {
                AgentOnTests.putOn(project, agent, gate, worker);
            }
        });
    }
}
