package dev.ifaceaudit.maven;

import dev.ifaceaudit.failure.Failure;
import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Task;
import dev.ifaceaudit.worker.MavenModules;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Puts the agent on the module's tests, beside any argLine that they have. The goal scan then includes what it saw. */
@Mojo(name = PrepareAgentMojo.GOAL, defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES, threadSafe = true)
public final class PrepareAgentMojo extends AuditMojo {
    static final String GOAL = "prepare-agent";
    private static final Set<String> AFTER_COMPILING = Set.of("process-test-classes", "pre-integration-test");

    /** With false, the tests run without the agent, and scan judges the bytecode alone. */
    @Parameter(property = "iface-audit.agent", defaultValue = "true")
    private boolean agent;

    /** What the agent does at a breach, in place of the configuration's mode. */
    @Parameter(property = "iface-audit.mode")
    private @Nullable String mode;

    @Override
    public void execute() throws MojoFailureException {
        // Even when skipped: Surefire would hand the JVM an @{argLine} that nothing defines.
        project.getProperties()
                .putIfAbsent(TestAgent.ARG_LINE, session.getUserProperties().getProperty(TestAgent.ARG_LINE, ""));
        super.execute();
    }

    @Override
    void run() throws MojoFailureException {
        BuildState state = BuildState.of(session);
        if (!agent || state.agentOf(project) != null) {
            getLog().info(agent ? "The agent is on the tests already." : "The agent is turned off.");
            return;
        }
        TestAgent tests = new TestAgent(this::prepare);
        state.add(project, tests);
        // From the command line or an early phase, it waits for the tests, since there may be no classes yet.
        if (AFTER_COMPILING.contains(String.valueOf(execution.getLifecyclePhase()))) {
            Outcome outcome = tests.prepare();
            if (outcome.status() != Outcome.Status.PASSED) {
                throw new MojoFailureException(outcome.message());
            }
        } else {
            getLog().info("The agent will join the tests that this run of Maven starts.");
        }
    }

    private Outcome prepare() {
        Outcome outcome;
        try {
            outcome = build().project()
                    .map(modules -> send(
                            new Task.PrepareAgent(
                                    new MavenModules(modules), folders().agent(), mode),
                            null))
                    .orElse(new Outcome(Outcome.Status.PASSED, ""));
        } catch (Failure failure) {
            outcome = new Outcome(Outcome.Status.NO_VERDICT, messageOf(failure));
        }
        if (outcome.status() != Outcome.Status.PASSED) {
            getLog().error("The agent is not on the tests: " + outcome.message());
        } else {
            getLog().info(outcome.message().isEmpty() ? "No classes to watch." : "The tests get " + outcome.message());
        }
        return outcome;
    }
}
