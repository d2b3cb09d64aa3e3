package dev.ifaceaudit.scan;

import dev.ifaceaudit.advice.Advisor;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Explanation.Clause;
import dev.ifaceaudit.findings.Explanation.Lowering;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.frameworks.DroppedPackages;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.reach.CallingContext;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.severity.Evidence;
import dev.ifaceaudit.severity.Excuse;
import dev.ifaceaudit.severity.SeverityPolicy;
import dev.ifaceaudit.wording.Phrase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns faults into problems: one for each subject and target, with its severity and its explanation. */
final class LinkageFindings {
    private record Judged(Fault fault, @Nullable Excuse excuse) {
        Severity severity() {
            return excuse == null ? fault.rule().defaultSeverity() : excuse.severity();
        }
    }

    private LinkageFindings() {}

    static List<Problem> of(Linker linker, Supplier<Reachability> reach, List<Fault> faults) {
        return of(linker, faults, SeverityPolicy.DEFAULT, new Evidence(linker, reach, faults));
    }

    static List<Problem> of(Linker linker, List<Fault> faults, SeverityPolicy policy, Evidence evidence) {
        Advisor advice = new Advisor(linker.program());
        Subjects subjects = new Subjects();
        OptionalDependencies optional = new OptionalDependencies();
        faults.stream().filter(fault -> isOptional(fault, evidence)).forEach(optional::add);
        List<Problem> problems = new ArrayList<>();
        for (Judged judged : judge(faults, policy, evidence)) {
            Fault fault = judged.fault();
            boolean own = evidence.isOwn(fault);
            CallingContext context = own || judged.excuse() != null ? null : evidence.contextOf(fault);
            List<String> chain = context == null ? List.of() : context.chain().steps();
            problems.add(problem(judged, evidence, subjects.withLine(fault.site()), advice.on(fault, own), chain));
        }
        problems.addAll(optional.problems());
        return problems;
    }

    /** Without lines, advice and call chains, and without the notes on optional dependencies. */
    static List<Problem> unexplained(Linker linker, Supplier<Reachability> reach, List<Fault> faults) {
        Evidence evidence = new Evidence(linker, reach, faults);
        return judge(faults, SeverityPolicy.DEFAULT, evidence).stream()
                .map(judged ->
                        problem(judged, evidence, Subjects.of(judged.fault().site()), List.of(), List.of()))
                .toList();
    }

    /** Of the faults with one rule, subject and target, the first of the worst. */
    private static Collection<Judged> judge(List<Fault> faults, SeverityPolicy policy, Evidence evidence) {
        Map<List<?>, Judged> worst = new LinkedHashMap<>();
        for (Fault fault : faults) {
            if (!isOptional(fault, evidence)
                    || (DroppedPackages.contains(fault.targetClass()) && policy.excuseFor(fault, evidence) == null)) {
                Location subject = Subjects.of(fault.site());
                worst.merge(
                        Arrays.asList(
                                fault.rule(),
                                subject.origin(),
                                subject.symbol(),
                                fault.target().symbol()),
                        new Judged(fault, policy.excuseFor(fault, evidence)),
                        (first, next) -> first.severity().isAtLeast(next.severity()) ? first : next);
            }
        }
        return worst.values();
    }

    private static boolean isOptional(Fault fault, Evidence evidence) {
        return fault.rule() == Rule.MISSING_DEPENDENCY && !evidence.isOwn(fault);
    }

    private static Problem problem(
            Judged judged, Evidence evidence, Location subject, List<Phrase> advice, List<String> chain) {
        Fault fault = judged.fault();
        Excuse excuse = judged.excuse();
        Origin other = fault.conflictsWith();
        return new Problem(
                fault.rule().id(),
                judged.severity(),
                fault.message(),
                fault.error().simpleName(),
                subject,
                fault.target(),
                new Explanation(
                        other == null ? null : other.artifact(),
                        advice,
                        !evidence.isOwn(fault),
                        chain,
                        excuse == null ? null : new Lowering(excuse.id(), excuse.reasonFor(fault)),
                        Clause.NONE,
                        List.of()));
    }
}
