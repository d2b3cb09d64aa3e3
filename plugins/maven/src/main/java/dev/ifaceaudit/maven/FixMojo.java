package dev.ifaceaudit.maven;

import dev.ifaceaudit.protocol.Task;
import dev.ifaceaudit.resolver.MavenOptions;
import dev.ifaceaudit.worker.MavenPom;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Searches for the smallest edit of the POMs that mends the errors of scan. It runs once, for the whole build. */
@Mojo(name = FixMojo.GOAL, defaultPhase = LifecyclePhase.VERIFY, aggregator = true, threadSafe = true)
public final class FixMojo extends AuditMojo {
    static final String GOAL = "fix";

    /** Writes the best repair to the POMs. */
    @Parameter(property = "iface-audit.apply", defaultValue = "false")
    private boolean apply;

    /** The artifacts whose versions must stay, each as GROUP:ARTIFACT. */
    @Parameter(property = "iface-audit.keep")
    private List<String> keep = List.of();

    /** How many candidates to try at most. */
    @Parameter(property = "iface-audit.maxCandidates")
    private @Nullable Integer maxCandidates;

    /** How long to search at most. */
    @Parameter(property = "iface-audit.maxSeconds")
    private @Nullable Integer maxSeconds;

    /** The findings that need no repair. By default it is the nearest iface-audit-baseline.json, if there is one. */
    @Parameter(property = "iface-audit.baseline")
    private @Nullable File baseline;

    @Override
    void run() throws MojoFailureException {
        if (execution.getLifecyclePhase() != null) {
            // Maven runs it in every module that inherits the execution, and only the last finds all compiled.
            long modules = session.getProjects().stream()
                    .filter(module -> binds(module, GOAL))
                    .count();
            if (BuildState.of(session).countFix() < modules) {
                getLog().info("The search waits for the last module.");
                return;
            }
            project = session.getTopLevelProject();
        }
        MavenPom pom = new MavenPom(
                build().pom().toFile(),
                options(),
                session.getRepositorySession().getLocalRepository().getBasedir());
        conclude(send(
                new Task.Fix(pom, List.copyOf(keep), maxCandidates, maxSeconds, apply),
                folders().baseline(baseline, false)));
    }

    /** The worker reads edited POMs with a Maven of its own, which has to choose as this one does. */
    private MavenOptions options() {
        MavenExecutionRequest request = session.getRequest();
        List<String> properties = new ArrayList<>();
        // The extension that is most often needed to name a dependency sets these.
        add(session.getSystemProperties(), "os.detected.", properties);
        add(project.getProperties(), "os.detected.", properties);
        add(session.getUserProperties(), "", properties);
        return new MavenOptions(
                ifPresent(request.getUserSettingsFile()),
                ifPresent(request.getGlobalSettingsFile()),
                session.isOffline(),
                Stream.concat(
                                request.getActiveProfiles().stream(),
                                request.getInactiveProfiles().stream().map(id -> "!" + id))
                        .toList(),
                properties);
    }

    private static void add(Properties from, String prefix, List<String> to) {
        from.stringPropertyNames().stream()
                .filter(name -> name.startsWith(prefix))
                .forEach(name -> to.add(name + "=" + from.getProperty(name)));
    }

    private static @Nullable Path ifPresent(@Nullable File file) {
        return file != null && file.isFile() ? file.toPath().toAbsolutePath() : null;
    }
}
