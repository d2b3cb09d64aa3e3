package dev.ifaceaudit.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the code of a method refers to: each distinct reference once, in order of first use. */
public final class Body {
    public static final Body EMPTY = new Body(new Reference[0], null, null, List.of(), 0);

    private final Reference[] references;
    private final int @Nullable [] guards;
    private final int @Nullable [] lines;
    private final List<Lambda> lambdas;
    private final int firstLine;

    /** Takes over the arrays, which run in parallel; one that would hold only zeros is null. */
    public Body(
            Reference[] references,
            int @Nullable [] guards,
            int @Nullable [] lines,
            List<Lambda> lambdas,
            int firstLine) {
        this.references = references;
        this.guards = guards;
        this.lines = lines;
        this.lambdas = lambdas;
        this.firstLine = firstLine;
    }

    public int size() {
        return references.length;
    }

    public Reference reference(int index) {
        return references[index];
    }

    public List<Reference> references() {
        return Collections.unmodifiableList(Arrays.asList(references));
    }

    /** The errors that are caught around every use of a reference, as a set of {@link JvmError}. */
    public int guard(int index) {
        return guards == null ? 0 : guards[index];
    }

    public List<Lambda> lambdas() {
        return lambdas;
    }

    /** The line of the first use of a reference; 0 unless lines were read. */
    public int lineOf(Reference reference) {
        int index = Arrays.asList(references).indexOf(reference);
        return lines == null || index < 0 ? 0 : lines[index];
    }

    /** 0 unless lines were read. */
    public int firstLine() {
        return firstLine;
    }
}
