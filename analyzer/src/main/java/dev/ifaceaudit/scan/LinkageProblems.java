package dev.ifaceaudit.scan;

import dev.ifaceaudit.advice.Advisor;
import dev.ifaceaudit.advice.Diagnosis;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Explanation.Clause;
import dev.ifaceaudit.findings.Explanation.Lowering;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.reach.CallChain;
import dev.ifaceaudit.reach.CallingContext;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.LinkageRules;
import dev.ifaceaudit.severity.Evidence;
import dev.ifaceaudit.severity.Excuse;
import dev.ifaceaudit.severity.SeverityPolicy;
import dev.ifaceaudit.severity.Verdicts;
import dev.ifaceaudit.severity.Verdicts.Verdict;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the linkage rules, and turns their faults into problems: one for each subject and target, rated and explained. */
final class LinkageProblems {
    /** The rules have run, and the problems may still be in the making. */
    record Started(Supplier<List<Problem>> problems, int uncheckedReferences) {}

    private record Judged(
            Rule rule,
            Fault fault,
            Verdict verdict,
            @Nullable Exclusion exclusion) {}

    private LinkageProblems() {}

    /** The call graph and severity take one thread each, so they run beside rules that take any number. */
    static Started start(Linker linker, Workers workers, ScanRequest request) {
        // Without libraries, few faults call for it.
        Supplier<Reachability> reach = linker.program().hasLibraries()
                ? workers.startFirst(() -> new Reachability(linker).withLoads())
                : workers.onDemand(() -> new Reachability(linker));
        LinkageRules rules = new LinkageRules(linker, request.deployment().preview());
        List<Fault> faults = rules.check(workers);
        return new Started(
                workers.start(
                        () -> of(linker, faults, SeverityPolicy.DEFAULT, new Evidence(linker, reach, faults), request)),
                rules.uncheckedReferences());
    }

    static List<Problem> of(
            Linker linker, List<Fault> faults, SeverityPolicy policy, Evidence evidence, ScanRequest request) {
        Verdicts verdicts =
                new Verdicts(linker.program(), faults, policy, evidence, request.complete(), request.chains());
        Advisor advice = new Advisor(linker.program(), verdicts.suppliers(), request.chains());
        Subjects subjects = new Subjects();
        OptionalDependencies optional = new OptionalDependencies();
        faults.stream()
                .filter(fault ->
                        evidence.isWantOfLibrary(fault) && !fault.origin().isOfContainer())
                .forEach(optional::add);

        List<Problem> problems = new ArrayList<>(linker.program().modules().problems());
        for (Judged judged : judge(faults, verdicts)) {
            Fault fault = judged.fault();
            boolean own = evidence.isOwn(fault);
            // Nothing is left to give the scan of a complete class path.
            boolean toBeAdded = judged.rule() == Rule.MISSING_DEPENDENCY
                    && fault.conflictsWith() == null
                    && (judged.verdict().lost() || verdicts.isComplete());
            Diagnosis help = toBeAdded ? advice.onLostJar(fault, own, judged.exclusion()) : advice.on(fault, own);
            List<String> chain = own ? List.of() : stepsTo(judged, evidence);
            problems.add(problem(judged, own, subjects.withLine(fault.site()), help, chain));
        }
        // The chains cost time, and serve to compare the class paths of a build.
        boolean ofBuild = !request.chains().isEmpty();
        problems.addAll(
                optional.problems(want -> ofBuild && verdicts.isUnguarded(want) ? stepsTo(want, evidence) : List.of()));
        return problems;
    }

    /** Of the faults with one rule, subject and target, the first of the worst. */
    private static Collection<Judged> judge(List<Fault> faults, Verdicts verdicts) {
        Map<List<?>, Judged> worst = new LinkedHashMap<>();
        for (Fault fault : faults) {
            Verdict verdict = verdicts.on(fault);
            if (verdict != null) {
                Location subject = Subjects.of(fault.site());
                worst.merge(
                        Arrays.asList(
                                fault.rule(),
                                subject.origin(),
                                subject.symbol(),
                                fault.target().symbol()),
                        new Judged(
                                verdicts.isInUnresolvedModule(fault) ? Rule.UNRESOLVED_MODULE : fault.rule(),
                                verdicts.withSupplier(fault),
                                verdict,
                                verdicts.exclusionBehind(fault)),
                        (first, next) -> next.verdict().outranks(first.verdict()) ? next : first);
            }
        }
        return worst.values();
    }

    private static List<String> stepsTo(Judged judged, Evidence evidence) {
        CallChain way = judged.verdict().way();
        if (way != null) {
            return way.steps();
        }
        return judged.verdict().excuse() != null ? List.of() : stepsTo(judged.fault(), evidence);
    }

    private static List<String> stepsTo(Fault fault, Evidence evidence) {
        CallingContext context = evidence.ways().contextOf(fault);
        return context == null ? List.of() : context.chain().steps();
    }

    private static Problem problem(
            Judged judged, boolean own, Location subject, Diagnosis diagnosis, List<String> chain) {
        Fault fault = judged.fault();
        Excuse excuse = judged.verdict().excuse();
        Origin other = fault.conflictsWith();
        return new Problem(
                judged.rule().id(),
                judged.verdict().severity(),
                fault.message(),
                fault.error().simpleName(),
                subject,
                fault.target(),
                new Explanation(
                        other == null ? null : other.artifact(),
                        diagnosis.advice(),
                        !own,
                        chain,
                        excuse == null ? null : new Lowering(excuse.id(), excuse.reasonFor(fault)),
                        Clause.NONE,
                        List.of(),
                        List.of(),
                        judged.verdict().certain(),
                        diagnosis.cause(),
                        null));
    }
}
