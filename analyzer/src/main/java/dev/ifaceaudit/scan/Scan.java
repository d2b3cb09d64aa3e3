package dev.ifaceaudit.scan;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Observed;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.input.Ear;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.observed.Observations;
import dev.ifaceaudit.rules.contract.ContractRules;
import dev.ifaceaudit.rules.declared.DeclaredRules;
import dev.ifaceaudit.rules.launch.MainClassRule;
import dev.ifaceaudit.rules.linkage.DuplicateRule;
import dev.ifaceaudit.rules.linkage.WebRules;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
                observations.map(
                        problem -> problem.withChainsAmong(workspace.request().chains())));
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
        Coverage coverage = coverage(workspace, outcome.uncheckedReferences(), observations.observed());
        return new ScanReport(program.jdk().release(), ownCode(program), coverage, kept.findings(), kept.ignored());
    }

    /** The problems of the built-in rules, with those of the declared ones among them. */
    static Outcome check(Workspace workspace, List<Problem> declared) {
        Program program = workspace.program();
        Workers workers = workspace.workers();
        ScanRequest request = workspace.request();
        LinkageProblems.Started linkage = LinkageProblems.start(workspace.linker(), workers, request);
        List<Problem> contracts = new ContractRules(workspace.semantics()).check(workers);
        List<Problem> duplicates = DuplicateRule.check(program, workers);
        List<Problem> inSortedOrder = linkage.problems().get();
        InputChecks.requireClassPath(workspace, inSortedOrder);
        List<Problem> problems = new ArrayList<>(WildcardOrder.addErrors(workspace, inSortedOrder));
        problems.addAll(WebRules.check(program));
        problems.addAll(MainClassRule.check(program, request.deployment().preview()));
        problems.addAll(contracts);
        problems.addAll(declared);
        problems.addAll(duplicates);
        problems.replaceAll(problem -> problem.withChainsAmong(request.chains()));
        return new Outcome(problems, linkage.uncheckedReferences());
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

    private static Coverage coverage(Workspace workspace, int uncheckedReferences, @Nullable Observed observed) {
        Program program = workspace.program();
        int own = (int) program.definitions().stream().filter(Definition::own).count();
        int partlyChecked = (int) partlyChecked(program).count();
        return new Coverage(
                own,
                program.definitions().size() - own,
                partlyChecked,
                uncheckedReferences,
                workspace.skipped(),
                observed);
    }
}
