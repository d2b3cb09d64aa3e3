package dev.ifaceaudit.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the code of a method refers to: each distinct reference once, in order of first use. */
public final class Body {
    public static final Body EMPTY = new Body(new Reference[0], null, null, List.of(), 0, 0);

    /** A trait: it throws and never returns. */
    public static final int ONLY_THROWS = 1;

    /** A trait: it has a null literal and returns a reference, so the two may be one. */
    public static final int MAY_RETURN_NULL = 2;

    private final Reference[] references;
    private final int @Nullable [] guards;
    private final int @Nullable [] lines;
    private final List<Lambda> lambdas;
    private final int firstLine;
    private final int traits;

    /** Takes over the arrays, which run in parallel; one that would hold only zeros is null. */
    public Body(
            Reference[] references,
            int @Nullable [] guards,
            int @Nullable [] lines,
            List<Lambda> lambdas,
            int firstLine,
            int traits) {
        this.references = references;
        this.guards = guards;
        this.lines = lines;
        this.lambdas = lambdas;
        this.firstLine = firstLine;
        this.traits = traits;
    }

    /** Traits only mark the methods that are worth a closer look. */
    public boolean has(int trait) {
        return (traits & trait) != 0;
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
