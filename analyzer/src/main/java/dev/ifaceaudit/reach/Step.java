package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the program first gets somewhere: a link in the chain that leads back to an entry point. */
public final class Step {
    private static final int NO_METHOD = -1;

    private final @Nullable Step from;
    private final String note;

    /** There is a step for every reached method, so the method is not kept as an object. */
    private final @Nullable LinkedClass owner;

    private final int index;

    /**
     * A step after {@code from}.
     *
     * @param method null for a step that is no method, such as a service file
     * @param note what leads here if it is not a plain call; else empty
     */
    public Step(@Nullable Step from, @Nullable Member method, String note) {
        this(
                from,
                method == null ? null : method.owner(),
                method == null ? NO_METHOD : method.method().index(),
                note);
    }

    private Step(@Nullable Step from, @Nullable LinkedClass owner, int index, String note) {
        this.from = from;
        this.owner = owner;
        this.index = index;
        this.note = note;
    }

    /** A step that is a class, or the part of it that the words before its name say. */
    static Step at(@Nullable Step from, String words, LinkedClass type) {
        return new Step(from, type, NO_METHOD, words);
    }

    static Step entry(String note) {
        return new Step(null, null, note);
    }

    public @Nullable Step from() {
        return from;
    }

    public @Nullable Member method() {
        return owner == null || index == NO_METHOD
                ? null
                : new Member(owner, owner.info().methods().get(index));
    }

    /** The chain from the entry point to this step, for a person. */
    public List<String> chain() {
        List<String> chain = new ArrayList<>();
        for (Step step = this; step != null; step = step.from) {
            chain.add(step.words());
        }
        Collections.reverse(chain);
        return chain;
    }

    private String words() {
        if (index == NO_METHOD) {
            return owner == null ? note : note + owner;
        }
        return note.isEmpty() ? String.valueOf(method()) : method() + ", " + note;
    }
}
