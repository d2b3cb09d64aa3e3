package dev.ifaceaudit.maven;

import dev.ifaceaudit.failure.Failure;
import dev.ifaceaudit.protocol.BuildTool;
import dev.ifaceaudit.protocol.Job;
import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Setup;
import dev.ifaceaudit.protocol.Task;
import dev.ifaceaudit.resolver.RunningBuild;
import dev.ifaceaudit.worker.PluginTerms;
import java.io.File;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** The settings that all goals have, and the way to the worker. */
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
abstract class AuditMojo extends AbstractMojo {
    /** Does nothing. */
    @Parameter(property = "iface-audit.skip", defaultValue = "false")
    private boolean skip;

    /** The least severity that fails the build: error, warning, note or never. */
    @Parameter(property = "iface-audit.failOn", defaultValue = "error")
    private String failOn;

    /** The configuration. By default it is the nearest iface-audit.yml, from the module up to the build's root. */
    @Parameter(property = "iface-audit.config")
    private @Nullable File config;

    /** Patterns for the classes in libraries that are own code too. */
    @Parameter(property = "iface-audit.own")
    private List<String> own = List.of();

    /** Further folders in which to look for sources. */
    @Parameter(property = "iface-audit.sourceRoots")
    private List<File> sourceRoots = List.of();

    /** The JDK's packages that the application is started with access to, each as MODULE/PACKAGE=ALL-UNNAMED. */
    @Parameter(property = "iface-audit.addExports")
    private List<String> addExports = List.of();

    /** The jars of the container that will run the code, or their folders. They are in a parent class loader. */
    @Parameter(property = "iface-audit.provided")
    private List<File> provided = List.of();

    /** The home of the JDK that will run the code. By default it is the toolchain, or else Maven's own. */
    @Parameter(property = "iface-audit.jdk")
    private @Nullable File jdk;

    /** Shows every finding in full. */
    @Parameter(property = "iface-audit.verbose", defaultValue = "false")
    private boolean verbose;

    /** Neither reads nor writes the cache of parsed jars. */
    @Parameter(property = "iface-audit.noCache", defaultValue = "false")
    private boolean noCache;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    @Inject
    private RepositorySystem system;

    @Inject
    private ToolchainManager toolchains;

    /** No exception has a cause, which Maven would print. */
    @Override
    public void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped.");
            return;
        }
        try {
            run();
        } catch (Failure failure) {
            throw new MojoFailureException(messageOf(failure));
        }
    }

    static String messageOf(Failure failure) {
        return failure.messageIn(PluginTerms.of(BuildTool.MAVEN));
    }

    abstract void run() throws MojoFailureException;

    /** Whether a module's POM has an execution of one of this plugin's goals. */
    boolean binds(MavenProject module, String goal) {
        Plugin plugin = module.getPlugin(execution.getPlugin().getKey());
        return plugin != null
                && plugin.getExecutions().stream()
                        .anyMatch(bound -> bound.getGoals().contains(goal) && !"none".equals(bound.getPhase()));
    }

    RunningBuild build() {
        return new RunningBuild(session, project, system, getLog()::warn);
    }

    BuildFolders folders() {
        return new BuildFolders(session, project);
    }

    Outcome send(Task task, @Nullable File baseline) {
        File configuration =
                config != null ? config : folders().nearest("iface-audit.yml").orElse(null);
        Setup setup = new Setup(
                folders().root(),
                configuration,
                baseline,
                folders().reports(),
                jdk != null ? jdk : TargetJdk.of(session, project, toolchains),
                failOn,
                List.copyOf(own),
                List.copyOf(sourceRoots),
                List.copyOf(addExports),
                List.copyOf(provided),
                verbose,
                !noCache,
                configuration != null
                        && !(task instanceof Task.Fix)
                        && folders().isShared(configuration));
        LogHost host = new LogHost(getLog());
        Outcome outcome = BuildState.of(session).run(new Job(BuildTool.MAVEN, setup, task), host);
        host.printReport(outcome.status() != Outcome.Status.PASSED);
        return outcome;
    }

    void conclude(Outcome outcome) throws MojoFailureException {
        if (outcome.status() != Outcome.Status.PASSED) {
            throw new MojoFailureException(outcome.message());
        }
        getLog().info(outcome.message());
    }
}
