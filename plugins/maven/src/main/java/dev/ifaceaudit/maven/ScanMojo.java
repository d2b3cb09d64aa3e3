package dev.ifaceaudit.maven;

import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Task;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.worker.MavenModules;
import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Audits the module on the class path that Maven gives it, and fails the build on what it finds. */
@Mojo(name = "scan", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class ScanMojo extends AuditMojo {
    private static final String WITHOUT_AGENT = "; -Diface-audit.agent=false judges the bytecode alone";

    /** The findings that are accepted. By default it is the nearest iface-audit-baseline.json, if there is one. */
    @Parameter(property = "iface-audit.baseline")
    private @Nullable File baseline;

    /** Writes what is found to the baseline, and passes. Without one so far, it goes to the build's root. */
    @Parameter(property = "iface-audit.writeBaseline", defaultValue = "false")
    private boolean writeBaseline;

    /** With false, the bytecode alone is judged, even if the POM has the goal prepare-agent. */
    @Parameter(property = "iface-audit.agent", defaultValue = "true")
    private boolean agent;

    @Override
    void run() throws MojoFailureException {
        Optional<Project> modules = build().project();
        if (modules.isEmpty()) {
            getLog().info("No classes to audit.");
            return;
        }
        File accepted = folders().baseline(baseline, writeBaseline);
        conclude(send(new Task.Scan(new MavenModules(modules.get()), observed(), writeBaseline), accepted));
    }

    /** The agent's folder, if the verdict rests on it. The tests may have run in an earlier call of Maven. */
    private @Nullable File observed() throws MojoFailureException {
        TestAgent tests = BuildState.of(session).agentOf(project);
        if (!agent || (tests == null && !binds(project, PrepareAgentMojo.GOAL))) {
            return null;
        }
        if (!hasTests(project) && session.getAllProjects().stream().anyMatch(ScanMojo::hasTests)) {
            getLog().warn("This module has no tests for the agent to watch, so its bytecode alone is judged.");
            return null;
        }
        if (tests != null && tests.wereTestsSkipped()) {
            throw new MojoFailureException(
                    "no verdict, since the tests were skipped and the agent saw nothing" + WITHOUT_AGENT);
        }
        if (tests != null && tests.prepare().status() != Outcome.Status.PASSED) {
            throw new MojoFailureException(tests.prepare().message());
        }
        if (!folders().agent().isDirectory()) {
            throw new MojoFailureException(
                    "no verdict, since no test has run under the agent; run 'mvn verify'" + WITHOUT_AGENT);
        }
        return folders().agent();
    }

    /** By sources, which are there whether or not they were compiled. */
    private static boolean hasTests(MavenProject module) {
        return Stream.concat(
                        Stream.of("java", "kotlin", "scala", "groovy")
                                .map(language -> new File(module.getBasedir(), "src/test/" + language)),
                        Stream.of(
                                        module.getBuild().getTestSourceDirectory(),
                                        module.getBuild().getTestOutputDirectory())
                                .map(File::new))
                .anyMatch(ScanMojo::holdsCode);
    }

    private static boolean holdsCode(File file) {
        File[] children = file.listFiles();
        return children == null
                ? file.getName().matches(".+\\.(java|kt|scala|groovy|class)")
                : Stream.of(children).anyMatch(ScanMojo::holdsCode);
    }
}
