package dev.ifaceaudit.maven;

import dev.ifaceaudit.protocol.Outcome;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * The agent of one module. It joins each goal that runs tests as that starts: a property would lose against an argLine
 * in the POM or on the command line, and Maven has copied the POM's configuration before the first goal runs.
 */
final class TestAgent {
    static final String ARG_LINE = "argLine";
    private static final Set<String> GOALS = Set.of("test", "integration-test");

    private final Supplier<Outcome> preparation;
    private @Nullable Outcome prepared;
    private boolean joined;
    private boolean skipped;

    /** The message of a preparation that passed is the JVM's option, or empty if there is nothing to watch. */
    TestAgent(Supplier<Outcome> preparation) {
        this.preparation = preparation;
    }

    /** Once, since it clears the records. */
    synchronized Outcome prepare() {
        if (prepared == null) {
            prepared = preparation.get();
        }
        return prepared;
    }

    synchronized boolean wereTestsSkipped() {
        return skipped && !joined;
    }

    synchronized void join(MavenSession session, MojoExecution goal) {
        Xpp3Dom settings = goal.getConfiguration();
        if (!GOALS.contains(goal.getGoal()) || settings == null || settings.getChild(ARG_LINE) == null) {
            return;
        }
        PluginParameterExpressionEvaluator evaluator = new PluginParameterExpressionEvaluator(session, goal);
        if (Stream.of("skip", "skipTests", "skipExec", "skipITs")
                .anyMatch(name -> Boolean.parseBoolean(valueOf(settings.getChild(name), evaluator)))) {
            skipped = true;
            return;
        }
        Outcome outcome = prepare();
        if (outcome.status() != Outcome.Status.PASSED || outcome.message().isEmpty()) {
            return;
        }
        joined = true;
        Xpp3Dom argLine = settings.getChild(ARG_LINE);
        String theirs = valueOf(argLine, evaluator);
        if (!theirs.contains(outcome.message())) {
            // Last, so that JaCoCo still knows each class by its bytes. Maven reads two dollar signs as one.
            String ours = quoted(outcome.message()).replace("$", "$$");
            argLine.setValue(theirs.isEmpty() ? ours : argLine.getValue() + " " + ours);
        }
    }

    private static String quoted(String option) {
        return option.contains("\"") ? "'" + option + "'" : '"' + option + '"';
    }

    private static String valueOf(@Nullable Xpp3Dom setting, PluginParameterExpressionEvaluator evaluator) {
        try {
            Object value = setting == null ? null : evaluator.evaluate(setting.getValue());
            return value == null ? "" : value.toString();
        } catch (ExpressionEvaluationException e) {
            // The goal meets the same fault, and reports it.
            return String.valueOf(setting == null ? null : setting.getValue());
        }
    }
}
