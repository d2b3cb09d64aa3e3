package dev.ifaceaudit.agent;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of a method with clauses, from its start to its end. */
final class Call {
    final Binding binding;
    final Object self;

    /** The call around this one that is on an object with invariants. */
    final @Nullable Call outer;

    private final @Nullable Object[] arguments;
    private final ThreadState state;
    private final long mark = ThreadState.now();
    private final int slot;

    private final @Nullable Clause outerUnmet;
    private @Nullable Clause unmet;

    /** The postconditions that are due, and the old values of each. */
    private final List<Check> due = new ArrayList<>();

    private final List<@Nullable Object[]> olds = new ArrayList<>();

    /** The invariants that held at the start, if this is the outermost call. */
    private List<Check> held = List.of();

    /** Of the first breach, in the mode that throws. */
    private @Nullable String message;

    private boolean ended;

    private Call(Binding binding, Object self, @Nullable Object[] arguments, ThreadState state) {
        this.binding = binding;
        this.self = self;
        this.arguments = arguments;
        this.state = state;
        outer = state.open;
        outerUnmet = state.unmet;
        unmet = outerUnmet;
        slot = Overlaps.enter(self, state.number);
    }

    static @Nullable Call enter(Binding binding, Object self, @Nullable Object[] arguments) {
        ThreadState state = ThreadState.get();
        if (state.busy) {
            return null;
        }
        Call call = new Call(binding, self, arguments, state);
        state.busy = true;
        boolean started = false;
        try {
            call.start();
            Breach.raise(call.message);
            started = true;
        } finally {
            state.busy = false;
            if (!started) {
                Overlaps.leave(call.slot);
            }
        }
        state.unmet = call.unmet;
        if (!binding.invariants.isEmpty()) {
            state.open = call;
        }
        return call;
    }

    private void start() {
        if (binding.site.suspending && Coroutines.resumes(arguments[arguments.length - 1])) {
            return;
        }
        if (!binding.invariants.isEmpty() && isOutermost() && !Invariants.isUnderConstruction(this)) {
            held = checkInvariants(binding.invariants, true, 0);
        }
        if (preconditionsHold()) {
            for (Check check : binding.postconditions) {
                @Nullable Object[] old = check.olds(self, arguments);
                if (old != null) {
                    due.add(check);
                    olds.add(old);
                }
            }
        }
    }

    void leave(@Nullable Object result, int line) {
        if (!end()) {
            return;
        }
        state.busy = true;
        try {
            if (binding.site.suspending && Coroutines.suspends(result)) {
                binding.shape.suspended = true;
                return;
            }
            for (int i = 0; i < due.size(); i++) {
                Check check = due.get(i);
                if (check.test(self, arguments, result, olds.get(i)) == Check.Verdict.BROKEN && !isRaced(check)) {
                    List<@Nullable Object> values = values();
                    if (!binding.site.key.endsWith(")V")) {
                        Collections.addAll(values, "result", result);
                    }
                    for (Object old : olds.get(i)) {
                        Collections.addAll(values, "old", old);
                    }
                    report(check, Subject.of(self, binding.site, line), values);
                }
            }
            checkInvariants(held, false, line);
        } finally {
            state.busy = false;
            Overlaps.leave(slot);
        }
        Breach.raise(message);
    }

    void abandon(Throwable thrown) {
        if (!end()) {
            return;
        }
        state.busy = true;
        try {
            if (!(thrown instanceof Error)) {
                checkInvariants(held, false, 0);
            }
        } finally {
            state.busy = false;
            Overlaps.leave(slot);
        }
    }

    /** False if it has ended before: the error of the mode that throws passes the method's handlers. */
    private boolean end() {
        state.open = outer;
        state.unmet = outerUnmet;
        boolean first = !ended;
        ended = true;
        return first;
    }

    private boolean isRaced(Check check) {
        return check.usesSelf && Overlaps.isShared(slot);
    }

    private boolean isOutermost() {
        for (Call call = outer; call != null; call = call.outer) {
            if (call.self == self) {
                return false;
            }
        }
        return true;
    }

    /** Reports the caller if each alternative is known to be broken. */
    private boolean preconditionsHold() {
        boolean holds = binding.preconditions.isEmpty();
        boolean unknown = false;
        Check broken = null;
        for (List<Check> alternative : binding.preconditions) {
            Check.Verdict verdict = Check.Verdict.HOLDS;
            // A clause may rely on those before it, as on a test for null.
            for (int i = 0; i < alternative.size() && verdict == Check.Verdict.HOLDS; i++) {
                verdict = alternative.get(i).test(self, arguments, null, Check.NONE);
                if (verdict == Check.Verdict.BROKEN && broken == null) {
                    broken = alternative.get(i);
                }
            }
            holds |= verdict == Check.Verdict.HOLDS;
            unknown |= verdict == Check.Verdict.UNKNOWN;
        }
        if (!holds && !unknown && broken != null && broken.clause.reported) {
            unmet = broken.clause;
            // A wrapper only passes on what its own caller has answered for.
            Subject caller = unmet == outerUnmet ? null : Stacks.caller(binding);
            if (caller != null) {
                report(broken, caller, values());
            }
        }
        return holds;
    }

    /** Returns those that hold. */
    private List<Check> checkInvariants(List<Check> invariants, boolean atStart, int line) {
        List<Check> holding = new ArrayList<>();
        for (Check check : invariants) {
            Throwable failure = null;
            try {
                if (!check.mayRun(self, Check.NONE, null)) {
                    continue;
                }
                Check.Verdict verdict = check.evaluate(self, Check.NONE, null, Check.NONE);
                if (verdict == Check.Verdict.HOLDS) {
                    holding.add(check);
                }
                if (verdict != Check.Verdict.BROKEN) {
                    continue;
                }
            } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError e) {
                failure = e;
            }
            if (isRaced(check) || (atStart && binding.shape.suspended)) {
                continue;
            }
            // A method that has no hooks may be at work on the object. Only the stack tells.
            if (Stacks.isWithin(this, false)) {
                return List.of();
            }
            if (failure != null) {
                check.failed(failure);
            } else if (Invariants.markBroken(check, self) || !atStart || binding.site.session.throwsAtBreach()) {
                // Once a call has broken an invariant, those that find it broken as they start add nothing.
                List<@Nullable Object> values = values();
                Collections.addAll(values, atStart ? "before the call, self" : "self", self);
                report(check, Subject.of(self, binding.site, line), values);
            }
        }
        return holding;
    }

    private List<@Nullable Object> values() {
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            Collections.addAll(values, "$" + (i + 1), arguments[i]);
        }
        return values;
    }

    private void report(Check check, Subject subject, List<@Nullable Object> values) {
        Clause clause = check.clause;
        if (clause.rule != Rule.PRECONDITION && state.hasBlamed(clause, mark)) {
            // What a wrapper or a proxy passed the call to has taken the blame.
            return;
        }
        String called = clause.key != null ? clause.key : Invariants.calledKey(binding.site, clause);
        String toThrow = Breach.of(clause, subject, called).report(binding.site.session, self, values.toArray());
        message = message != null ? message : toThrow;
        // Only now, since the report fails on a full stack.
        state.blamed(clause);
    }
}
