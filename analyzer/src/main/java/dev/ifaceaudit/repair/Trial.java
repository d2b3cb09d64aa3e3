package dev.ifaceaudit.repair;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Causes;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.scan.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A build that was resolved and scanned.
 *
 * @param routes those that led here from the user's build
 * @param doubts each an absent package that the program may now get to
 * @param lowered on the way from the user's build
 */
record Trial(
        Build build,
        Project project,
        ScanReport report,
        List<Route> routes,
        List<String> doubts,
        List<Lowered> lowered) {
    /** Of two, the one that a team would rather have comes first. */
    static final Comparator<Trial> BEST_FIRST = Comparator.comparingInt(
                    (Trial trial) -> trial.errors().size())
            .thenComparing(Trial::isDowngrade)
            .thenComparing(trial -> !trial.doubts.isEmpty())
            .thenComparingInt(trial -> trial.build.edits().size())
            .thenComparingLong(trial ->
                    trial.build.edits().stream().filter(Edit::isNewMajor).count())
            .thenComparing(Trial::movesPlatform)
            .thenComparingLong(Trial::step);

    static List<Finding> errorsOf(ScanReport report) {
        return report.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR && finding.gates())
                .toList();
    }

    List<Finding> errors() {
        return errorsOf(report);
    }

    /** The errors that one edit may mend, by cause. Those without a cause go by the jars that disagree. */
    Map<String, List<Finding>> troubles() {
        Map<String, List<Finding>> troubles = new LinkedHashMap<>();
        Causes causes = new Causes(report.findings());
        causes.gating().forEach(entry -> troubles.put(entry.cause().key(), entry.errors()));
        for (Finding error : errors()) {
            if (causes.of(error) == null && error.jvmError() != null) {
                String jars = error.problem()
                        .artifacts()
                        .map(Artifact::label)
                        .toList()
                        .toString();
                troubles.computeIfAbsent(jars, unused -> new ArrayList<>()).add(error);
            }
        }
        return troubles;
    }

    Trial doubting(Finding want) {
        return new Trial(
                build,
                project,
                report,
                routes,
                Stream.concat(doubts.stream(), Stream.of(want.message() + ".")).toList(),
                lowered);
    }

    boolean isDowngrade() {
        return lowersOnPurpose() || lowered.stream().anyMatch(Lowered::decided);
    }

    private boolean lowersOnPurpose() {
        return build.edits().stream().anyMatch(Edit::isDowngrade)
                || routes.stream().anyMatch(route -> route.kind() == Route.Kind.REMOVE_NEWER);
    }

    boolean isNewMajor() {
        return build.edits().stream().anyMatch(Edit::isNewMajor);
    }

    /** A BOM's next minor version moves all that it manages, and is no small step however near its number is. */
    private boolean movesPlatform() {
        return step() > 0 && routes.stream().anyMatch(route -> route.kind() == Route.Kind.RAISE_BOM);
    }

    private long step() {
        return build.edits().stream().mapToLong(Edit::step).sum();
    }

    Repair asRepair() {
        // That a downgrade takes others along goes without saying.
        Stream<String> surprises = lowersOnPurpose()
                ? Stream.of()
                : lowered.stream().map(Lowered::sentence).distinct();
        return new Repair(
                build.edits(),
                build.changes(),
                routes.stream().map(Route::reason).distinct().toList(),
                Stream.concat(doubts.stream(), surprises).toList(),
                isDowngrade(),
                isNewMajor(),
                report);
    }
}
