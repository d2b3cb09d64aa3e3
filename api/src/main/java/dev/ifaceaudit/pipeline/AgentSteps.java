package dev.ifaceaudit.pipeline;

import dev.ifaceaudit.clauses.ClauseCompiler;
import dev.ifaceaudit.clauses.CompiledClauses;
import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.clauses.ValueClauses;
import dev.ifaceaudit.config.AgentSettings;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.failure.Failure;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.observed.Observations;
import dev.ifaceaudit.observed.Plan;
import dev.ifaceaudit.observed.Recording;
import dev.ifaceaudit.rules.declared.DeclaredRules;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ProjectScan;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The steps of a run before and after the agent's turn. Every method may throw a {@link Failure}. */
public final class AgentSteps {
    private final Pipeline pipeline;
    private final FrontEnd frontEnd;
    private final Configuration configuration;

    AgentSteps(Pipeline pipeline, FrontEnd frontEnd, Configuration configuration) {
        this.pipeline = pipeline;
        this.frontEnd = frontEnd;
        this.configuration = configuration;
    }

    /** Scans, and adds what the agent recorded in a folder. Without modules in the project, {@code common} is all. */
    public Report scan(Project project, ScanRequest common, Path recorded) {
        Plan.requiredIn(recorded);
        return pipeline.scan(
                project, common, () -> observe(project, common, new Recording(recorded, null), frontEnd::notice));
    }

    /** Compiles the clauses and fills the agent's folder. A null mode stands for the configuration's. */
    public void prepare(Project project, ScanRequest common, AgentFolder folder, AgentSettings.@Nullable Mode mode) {
        prepare(project, common, folder, mode, frontEnd::notice);
    }

    /** Prepares the folder, lets the command run, and reports as a scan with its records does. */
    public Report run(
            Project project,
            ScanRequest common,
            AgentFolder folder,
            AgentSettings.@Nullable Mode mode,
            Supplier<Recording.Command> command) {
        // The program is read before and after, since the command may rebuild it.
        Set<String> told = new HashSet<>();
        Consumer<String> notices = notice -> {
            if (told.add(notice)) {
                frontEnd.notice(notice);
            }
        };
        return pipeline.scan(project, common, () -> {
            prepare(project, common, folder, mode, notices);
            return observe(project, common, new Recording(folder.path(), command.get()), notices);
        });
    }

    private void prepare(
            Project project,
            ScanRequest common,
            AgentFolder folder,
            AgentSettings.@Nullable Mode mode,
            Consumer<String> notices) {
        Function<Workspace, AgentFolder> fill = workspace -> {
            frontEnd.progress("preparing the agent");
            // A mistake in any other line of a contract is to be found before the tests run, too.
            DeclaredRules.check(workspace.semantics(), configuration);
            List<ValueClause> clauses = clausesOf(workspace, Pipeline.inputsOf(project, common), notices);
            CompiledClauses compiled = ClauseCompiler.compile(clauses, workspace.semantics());
            AgentSettings.Mode chosen = mode == null ? configuration.agent().mode() : mode;
            folder.write(Plan.of(workspace.program(), compiled.checks(), configuration, chosen), compiled.classes());
            return folder;
        };
        if (project.modules().isEmpty()) {
            pipeline.examine(common, notices, fill);
        } else {
            ProjectScan.onWhole(project, common.with(configuration), notices, fill);
        }
        frontEnd.endProgress();
    }

    private ScanReport observe(Project project, ScanRequest common, Recording recording, Consumer<String> notices) {
        Function<Workspace, Observations> observer = workspace -> Observations.read(
                recording,
                workspace.program(),
                clausesOf(workspace, Pipeline.inputsOf(project, common), notices),
                configuration);
        return project.modules().isEmpty()
                ? pipeline.examine(common, notices, workspace -> Scan.run(workspace, observer.apply(workspace)))
                : ProjectScan.run(project, common.with(configuration), notices, pipeline::tellOf, observer);
    }

    private List<ValueClause> clausesOf(Workspace workspace, List<Path> inputs, Consumer<String> notices) {
        return ValueClauses.of(
                workspace.semantics(),
                configuration,
                pipeline.runFiles(inputs, Map.of()).orElse(null),
                notices);
    }
}
