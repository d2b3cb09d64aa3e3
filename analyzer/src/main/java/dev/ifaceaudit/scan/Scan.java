package dev.ifaceaudit.scan;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.config.Suppressions;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.input.Ear;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.observed.Observations;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.contract.ContractRules;
import dev.ifaceaudit.rules.declared.DeclaredRules;
import dev.ifaceaudit.rules.launch.MainClassRule;
import dev.ifaceaudit.rules.linkage.DuplicateRule;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.LinkageRules;
import dev.ifaceaudit.rules.linkage.WebRules;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The audit, from files to findings. */
public final class Scan {
    /** What the rules found in one program, before the configuration has had its say. */
    record Outcome(List<Problem> problems, int uncheckedReferences) {}

    private Scan() {}

    /** Scans, with the notices and exceptions of {@link Workspace#open}. */
    public static ScanReport run(ScanRequest request, Consumer<String> notices) {
        try (Workspace workspace = Workspace.open(request, notices)) {
            return run(workspace);
        }
    }

    public static ScanReport run(Workspace workspace) {
        return run(workspace, workspace.configuration());
    }

    /** Scans by other rules, contracts and ignore entries than the workspace was opened with. */
    public static ScanReport run(Workspace workspace, Configuration configuration) {
        return run(workspace, configuration, Observations.NONE);
    }

    /** Scans, and adds what the agent found. */
    public static ScanReport run(Workspace workspace, Observations observations) {
        return run(
                workspace,
                workspace.configuration(),
                observations.map(problem ->
                        DependencyChain.explain(problem, workspace.request().chains())));
    }

    private static ScanReport run(Workspace workspace, Configuration configuration, Observations observations) {
        Program program = workspace.program();
        // First, so that a mistake in the configuration ends the run early.
        List<Problem> declared = DeclaredRules.check(workspace.semantics(), configuration);
        List<Ear> ears = workspace.ears();
        Map<Location, String> enclosing = new HashMap<>();
        Outcome outcome =
                ears.isEmpty() ? check(workspace, declared) : EarScan.check(workspace, ears, declared, enclosing);
        EnclosingCode code = new EnclosingCode(program);
        ConfiguredFindings kept = ConfiguredFindings.of(
                outcome.problems(),
                observations,
                configuration,
                subject -> enclosing.computeIfAbsent(subject, code::of));
        Coverage coverage = coverage(workspace, outcome.uncheckedReferences()).with(observations.observed());
        return new ScanReport(program.jdk().release(), ownCode(program), coverage, kept.findings(), kept.ignored());
    }

    /** The problems of the built-in rules, with those of the declared ones among them. */
    static Outcome check(Workspace workspace, List<Problem> declared) {
        Linker linker = workspace.linker();
        Program program = linker.program();
        Semantics semantics = workspace.semantics();
        Workers workers = workspace.workers();
        Supplier<Reachability> reach = reachability(linker, workspace.workers());
        ScanRequest request = workspace.request();
        LinkageRules linkageRules =
                new LinkageRules(linker, request.deployment().preview());
        List<Fault> faults = linkageRules.check(workers);
        // Severity takes one thread, so it runs beside rules that take any number.
        Supplier<List<Problem>> linkage = workers.start(() -> LinkageFindings.of(linker, reach, faults, request));
        List<Problem> contracts = new ContractRules(semantics).check(workers);
        List<Problem> duplicates = DuplicateRule.check(program, workers);
        InputChecks.requireClassPath(workspace, linkage.get());
        List<Problem> problems = new ArrayList<>(
                WildcardOrder.addErrors(workspace, linkage.get(), other -> linkageProblems(other, workers, request)));
        problems.addAll(WebRules.check(program));
        problems.addAll(MainClassRule.check(program, request.deployment().preview()));
        problems.addAll(contracts);
        problems.addAll(declared);
        problems.addAll(duplicates);
        if (!workspace.request().chains().isEmpty()) {
            problems.replaceAll(problem ->
                    DependencyChain.explain(problem, workspace.request().chains()));
        }
        return new Outcome(problems, linkageRules.uncheckedReferences());
    }

    /**
     * The linkage faults alone, as {@link #run} would find and rate them under the workspace's configuration, in class
     * path order. They have no line, advice or call chain, so comparing many class paths is cheap.
     */
    public static List<Problem> verdicts(Workspace workspace) {
        Linker linker = workspace.linker();
        Configuration configuration = workspace.configuration();
        Supplier<Reachability> reach = reachability(linker, workspace.workers());
        List<Fault> faults =
                new LinkageRules(linker, workspace.request().deployment().preview()).check(workspace.workers());
        // Following supertypes may need the stack of a worker.
        List<Problem> found = workspace
                .workers()
                .onDemand(() -> LinkageFindings.unexplained(linker, reach, faults, workspace.request()))
                .get();
        Suppressions ignored = new Suppressions(configuration.ignores());
        return configuration.rules().apply(found).stream()
                .filter(problem -> !ignored.covers(problem))
                .toList();
    }

    private static List<Problem> linkageProblems(Linker linker, Workers workers, ScanRequest request) {
        Supplier<Reachability> reach = reachability(linker, workers);
        List<Fault> faults = new LinkageRules(linker, request.deployment().preview()).check(workers);
        return workers.onDemand(() -> LinkageFindings.of(linker, reach, faults, request))
                .get();
    }

    /** It takes one thread, so it runs beside the rules. Without libraries, few faults call for it. */
    private static Supplier<Reachability> reachability(Linker linker, Workers workers) {
        Supplier<Reachability> analysis = () -> new Reachability(linker);
        return linker.program().hasLibraries() ? workers.start(analysis) : workers.onDemand(analysis);
    }

    static OwnCode ownCode(Program program) {
        List<Definition> own =
                program.definitions().stream().filter(Definition::own).toList();
        Stream<Origin> origins = own.stream().map(Definition::origin).distinct();
        Set<String> packages = own.stream().map(Scan::packageOf).collect(Collectors.toSet());
        Ownership ownership = program.ownership();
        return new OwnCode(
                origins.map(Origin::artifact).toList(), ownership.patterns(), ownership.isGuessed(), packages);
    }

    static String packageOf(Definition definition) {
        return Names.binary(Names.packageOf(definition.name()));
    }

    static Stream<LinkedClass> partlyChecked(Program program) {
        return program.classes().stream().filter(type -> type.isOwn() && !type.isComplete());
    }

    private static Coverage coverage(Workspace workspace, int uncheckedReferences) {
        Program program = workspace.program();
        int own = (int) program.definitions().stream().filter(Definition::own).count();
        int partlyChecked = (int) partlyChecked(program).count();
        return new Coverage(
                own, program.definitions().size() - own, partlyChecked, uncheckedReferences, workspace.skipped());
    }
}
