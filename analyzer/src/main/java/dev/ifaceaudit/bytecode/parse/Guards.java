package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.model.JvmError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.objectweb.asm.Label;

/** Tracks which linkage errors are caught at the instruction being read. */
final class Guards {
    private final IdentityHashMap<Label, List<Edge>> edges = new IdentityHashMap<>();

    /** How many open ranges catch each error, by its bit. */
    private final int[] open = new int[Integer.SIZE];

    private record Edge(int errors, int step) {}

    void begin() {
        if (!edges.isEmpty()) {
            edges.clear();
            Arrays.fill(open, 0);
        }
    }

    void add(Label start, Label end, String catchType) {
        int errors = JvmError.guardedBy(catchType);
        if (errors != 0) {
            edges.computeIfAbsent(start, label -> new ArrayList<>()).add(new Edge(errors, 1));
            edges.computeIfAbsent(end, label -> new ArrayList<>()).add(new Edge(errors, -1));
        }
    }

    /** The errors caught from this label on. */
    int after(Label label) {
        if (edges.isEmpty()) {
            return 0;
        }
        int caught = 0;
        for (int bit = 0; bit < open.length; bit++) {
            for (Edge edge : edges.getOrDefault(label, List.of())) {
                open[bit] += ((edge.errors() >>> bit) & 1) * edge.step();
            }
            caught |= open[bit] > 0 ? 1 << bit : 0;
        }
        return caught;
    }
}
