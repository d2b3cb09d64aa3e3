package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.query.Overview.Cell;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.query.Overview.Method;
import dev.ifaceaudit.query.State;
import dev.ifaceaudit.reports.wording.Answers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Spells out the cells of a matrix that need attention. Classes with the same gap share an entry. */
record MatrixGaps(Listing listing, List<Method> methods, List<Implementation> classes) {
    private static final int MOST_ENTRIES = 8;
    private static final int MOST_NAMES = 10;

    /** Which methods are in a state, in which classes. */
    void write(State state, String label) {
        writeEntries(label, one -> {
            List<String> gaps = new ArrayList<>();
            for (int i = 0; i < methods.size(); i++) {
                Cell cell = one.cells().get(i);
                if (cell.state() == state && cell.reason() == null) {
                    gaps.add(methods.get(i).signature().brief());
                }
            }
            return gaps;
        });
    }

    /** What a reader cannot see from a cell. */
    void writeReasons() {
        List<String> lines = new ArrayList<>();
        for (Implementation one : classes) {
            for (int i = 0; i < methods.size(); i++) {
                String reason = one.cells().get(i).reason();
                if (reason != null) {
                    lines.add(Answers.simpleName(one.type()) + " lacks "
                            + methods.get(i).signature().brief() + ": " + reason);
                }
            }
        }
        writeParagraph(lines, line -> listing.page().line("  " + line));
        writeEntries(
                "unknown, since the class path lacks ",
                one -> one.count(State.UNKNOWN) > 0 ? one.missingSupertypes() : List.of());
    }

    private void writeEntries(String label, Function<Implementation, List<String>> gapsOf) {
        Map<List<String>, List<String>> namesByGaps = new LinkedHashMap<>();
        for (Implementation one : classes) {
            List<String> gaps = gapsOf.apply(one);
            if (!gaps.isEmpty()) {
                namesByGaps.computeIfAbsent(gaps, key -> new ArrayList<>()).add(Answers.simpleName(one.type()));
            }
        }
        List<Map.Entry<List<String>, List<String>>> entries = new ArrayList<>(namesByGaps.entrySet());
        entries.sort(Comparator.comparingInt(entry -> -entry.getValue().size()));
        writeParagraph(entries, entry -> {
            listing.page().wrapped("  " + label, listing.some(entry.getKey(), MOST_NAMES));
            listing.page().wrapped("    in ", listing.some(entry.getValue(), MOST_NAMES));
        });
    }

    private <T> void writeParagraph(List<T> entries, Consumer<T> writer) {
        if (!entries.isEmpty()) {
            listing.page().blank();
            listing.each(entries, MOST_ENTRIES, writer);
        }
    }
}
