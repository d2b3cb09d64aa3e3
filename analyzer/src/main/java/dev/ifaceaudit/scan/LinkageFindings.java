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
import dev.ifaceaudit.severity.Evidence;
import dev.ifaceaudit.severity.Excuse;
import dev.ifaceaudit.severity.LostJars;
import dev.ifaceaudit.severity.LostJars.Verdict;
import dev.ifaceaudit.severity.SeverityPolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns faults into problems: one for each subject and target, with its severity and its explanation. */
final class LinkageFindings {
    private record Judged(
            Rule rule,
            Fault fault,
            Verdict verdict,
            @Nullable Exclusion exclusion) {}

    private LinkageFindings() {}

    static List<Problem> of(Linker linker, Supplier<Reachability> reach, List<Fault> faults, ScanRequest request) {
        return of(linker, faults, SeverityPolicy.DEFAULT, new Evidence(linker, reach, faults), request);
    }

    static List<Problem> of(
            Linker linker, List<Fault> faults, SeverityPolicy policy, Evidence evidence, ScanRequest request) {
        LostJars lostJars =
                new LostJars(linker.program(), faults, policy, evidence, request.complete(), request.chains());
        Advisor advice = new Advisor(linker.program(), lostJars.suppliers(), request.chains());
        Subjects subjects = new Subjects();
        OptionalDependencies optional = new OptionalDependencies();
        faults.stream()
                .filter(fault ->
                        evidence.isWantOfLibrary(fault) && !fault.origin().isOfContainer())
                .forEach(optional::add);

        List<Problem> problems = new ArrayList<>(linker.program().modules().problems());
        for (Judged judged : judge(faults, lostJars)) {
            Fault fault = judged.fault();
            boolean own = evidence.isOwn(fault);
            // Nothing is left to give the scan of a complete class path.
            boolean toBeAdded = judged.rule() == Rule.MISSING_DEPENDENCY
                    && fault.conflictsWith() == null
                    && (judged.verdict().lost() || lostJars.isComplete());
            Diagnosis help = toBeAdded ? advice.onLostJar(fault, own, judged.exclusion()) : advice.on(fault, own);
            List<String> chain = own ? List.of() : stepsTo(judged, evidence);
            problems.add(problem(judged, evidence, subjects.withLine(fault.site()), help, chain));
        }
        // The chains cost time, and serve to compare the class paths of a build.
        boolean ofBuild = !request.chains().isEmpty();
        problems.addAll(
                optional.problems(want -> ofBuild && lostJars.isUnguarded(want) ? stepsTo(want, evidence) : List.of()));
        return problems;
    }

    /** Without lines, advice and call chains, and without the notes on optional dependencies. */
    static List<Problem> unexplained(
            Linker linker, Supplier<Reachability> reach, List<Fault> faults, ScanRequest request) {
        Evidence evidence = new Evidence(linker, reach, faults);
        LostJars lostJars = new LostJars(
                linker.program(), faults, SeverityPolicy.DEFAULT, evidence, request.complete(), request.chains());
        Stream<Problem> inCode = judge(faults, lostJars).stream()
                .map(judged ->
                        problem(judged, evidence, Subjects.of(judged.fault().site()), Diagnosis.NONE, List.of()));
        return Stream.concat(linker.program().modules().problems().stream(), inCode)
                .toList();
    }

    /** Of the faults with one rule, subject and target, the first of the worst. */
    private static Collection<Judged> judge(List<Fault> faults, LostJars lostJars) {
        Map<List<?>, Judged> worst = new LinkedHashMap<>();
        for (Fault fault : faults) {
            Verdict verdict = lostJars.on(fault);
            if (verdict != null) {
                Location subject = Subjects.of(fault.site());
                worst.merge(
                        Arrays.asList(
                                fault.rule(),
                                subject.origin(),
                                subject.symbol(),
                                fault.target().symbol()),
                        new Judged(
                                lostJars.isInUnresolvedModule(fault) ? Rule.UNRESOLVED_MODULE : fault.rule(),
                                lostJars.withSupplier(fault),
                                verdict,
                                lostJars.exclusionBehind(fault)),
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
        CallingContext context = evidence.contextOf(fault);
        return context == null ? List.of() : context.chain().steps();
    }

    private static Problem problem(
            Judged judged, Evidence evidence, Location subject, Diagnosis diagnosis, List<String> chain) {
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
                                !evidence.isOwn(fault),
                                chain,
                                excuse == null ? null : new Lowering(excuse.id(), excuse.reasonFor(fault)),
                                Clause.NONE,
                                List.of())
                        .withCertain(judged.verdict().certain())
                        .withCause(diagnosis.cause()));
    }
}
