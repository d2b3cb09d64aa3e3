package dev.ifaceaudit.linker.reach;

import dev.ifaceaudit.linker.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the program first gets somewhere: a link in the chain that leads back to an entry point.
 *
 * @param method null for a step that is no method, such as a service file
 * @param note what leads here if it is not a plain call; else empty
 */
public record Step(@Nullable Step from, @Nullable Member method, String note) {

    static Step entry(String note) {
        return new Step(null, null, note);
    }

    /** The chain from the entry point to this step, for a person. */
    public List<String> chain() {
        List<String> chain = new ArrayList<>();
        for (Step step = this; step != null; step = step.from) {
            String place = step.method == null ? "" : step.method.toString();
            chain.add(place.isEmpty() || step.note.isEmpty() ? place + step.note : place + ", " + step.note);
        }
        Collections.reverse(chain);
        return chain;
    }
}
