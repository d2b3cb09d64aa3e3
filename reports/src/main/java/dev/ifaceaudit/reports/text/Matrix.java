package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.query.NamedType;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.query.Overview.Method;
import dev.ifaceaudit.query.State;
import dev.ifaceaudit.reports.wording.Answers;
import dev.ifaceaudit.reports.wording.Counts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws classes against methods: in words for a few classes, and as a grid of letters for many. */
final class Matrix {
    private static final int WIDTH = 120;
    private static final int MOST_IN_WORDS = 6;
    private static final int LONGEST_LABEL = 48;
    private static final int MOST_ROWS = 60;
    private static final int MOST_UNFOLDED = 24;
    private static final int MOST_FOLDED_NAMES = 40;
    private static final int COLUMNS_A_GRID = 60;
    private static final int COLUMNS_A_GROUP = 5;

    private final Listing listing;
    private final Page page;
    private final List<Method> methods;
    private final List<Implementation> classes;

    Matrix(Listing listing, List<Method> methods, List<Implementation> classes) {
        this.listing = listing;
        this.page = listing.page();
        this.methods = methods;
        this.classes = classes;
    }

    boolean isInWords() {
        return classes.size() <= MOST_IN_WORDS;
    }

    void write() {
        Map<State, List<String>> alike = new EnumMap<>(State.class);
        List<Integer> differing = new ArrayList<>();
        for (int method = 0; method < methods.size(); method++) {
            if (methods.size() > MOST_UNFOLDED && !listing.isVerbose() && isAlikeInAll(method)) {
                alike.computeIfAbsent(stateOf(classes.get(0), method), state -> new ArrayList<>())
                        .add(label(method));
            } else {
                differing.add(method);
            }
        }
        if (isInWords()) {
            writeWords(differing);
        } else {
            writeGrids(differing);
        }
        alike.forEach((state, labels) -> {
            page.blank();
            page.line("  " + state.id() + (classes.size() > 1 ? " in all" : "") + ", "
                    + Counts.of(labels.size(), "method") + ":");
            page.wrapped("    ", listing.some(labels, MOST_FOLDED_NAMES));
        });
    }

    private void writeWords(List<Integer> rows) {
        int labelWidth = Math.min(LONGEST_LABEL, Listing.widthOf(rows.stream().map(this::label)));
        List<String> heads =
                classes.stream().map(one -> Answers.simpleName(one.type())).toList();
        boolean numbered = new HashSet<>(heads).size() < heads.size()
                || wordsLine("", labelWidth, heads, heads).length() > WIDTH;
        if (numbered) {
            heads = IntStream.rangeClosed(1, classes.size())
                    .mapToObj(number -> "[" + number + "]")
                    .toList();
        }
        int nameWidth = Listing.widthOf(classes.stream().map(one -> one.type().name()));
        for (int i = 0; i < classes.size(); i++) {
            NamedType type = classes.get(i).type();
            page.line("  " + (numbered ? heads.get(i) + " " : "") + Listing.padded(type.name(), nameWidth) + "  "
                    + type.origin());
        }
        if (rows.isEmpty()) {
            return;
        }
        page.blank();
        page.line(wordsLine("", labelWidth, heads, heads));
        for (int method : rows) {
            String label = label(method);
            if (label.length() > LONGEST_LABEL) {
                page.line("  " + label);
                label = "";
            }
            page.line(wordsLine(
                    label,
                    labelWidth,
                    classes.stream().map(one -> stateOf(one, method).id()).toList(),
                    heads));
        }
    }

    private static String wordsLine(String label, int labelWidth, List<String> cells, List<String> heads) {
        StringBuilder line = new StringBuilder("  " + Listing.padded(label, labelWidth));
        for (int i = 0; i < cells.size(); i++) {
            line.append("  ")
                    .append(Listing.padded(
                            cells.get(i), Listing.widthOf(Stream.of(heads.get(i), State.INHERITED.id()))));
        }
        return line.toString().stripTrailing();
    }

    private void writeGrids(List<Integer> columns) {
        List<Implementation> rows = mostTelling();
        if (columns.isEmpty()) {
            writeRows(rows, columns);
        } else {
            page.line("  "
                    + Stream.of(State.values())
                            .filter(state -> rows.stream().anyMatch(row -> row.count(state) > 0))
                            .map(state -> letter(state) + " " + state.id())
                            .collect(Collectors.joining("   ")));
        }
        for (int from = 0; from < columns.size(); from += COLUMNS_A_GRID) {
            List<Integer> block = columns.subList(from, Math.min(columns.size(), from + COLUMNS_A_GRID));
            page.blank();
            writeKey(block, from + 1);
            page.blank();
            page.line("    " + numbers(block.size(), from + 1));
            writeRows(rows, block);
        }
        listing.more(classes.size() - rows.size());
    }

    /** If some must be left out, own code stays, and then what has the worst gaps. */
    private List<Implementation> mostTelling() {
        Set<Implementation> kept = new HashSet<>(listing.first(
                classes.stream()
                        .sorted(Comparator.comparing(
                                        (Implementation one) -> !one.type().own())
                                .thenComparing(one -> one.count(State.MISSING) == 0)
                                .thenComparing(one -> one.type().name().contains("$")))
                        .toList(),
                MOST_ROWS));
        return classes.stream().filter(kept::contains).toList();
    }

    /** The methods by their numbers, a line for each group of columns unless every column has its number. */
    private void writeKey(List<Integer> block, int firstNumber) {
        int group = groupSize(block.size());
        for (int from = 0; from < block.size(); from += group) {
            List<String> labels = block.subList(from, Math.min(block.size(), from + group)).stream()
                    .map(this::label)
                    .toList();
            int last = firstNumber + from + labels.size() - 1;
            String numbers = (firstNumber + from) + (labels.size() > 1 ? "-" + last : "");
            page.wrapped("    " + Listing.padded(numbers, group == 1 ? 2 : 7) + "  ", String.join(", ", labels));
        }
    }

    private static String numbers(int count, int first) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < count; column += groupSize(count)) {
            line.append(Listing.padded(Integer.toString(first + column), groupWidth(count)));
        }
        return line.toString().stripTrailing();
    }

    private void writeRows(List<Implementation> rows, List<Integer> block) {
        String heading = "";
        for (Implementation row : rows) {
            String place = Answers.placeOf(row.type());
            if (!place.equals(heading)) {
                page.line("  " + place);
                heading = place;
            }
            StringBuilder line = new StringBuilder("    ");
            int group = groupSize(block.size());
            for (int from = 0; from < block.size(); from += group) {
                String letters = block.subList(from, Math.min(block.size(), from + group)).stream()
                        .map(method -> letter(stateOf(row, method)))
                        .collect(Collectors.joining());
                line.append(Listing.padded(letters, groupWidth(block.size())));
            }
            page.line(line + (block.isEmpty() ? "" : " ") + Answers.simpleName(row.type()));
        }
    }

    private static int groupSize(int columns) {
        return columns > MOST_UNFOLDED ? COLUMNS_A_GROUP : 1;
    }

    private static int groupWidth(int columns) {
        return columns > MOST_UNFOLDED ? COLUMNS_A_GROUP + 1 : 4;
    }

    /** What needs attention is in capitals. */
    private static String letter(State state) {
        return switch (state) {
            case OWN -> "o";
            case INHERITED -> ".";
            case DEFAULT -> "d";
            case STUB -> "S";
            case MISSING -> "M";
            case UNKNOWN -> "?";
        };
    }

    private boolean isAlikeInAll(int method) {
        return classes.stream().allMatch(one -> stateOf(one, method) == stateOf(classes.get(0), method));
    }

    private String label(int method) {
        return methods.get(method).signature().brief();
    }

    private static State stateOf(Implementation one, int method) {
        return one.cells().get(method).state();
    }
}
