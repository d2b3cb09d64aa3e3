package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.query.Overview.Cell;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.query.Overview.Method;
import dev.ifaceaudit.query.State;
import dev.ifaceaudit.reports.wording.JavaNotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Spells out the cells of a matrix that need attention. Classes with the same gap share an entry. */
final class MatrixGaps {
    private static final int MOST_ENTRIES = 8;
    private static final int MOST_NAMES = 10;

    private final Listing listing;
    private final List<Method> methods;
    private final List<Implementation> classes;

    MatrixGaps(Listing listing, List<Method> methods, List<Implementation> classes) {
        this.listing = listing;
        this.methods = methods;
        this.classes = classes;
    }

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
                    lines.add(JavaNotation.simpleName(one.type().name()) + " lacks "
                            + methods.get(i).signature().brief() + ": " + reason);
                }
            }
        }
        List<String> shown = listing.first(lines, MOST_ENTRIES);
        if (!shown.isEmpty()) {
            listing.page().blank();
        }
        shown.forEach(line -> listing.page().line("  " + line));
        listing.more(lines.size() - shown.size());
        writeEntries(
                "unknown, since the class path lacks ",
                one -> one.count(State.UNKNOWN) > 0 ? one.missingSupertypes() : List.of());
    }

    private void writeEntries(String label, Function<Implementation, List<String>> gapsOf) {
        Map<List<String>, List<String>> namesByGaps = new LinkedHashMap<>();
        for (Implementation one : classes) {
            List<String> gaps = gapsOf.apply(one);
            if (!gaps.isEmpty()) {
                namesByGaps
                        .computeIfAbsent(gaps, key -> new ArrayList<>())
                        .add(JavaNotation.simpleName(one.type().name()));
            }
        }
        List<Map.Entry<List<String>, List<String>>> entries = new ArrayList<>(namesByGaps.entrySet());
        entries.sort(Comparator.comparingInt(entry -> -entry.getValue().size()));
        List<Map.Entry<List<String>, List<String>>> shown = listing.first(entries, MOST_ENTRIES);
        if (!shown.isEmpty()) {
            listing.page().blank();
        }
        for (Map.Entry<List<String>, List<String>> entry : shown) {
            listing.page().wrapped("  " + label, listing.some(entry.getKey(), MOST_NAMES));
            listing.page().wrapped("    in ", listing.some(entry.getValue(), MOST_NAMES));
        }
        listing.more(entries.size() - shown.size());
    }
}
