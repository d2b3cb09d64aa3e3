package dev.ifaceaudit.scan;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.input.Ownership;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.Resolution;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.rules.Semantics;
import dev.ifaceaudit.rules.contract.ContractRules;
import dev.ifaceaudit.rules.declared.DeclaredRules;
import dev.ifaceaudit.rules.linkage.DuplicateRule;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.LinkageRules;
import dev.ifaceaudit.rules.severity.LinkageFindings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The audit, from files to findings. */
public final class Scan {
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
        Linker linker = workspace.linker();
        Program program = linker.program();
        Semantics semantics = Semantics.of(linker);
        // First, so that a mistake in the configuration ends the run early.
        List<Finding> declared = DeclaredRules.check(semantics, configuration);
        List<Fault> faults = new LinkageRules(linker).check(workspace.workers());
        List<Finding> findings = new ArrayList<>(LinkageFindings.of(linker, faults));
        findings.addAll(new ContractRules(semantics).check(workspace.workers()));
        findings.addAll(declared);
        findings.addAll(DuplicateRule.check(program, workspace.workers()));
        ConfiguredFindings kept = ConfiguredFindings.of(findings, configuration);
        return new ScanReport(
                program.jdk().release(), ownCode(program), coverage(workspace), kept.findings(), kept.ignored());
    }

    private static OwnCode ownCode(Program program) {
        Set<String> origins = new LinkedHashSet<>();
        for (Definition definition : program.definitions()) {
            if (definition.own()) {
                origins.add(definition.origin().name());
            }
        }
        Ownership ownership = program.ownership();
        return new OwnCode(List.copyOf(origins), ownership.patterns(), ownership.isGuessed());
    }

    private static Coverage coverage(Workspace workspace) {
        Program program = workspace.program();
        int own = (int) program.definitions().stream().filter(Definition::own).count();
        List<LinkedClass> readable =
                program.classes().stream().filter(LinkedClass::isOwn).toList();
        int partlyChecked =
                (int) readable.stream().filter(type -> !type.isComplete()).count();
        int unchecked = 0;
        for (int count : workspace
                .workers()
                .map(
                        readable,
                        type -> uncheckedReferences(type, workspace.linker().resolver()))) {
            unchecked += count;
        }
        return new Coverage(own, program.definitions().size() - own, partlyChecked, unchecked);
    }

    private static int uncheckedReferences(LinkedClass type, Resolver resolver) {
        int count = 0;
        for (MethodInfo method : type.info().methods()) {
            for (int i = 0; i < method.body().size(); i++) {
                Reference reference = method.body().reference(i);
                Resolution resolution = reference.hasMember() ? resolver.resolve(reference) : null;
                count += resolution instanceof Resolution.Unknown || resolution instanceof Resolution.NoClass ? 1 : 0;
            }
        }
        return count;
    }
}
