package dev.ifaceaudit.findings;

import org.jspecify.annotations.Nullable;

/**
 * A problem in a report, with its identity across runs.
 *
 * @param state null unless it was held against a baseline or an earlier release
 */
public record Finding(
        Problem problem, String fingerprint, @Nullable State state) {
    public Finding(Problem problem, String fingerprint) {
        this(problem, fingerprint, null);
    }

    public String rule() {
        return problem.rule();
    }

    public Severity severity() {
        return problem.severity();
    }

    public String message() {
        return problem.message();
    }

    public @Nullable String jvmError() {
        return problem.jvmError();
    }

    public Location subject() {
        return problem.subject();
    }

    public @Nullable Location target() {
        return problem.target();
    }

    public Explanation explanation() {
        return problem.explanation();
    }

    public boolean is(Rule other) {
        return problem.is(other);
    }

    /** Whether it counts towards the verdict. */
    public boolean gates() {
        return state == null || state == State.NEW;
    }

    public Finding with(Problem other) {
        return new Finding(other, fingerprint, state);
    }

    public Finding withState(State value) {
        return new Finding(problem, fingerprint, value);
    }
}
