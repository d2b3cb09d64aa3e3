package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Observed;
import dev.ifaceaudit.findings.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The words for what the agent saw, and for what it did not. */
public final class ObservedWords {
    private static final int MAX_UNWOVEN = 3;
    private static final int MAX_OF_A_KIND = 8;

    /** A sentence on a gap, or on the rest of its kind. */
    public record Told(Observed.Gap gap, String sentence) {}

    private ObservedWords() {}

    /** Such as {@code with item = null, in a.BTest.x}. It holds recorded text. */
    public static Optional<String> occasion(Finding finding) {
        Explanation.Sighting sighting = finding.explanation().sighting();
        if (sighting == null) {
            return Optional.empty();
        }
        StringJoiner words = new StringJoiner(", ");
        if (sighting.values() != null) {
            words.add("with " + sighting.values());
        }
        if (sighting.test() != null) {
            words.add("in " + sighting.test());
        }
        return Optional.of(Printable.of(words.toString())).filter(text -> !text.isEmpty());
    }

    /** A sentence for each gap. Unless all are wanted, one sums up the rest of a kind: nullness alone gives hundreds of clauses. */
    public static List<Told> gaps(Report report, boolean all) {
        Observed observed = report.scan().coverage().observed();
        if (observed == null) {
            return List.of();
        }
        List<Told> told = new ArrayList<>();
        for (Observed.Kind kind : Observed.Kind.values()) {
            List<Observed.Gap> gaps = observed.gapsOf(kind);
            int most = kind == Observed.Kind.UNWOVEN ? MAX_UNWOVEN : MAX_OF_A_KIND;
            int shown = all || gaps.size() <= most + 1 ? gaps.size() : most;
            gaps.subList(0, shown).forEach(gap -> told.add(new Told(gap, sentence(gap))));
            if (shown < gaps.size()) {
                told.add(new Told(
                        gaps.get(shown),
                        "In all, " + Counts.number(gaps.size()) + " " + plural(kind)
                                + "; the JSON report lists them."));
            }
        }
        return told;
    }

    private static String plural(Observed.Kind kind) {
        return switch (kind) {
            case COMMAND_FAILED, NO_RECORD, BAD_RECORD -> "records prove nothing";
            case CHECK_FAILED -> "clauses could not be checked";
            case NEVER_RAN -> "clauses never ran";
            case RULE_OFF -> "rules were not checked";
            case UNWOVEN -> "classes could not be woven";
        };
    }

    private static String sentence(Observed.Gap gap) {
        String entry = gap.entry() + (gap.place() == null ? "" : " (" + gap.place() + ")");
        return Printable.of(
                switch (gap.kind()) {
                    case COMMAND_FAILED -> "The command " + entry + " failed: " + gap.reason() + ".";
                    case NO_RECORD -> "No JVM recorded anything: " + gap.reason() + ".";
                    case BAD_RECORD -> "The record " + entry + " proves nothing: " + gap.reason() + ".";
                    case CHECK_FAILED -> "The clause " + entry + " could not be checked: " + gap.reason() + ".";
                    case NEVER_RAN -> "The clause " + entry + " never ran.";
                    case RULE_OFF -> "The rule " + entry + " was not checked: " + gap.reason() + ".";
                    case UNWOVEN ->
                        "The class " + entry + " could not be woven, and ran unchecked: " + gap.reason() + ".";
                });
    }

    /** The end of the line of totals. */
    static String scope(Observed observed) {
        return "; " + Counts.of(observed.jvms(), "JVM") + " observed"
                + (observed.clauses() == 0
                        ? ""
                        : ", " + Counts.number(observed.checkedClauses()) + " of "
                                + Counts.of(observed.clauses(), "clause") + " checked")
                + (observed.allowsVerdict() ? "" : ", which is no pass");
    }
}
