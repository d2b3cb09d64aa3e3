package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The first path in the call graph from an entry point to somewhere: its last step, and the chain before that. */
public final class CallChain {
    private static final int NO_METHOD = -1;

    private final @Nullable CallChain from;
    private final String note;

    /** There is a step for every reached method, so the method is not kept as an object. */
    private final @Nullable LinkedClass owner;

    private final int index;

    /** Made only for the chains that are reported. */
    private @Nullable Steps steps;

    /**
     * One step more than {@code from}.
     *
     * @param method null for a step that is no method, such as a service file
     * @param note what leads here if it is not a plain call; else empty
     */
    CallChain(@Nullable CallChain from, @Nullable Member method, String note) {
        this(
                from,
                method == null ? null : method.owner(),
                method == null ? NO_METHOD : method.method().index(),
                note);
    }

    private CallChain(@Nullable CallChain from, @Nullable LinkedClass owner, int index, String note) {
        this.from = from;
        this.owner = owner;
        this.index = index;
        this.note = note;
    }

    /** A step that is a class, or the part of it that the words before its name say. */
    static CallChain at(@Nullable CallChain from, String words, LinkedClass type) {
        return new CallChain(from, type, NO_METHOD, words);
    }

    static CallChain entry(String note) {
        return new CallChain(null, null, note);
    }

    /** The method of the step before the last, if that is one. */
    public @Nullable Member caller() {
        return from == null ? null : from.method();
    }

    @Nullable
    Member method() {
        return owner == null || index == NO_METHOD
                ? null
                : new Member(owner, owner.info().methods().get(index));
    }

    /** The steps from the entry point on, for a person. */
    public List<String> steps() {
        Deque<CallChain> unworded = new ArrayDeque<>();
        for (CallChain step = this; step != null && step.steps == null; step = step.from) {
            unworded.push(step);
        }
        for (CallChain step : unworded) {
            step.steps = new Steps(step.from == null ? null : step.from.steps, step.words());
        }
        return Objects.requireNonNull(steps);
    }

    private String words() {
        if (index == NO_METHOD) {
            return owner == null ? note : note + owner;
        }
        return note.isEmpty() ? String.valueOf(method()) : method() + ", " + note;
    }
}
