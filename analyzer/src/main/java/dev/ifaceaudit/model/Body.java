package dev.ifaceaudit.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the code of a method refers to: each distinct reference once, in order of first use. */
public final class Body {
    public static final Body EMPTY = new Body(new Reference[0], 0, 0, Marks.NONE, 0);

    /** A trait: it throws and never returns. */
    public static final int ONLY_THROWS = 1;

    /** A trait: it has a null literal and returns a reference, so the two may be one. */
    public static final int MAY_RETURN_NULL = 2;

    /** A trait: it has a class literal, or a string that may name a class. */
    public static final int NAMES_CLASS = 4;

    private final Reference[] references;
    private final int start;
    private final int end;
    private final Marks marks;
    private final int traits;

    /** What few bodies have besides references. */
    public static final class Marks {
        public static final Marks NONE = new Marks(null, null, List.of(), 0);

        private final int @Nullable [] guards;
        private final int @Nullable [] lines;
        private final List<Lambda> lambdas;
        private final int firstLine;

        /** Takes over the arrays, which run parallel to the references; one that would hold only zeros is null. */
        public Marks(int @Nullable [] guards, int @Nullable [] lines, List<Lambda> lambdas, int firstLine) {
            this.guards = guards;
            this.lines = lines;
            this.lambdas = lambdas;
            this.firstLine = firstLine;
        }

        List<Lambda> lambdas() {
            return lambdas;
        }

        boolean hasGuards() {
            return guards != null;
        }
    }

    /** A view of a range of the array. */
    public Body(Reference[] references, int start, int end, Marks marks, int traits) {
        this.references = references;
        this.start = start;
        this.end = end;
        this.marks = marks;
        this.traits = traits;
    }

    /** Traits only mark the methods that are worth a closer look. */
    public boolean has(int trait) {
        return (traits & trait) != 0;
    }

    public int size() {
        return end - start;
    }

    public Reference reference(int index) {
        return references[start + index];
    }

    public List<Reference> references() {
        return Collections.unmodifiableList(Arrays.asList(references).subList(start, end));
    }

    /** The errors that are caught around every use of a reference, as a set of {@link JvmError}. */
    public int guard(int index) {
        return marks.guards == null ? 0 : marks.guards[index];
    }

    public List<Lambda> lambdas() {
        return marks.lambdas;
    }

    /** The line of the first use of a reference; 0 unless lines were read. */
    public int lineOf(Reference reference) {
        int index = references().indexOf(reference);
        return marks.lines == null || index < 0 ? 0 : marks.lines[index];
    }

    /** 0 unless lines were read. */
    public int firstLine() {
        return marks.firstLine;
    }

    public int traits() {
        return traits;
    }

    boolean hasMarks() {
        return marks != Marks.NONE;
    }

    Marks marks() {
        return marks;
    }

    void copyTo(Reference[] target, int offset) {
        System.arraycopy(references, start, target, offset, size());
    }
}
