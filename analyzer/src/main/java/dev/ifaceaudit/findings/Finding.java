package dev.ifaceaudit.findings;

import org.jspecify.annotations.Nullable;

/**
 * A problem in a report, with its identity across runs.
 *
 * @param strictFingerprint also tells apart the lambdas and anonymous classes of different methods; null for a change,
 *     and in a report of 0.1.0
 * @param state null unless it was held against a baseline or an earlier release
 */
public record Finding(
        Problem problem,
        String fingerprint,
        @Nullable String strictFingerprint,
        @Nullable State state) {
    public Finding(Problem problem, String fingerprint) {
        this(problem, fingerprint, null, null);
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

    /** Whether it is only in the baseline or the earlier release, fixed or not. */
    public boolean isGone() {
        return state == State.FIXED || state == State.UNCHECKED;
    }

    public Finding with(Problem other) {
        return new Finding(other, fingerprint, strictFingerprint, state);
    }

    public Finding withState(State value) {
        return new Finding(problem, fingerprint, strictFingerprint, value);
    }
}
