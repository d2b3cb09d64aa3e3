package dev.ifaceaudit.scan;

import dev.ifaceaudit.advice.Advisor;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.reach.Step;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.severity.DroppedPackages;
import dev.ifaceaudit.severity.SeverityPolicy;
import dev.ifaceaudit.severity.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Turns faults into findings: one for each subject and target, with its severity and its explanation. */
final class LinkageFindings {
    private LinkageFindings() {}

    static List<Finding> of(Linker linker, Supplier<Reachability> reach, List<Fault> faults) {
        SeverityPolicy policy = new SeverityPolicy(linker, reach, faults);
        Advisor advice = new Advisor(linker.program());
        Subjects subjects = new Subjects();
        OptionalDependencies optional = new OptionalDependencies();
        Map<String, Finding> findings = new LinkedHashMap<>();
        for (Fault fault : faults) {
            boolean own = policy.isOwn(fault);
            if (fault.rule() == Rule.MISSING_DEPENDENCY && !own) {
                optional.add(fault);
                if (!DroppedPackages.contains(fault.targetClass())
                        || policy.judge(fault).severity() == Severity.NOTE) {
                    continue;
                }
            }
            Verdict verdict = policy.judge(fault);
            Finding finding = finding(fault, own, verdict, subjects.of(fault.site()), advice.on(fault, own));
            findings.merge(
                    identity(finding),
                    finding,
                    (first, next) -> first.severity().isAtLeast(next.severity()) ? first : next);
        }
        List<Finding> all = new ArrayList<>(findings.values());
        all.addAll(optional.findings());
        return all;
    }

    private static Finding finding(Fault fault, boolean own, Verdict verdict, Location subject, List<String> advice) {
        Origin other = fault.conflictsWith();
        Step step = verdict.step();
        return new Finding(
                fault.rule().id(),
                verdict.severity(),
                "",
                fault.message(),
                fault.error().simpleName(),
                subject,
                fault.target(),
                new Explanation(
                                other == null ? null : other.name(),
                                advice,
                                step == null ? List.of() : step.chain(),
                                verdict.lowered())
                        .inLibrary(!own));
    }

    private static String identity(Finding finding) {
        return finding.rule()
                + ' '
                + finding.subject().origin()
                + ' '
                + finding.subject().symbol()
                + ' '
                + Objects.requireNonNull(finding.target()).symbol();
    }
}
