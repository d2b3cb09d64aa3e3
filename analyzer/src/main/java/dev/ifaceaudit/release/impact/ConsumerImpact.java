package dev.ifaceaudit.release.impact;

import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Fingerprints;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.wording.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What an upgrade does to a consumer. Whether it still links is the linker's verdict, as in a scan; the changes only
 * explain it. So a new fault that no change explains, such as a use of an excluded package, still gates as a finding.
 *
 * @param uses the places that meet each break, worst first
 * @param otherFindings the findings that did not become such places
 */
public record ConsumerImpact(Map<Change, List<Finding>> uses, List<Finding> otherFindings) {

    /** Takes the consumer as linked against the old release, and its findings on both sides with their states. */
    public static ConsumerImpact of(Linker before, List<Change> changes, List<Finding> findings) {
        BreakIndex breaks = new BreakIndex(before.program(), changes);
        FaultCauses causes = new FaultCauses(before.program(), breaks);
        ModuleCauses ofModules = new ModuleCauses(before.program(), changes);
        Map<Change, List<Finding>> uses = new HashMap<>();
        List<Finding> others = new ArrayList<>();
        for (Finding scanned : findings) {
            Finding finding = SuperCalls.weigh(scanned, before.program());
            boolean isNewFault =
                    finding.state() == State.NEW && finding.jvmError() != null && finding.severity() != Severity.NOTE;
            Change cause = isNewFault
                    ? Optional.ofNullable(causes.of(finding))
                            .or(() -> ofModules.of(finding))
                            .orElse(null)
                    : null;
            if (cause != null) {
                uses.computeIfAbsent(cause, unused -> new ArrayList<>()).add(asUse(finding, cause));
            } else {
                others.add(
                        isNewFault && needsLostClass(finding, before)
                                ? finding.with(finding.problem().with(Severity.ERROR))
                                : finding);
            }
        }
        Fingerprints fingerprints = new Fingerprints();
        for (SourceUses.Place use : new SourceUses(before.program(), breaks).find()) {
            List<Finding> places = uses.computeIfAbsent(use.change(), unused -> new ArrayList<>());
            String user = use.location().className();
            if (places.stream()
                    .noneMatch(known -> known.jvmError() != null
                            && Objects.equals(known.subject().className(), user))) {
                places.add(asUse(use, fingerprints.next(use.change().fingerprint() + '\0' + user)));
            }
        }
        return new ConsumerImpact(uses, others);
    }

    /** A scan only warns of an absent package, since its jar may not have been named. Here the old side had it. */
    private static boolean needsLostClass(Finding finding, Linker before) {
        Location target = finding.target();
        return finding.is(Rule.MISSING_DEPENDENCY)
                && target != null
                && target.className() != null
                && before.program().find(Names.internal(target.className())) != null;
    }

    private static Finding asUse(Finding fault, Change cause) {
        return new Finding(
                new Problem(
                        cause.kind().id(),
                        cause.breaksBinary() ? Severity.ERROR : Severity.WARNING,
                        fault.message(),
                        cause.breaksBinary() ? fault.jvmError() : null,
                        fault.subject(),
                        cause.subject(),
                        explanation(cause)),
                fault.fingerprint());
    }

    private static Finding asUse(SourceUses.Place use, String fingerprint) {
        Change cause = use.change();
        String message = use.description() + ", and may no longer compile";
        return new Finding(
                new Problem(
                        cause.kind().id(),
                        Severity.WARNING,
                        message,
                        null,
                        use.location(),
                        cause.subject(),
                        explanation(cause)),
                fingerprint);
    }

    private static Explanation explanation(Change cause) {
        return Explanation.of(cause.subject().artifact(), List.of(Phrase.of(cause.message() + ".")), false);
    }
}
