package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Composition.Move;
import dev.ifaceaudit.findings.ConsumerVerdict;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.Semver;
import java.util.ArrayList;
import java.util.List;

/** What every format says of a release beside its changes: moves, deprecation before removal, and each consumer. */
public final class ReleaseWords {
    private static final int MAX_NAMES = 3;

    private ReleaseWords() {}

    /** What stands before the version that the changes call for. What was not compared may call for more. */
    public static String article(ApiDiff api) {
        return api.composition().complete() || api.compared().semver() == Semver.MAJOR ? "a" : "at least a";
    }

    /** Empty unless it is a removal. */
    public static String warning(ReportedChange reported) {
        Boolean deprecated = reported.wasDeprecated();
        return deprecated == null ? "" : deprecated ? "deprecated before" : "not deprecated before";
    }

    /** The change's message, and for a removal whether it had been deprecated. */
    public static String message(ReportedChange reported) {
        String warning = warning(reported);
        return reported.change().message() + (warning.isEmpty() ? "" : " (" + warning + ")");
    }

    public static String sentence(Move move) {
        String went = Counts.of(move.types().size(), "type") + " moved from " + move.from() + " to " + move.to();
        if (!move.strandsClients()) {
            return went
                    + (move.followed() == null
                            ? "."
                            : ", where its clients still get " + (move.types().size() == 1 ? "it." : "them."));
        }
        List<String> names = move.types().stream().map(JavaNotation::simpleName).toList();
        return went + ", which clients of " + move.from() + " must now add as a dependency: "
                + Counts.firstOf(names, MAX_NAMES) + ".";
    }

    /** Such as "meets 2 binary breaks, 1 new error". */
    public static String grounds(ConsumerVerdict verdict) {
        List<String> met = new ArrayList<>();
        addIfAny(verdict.binaryBreaks().size(), "binary break", met);
        addIfAny(verdict.sourceBreaks().size(), "source break", met);
        addIfAny(verdict.errors(), "new error", met);
        addIfAny(verdict.warnings(), "new warning", met);
        return !verdict.judged()
                ? "has no own code"
                : met.isEmpty() ? "meets no new break" : "meets " + String.join(", ", met);
    }

    private static void addIfAny(int count, String noun, List<String> phrases) {
        if (count > 0) {
            phrases.add(Counts.of(count, noun));
        }
    }
}
