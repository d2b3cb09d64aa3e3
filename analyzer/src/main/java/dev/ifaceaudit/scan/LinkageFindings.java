package dev.ifaceaudit.scan;

import dev.ifaceaudit.advice.Advisor;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Folders;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.frameworks.DroppedPackages;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.reach.CallingContext;
import dev.ifaceaudit.reach.Reachability;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.severity.Evidence;
import dev.ifaceaudit.severity.Excuse;
import dev.ifaceaudit.severity.SeverityPolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns faults into findings: one for each subject and target, with its severity and its explanation. */
final class LinkageFindings {
    private LinkageFindings() {}

    static List<Finding> of(Linker linker, Supplier<Reachability> reach, List<Fault> faults) {
        return of(linker, faults, SeverityPolicy.DEFAULT, new Evidence(linker, reach, faults));
    }

    static List<Finding> of(Linker linker, List<Fault> faults, SeverityPolicy policy, Evidence evidence) {
        Advisor advice = new Advisor(linker.program());
        Subjects subjects = new Subjects();
        OptionalDependencies optional = new OptionalDependencies();
        Map<List<?>, Finding> findings = new LinkedHashMap<>();
        for (Fault fault : faults) {
            boolean own = evidence.isOwn(fault);
            if (fault.rule() == Rule.MISSING_DEPENDENCY && !own) {
                optional.add(fault);
                if (!DroppedPackages.contains(fault.targetClass()) || policy.excuseFor(fault, evidence) != null) {
                    continue;
                }
            }
            Location subject = subjects.of(fault.site());
            findings.merge(
                    Arrays.asList(
                            fault.rule(),
                            subject.origin(),
                            subject.symbol(),
                            fault.target().symbol()),
                    finding(fault, policy.excuseFor(fault, evidence), evidence, subject, advice.on(fault, own)),
                    (first, next) -> first.severity().isAtLeast(next.severity()) ? first : next);
        }
        List<Finding> all = new ArrayList<>(findings.values());
        all.addAll(optional.findings());
        return all;
    }

    private static Finding finding(
            Fault fault, @Nullable Excuse excuse, Evidence evidence, Location subject, List<String> advice) {
        Origin other = fault.conflictsWith();
        boolean inLibrary = !evidence.isOwn(fault);
        CallingContext context = inLibrary && excuse == null ? evidence.contextOf(fault) : null;
        return new Finding(
                fault.rule().id(),
                excuse == null ? fault.rule().defaultSeverity() : excuse.severity(),
                "",
                fault.message(),
                fault.error().simpleName(),
                subject,
                fault.target(),
                new Explanation(
                        other == null ? null : other.name(),
                        advice,
                        context == null ? List.of() : context.chain().steps(),
                        excuse == null ? null : excuse.reasonFor(fault),
                        excuse == null ? null : excuse.id(),
                        inLibrary,
                        List.of(),
                        Folders.NONE));
    }
}
