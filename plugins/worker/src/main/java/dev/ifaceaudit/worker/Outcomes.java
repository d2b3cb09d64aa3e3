package dev.ifaceaudit.worker;

import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Semver;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.pipeline.FailOn;
import dev.ifaceaudit.protocol.Outcome;
import dev.ifaceaudit.protocol.Outcome.Status;
import dev.ifaceaudit.repair.RepairReport;
import dev.ifaceaudit.reports.wording.Counts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The sentence with which a job ends. */
final class Outcomes {
    private Outcomes() {}

    static Outcome of(Report report, FailOn failOn, Path file) {
        return switch (failOn.verdictOn(report)) {
            case PASSED -> of(Status.PASSED, "nothing fails the build", file);
            case FAILED -> of(Status.FAILED, gating(report, failOn), file);
            case NONE ->
                of(
                        Status.NO_VERDICT,
                        "no verdict, since the agent's records of the tests are missing or damaged",
                        file);
        };
    }

    /** The version decides in place of the changes. New findings of the release still gate. */
    static Outcome of(Report diff, VersionStep step, Semver calledFor, FailOn failOn, Path file) {
        String changes = "the changes since " + step.before() + " call for a " + calledFor.id() + " version";
        if (!step.suffices(calledFor)) {
            return of(
                    failOn == FailOn.NEVER ? Status.PASSED : Status.FAILED,
                    changes + ", so at least " + step.least(calledFor) + ", but this is " + step.after(),
                    file);
        }
        return failOn.isMetBy(diff.scan())
                ? of(diff.scan(), failOn, file)
                : of(Status.PASSED, changes + ", and " + step.after() + " will do", file);
    }

    static Outcome ofWritten(int findings, Path baseline) {
        return new Outcome(Status.PASSED, "accepted " + Counts.of(findings, "finding") + " in " + baseline);
    }

    /** As on the command line, the verdict is that on the build as it is left. */
    static Outcome of(RepairReport report, FailOn failOn, Path file) {
        String result;
        if (report.errors().isEmpty()) {
            result = "no error to mend";
        } else if (report.repairs().isEmpty()) {
            result = "found no repair for " + Counts.of(report.errors().size(), "error");
        } else {
            int left = report.errorsLeft().size();
            result = (report.applied() ? "applied" : "found, and did not apply,") + " a repair that leaves "
                    + (left == 0 ? "no error" : Counts.of(left, "error"));
        }
        if (!failOn.isMetBy(report.outcome())) {
            return of(Status.PASSED, result, file);
        }
        return of(Status.FAILED, gating(report.outcome(), failOn) + "; " + result, file);
    }

    private static Outcome of(Status status, String sentence, Path file) {
        return new Outcome(status, sentence + "; see " + file);
    }

    private static String gating(Report report, FailOn failOn) {
        List<String> counts = new ArrayList<>();
        for (Severity severity : Severity.values()) {
            int count = (int) report.items().stream()
                    .filter(item -> failOn.isMetBy(item) && item.finding().severity() == severity)
                    .count();
            if (count > 0) {
                counts.add(Counts.of(count, severity.id()));
            }
        }
        return String.join(", ", counts);
    }
}
