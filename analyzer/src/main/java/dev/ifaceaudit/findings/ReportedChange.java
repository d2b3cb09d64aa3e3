package dev.ifaceaudit.findings;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A change, and what it means to this run.
 *
 * @param state unchanged if a baseline accepts it, else new
 * @param uses where a consumer meets it, worst first: an error where the consumer no longer links, a warning where it
 *     may no longer compile. Their rule is the change's kind
 * @param artifact the name, without a version, of the artifact or module that it is in
 * @param wasDeprecated for a removal, whether the old release had deprecated the subject or a type around it
 */
public record ReportedChange(
        Change change,
        State state,
        List<Finding> uses,
        @Nullable String artifact,
        @Nullable Boolean wasDeprecated) {

    public ReportedChange(Change change, State state, List<Finding> uses) {
        this(change, state, uses, null, null);
    }

    public ReportedChange {
        uses = List.copyOf(uses);
    }

    /** The change in the shape of a finding, with its kind for the rule. */
    public Finding asFinding() {
        Explanation none = Explanation.of(null, List.of(), false);
        return new Finding(
                new Problem(
                        change.kind().id(),
                        change.severity(),
                        change.message(),
                        change.jvmError(),
                        change.subject(),
                        null,
                        none),
                change.fingerprint(),
                null,
                state);
    }

    ReportedChange withLocations(UnaryOperator<Finding> replacement) {
        Change moved = new Change(
                change.kind(),
                replacement.apply(asFinding()).subject(),
                change.severity(),
                change.fingerprint(),
                change.message(),
                change.binary(),
                change.source(),
                change.languages(),
                change.through(),
                change.jvmError(),
                change.related(),
                change.seenIn());
        return new ReportedChange(moved, state, uses.stream().map(replacement).toList(), artifact, wasDeprecated);
    }
}
