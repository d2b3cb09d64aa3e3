package dev.ifaceaudit.findings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the agent's records cover.
 *
 * @param jvms how many JVMs loaded own code and left a record of it
 * @param mode the one that the agent was prepared with
 * @param clauses how many were to be checked
 */
public record Observed(int jvms, String mode, int clauses, List<Gap> gaps) {
    /** Why something was not checked. */
    public enum Kind {
        COMMAND_FAILED,
        NO_RECORD,
        BAD_RECORD,
        CHECK_FAILED,
        NEVER_RAN,
        RULE_OFF,
        UNWOVEN;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public static Optional<Kind> byId(String id) {
            return Stream.of(values()).filter(kind -> kind.id().equals(id)).findFirst();
        }

        private boolean spoilsVerdict() {
            return this == COMMAND_FAILED || this == NO_RECORD || this == BAD_RECORD;
        }
    }

    /**
     * Something that was not checked.
     *
     * @param entry a command, a record's file, a clause with its method, a rule or a class
     * @param place where a clause is declared
     */
    public record Gap(
            Kind kind,
            String entry,
            String reason,
            @Nullable Place place) {
        public Gap(Kind kind, String entry, String reason) {
            this(kind, entry, reason, null);
        }
    }

    public Observed {
        gaps = List.copyOf(gaps);
    }

    public List<Gap> gapsOf(Kind kind) {
        return gaps.stream().filter(gap -> gap.kind() == kind).toList();
    }

    public int checkedClauses() {
        return jvms == 0
                ? 0
                : clauses
                        - gapsOf(Kind.NEVER_RAN).size()
                        - gapsOf(Kind.CHECK_FAILED).size();
    }

    public boolean allowsVerdict() {
        return gaps.stream().noneMatch(gap -> gap.kind().spoilsVerdict());
    }

    /** Whether a breach that an earlier run met could have gone unnoticed in this one. */
    public boolean mayHaveMissed(Problem earlier) {
        boolean needsExtraCalls = earlier.is(Rule.HASHCODE_PROTOCOL) || earlier.is(Rule.COMPARISON_PROTOCOL);
        return (needsExtraCalls && mode.equals("watch")) || gaps.stream().anyMatch(gap -> hides(gap, earlier));
    }

    private static boolean hides(Gap gap, Problem earlier) {
        Location target = earlier.target();
        return switch (gap.kind()) {
            case COMMAND_FAILED, NO_RECORD, BAD_RECORD -> true;
            case CHECK_FAILED, NEVER_RAN ->
                target != null
                        && gap.entry().startsWith(earlier.explanation().clause().line() + " of " + target.className());
            case RULE_OFF -> gap.entry().equals(earlier.rule());
            case UNWOVEN -> gap.entry().equals(earlier.subject().className());
        };
    }
}
