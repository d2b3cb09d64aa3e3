package dev.ifaceaudit.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One broken promise.
 *
 * @param rule a rule's id; a stored report may hold ids that this release does not know
 * @param message one sentence in Java's notation that stands alone, without a full stop
 * @param jvmError the simple name of the error, only if the JVM would throw one
 * @param subject the class at fault
 * @param target what the subject fails to meet
 * @param contract the declared contract or boundary that it is about
 * @param clause the line of the configuration that it is about, in a form that layout does not change
 * @param state null unless it was held against a baseline or an earlier release
 */
public record Finding(
        String rule,
        Severity severity,
        String fingerprint,
        String message,
        @Nullable String jvmError,
        Location subject,
        @Nullable Location target,
        Explanation explanation,
        @Nullable String contract,
        @Nullable String clause,
        @Nullable State state) {

    /** A finding that owes nothing to the configuration. */
    public Finding(
            String rule,
            Severity severity,
            String fingerprint,
            String message,
            @Nullable String jvmError,
            Location subject,
            @Nullable Location target,
            Explanation explanation) {
        this(rule, severity, fingerprint, message, jvmError, subject, target, explanation, null, null, null);
    }

    /** Whether {@code --fail-on} applies to it. */
    public boolean gates() {
        return state == null || state == State.NEW;
    }

    public boolean is(Rule other) {
        return rule.equals(other.id());
    }

    Finding withFingerprint(String value) {
        return new Finding(
                rule, severity, value, message, jvmError, subject, target, explanation, contract, clause, state);
    }

    public Finding withSeverity(Severity value) {
        return new Finding(
                rule, value, fingerprint, message, jvmError, subject, target, explanation, contract, clause, state);
    }

    public Finding withClause(@Nullable String name, @Nullable String line) {
        return new Finding(
                rule, severity, fingerprint, message, jvmError, subject, target, explanation, name, line, state);
    }

    public Finding withLocations(Location at, @Nullable Location against) {
        return new Finding(
                rule, severity, fingerprint, message, jvmError, at, against, explanation, contract, clause, state);
    }

    /** The same finding with those of a class path's chains that lead to its jars. */
    Finding withChainsFrom(List<DependencyChain> chains) {
        return with(explanation.with(
                chains.stream().filter(chain -> chain.concerns(this)).toList()));
    }

    public Finding withFolders(Folders folders) {
        return with(explanation.with(folders));
    }

    private Finding with(Explanation fuller) {
        return new Finding(
                rule, severity, fingerprint, message, jvmError, subject, target, fuller, contract, clause, state);
    }

    public Finding withState(State value) {
        return new Finding(
                rule, severity, fingerprint, message, jvmError, subject, target, explanation, contract, clause, value);
    }
}
