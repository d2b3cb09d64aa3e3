package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.query.Overview.Cell;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.query.Overview.Method;
import dev.ifaceaudit.query.State;
import dev.ifaceaudit.reports.wording.Answers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Classes against methods: a column of words for each of a few classes, or a row of marks for each of many. */
record MatrixTable(List<Method> methods, List<Implementation> classes, Markup html) {
    private static final int MOST_IN_WORDS = 5;

    void write(String title) {
        boolean inWords = classes.size() <= MOST_IN_WORDS;
        html.open("section.matrix").add("h2", title);
        writeControls(inWords ? "methods" : "classes");
        writeLegend();
        html.open("div.scroller.card", "role", "region", "aria-label", title, "tabindex", "0");
        html.open(inWords ? "table.words" : "table.marks");
        if (inWords) {
            writeRowPerMethod();
        } else {
            writeRowPerClass();
        }
        html.close().end();
        writeReasons();
        html.end();
    }

    private void writeControls(String rows) {
        html.open("div.controls.scripted");
        html.single("input", "type", "search", "aria-label", "Search " + rows, "placeholder", "Search " + rows);
        html.open("label")
                .single("input", "type", "checkbox")
                .text("Only with gaps")
                .close();
        html.add("span.hint", "", "role", "status").end();
    }

    private void writeRowPerMethod() {
        html.open("thead").open("tr").add("th", "Method", "scope", "col");
        for (Implementation one : classes) {
            html.open("th", "scope", "col").add("code", Answers.simpleName(one.type()));
            html.text(" ").add("small", Answers.placeOf(one.type())).close();
        }
        html.close().end().open("tbody");
        for (int method = 0; method < methods.size(); method++) {
            html.open("tr")
                    .open("th", "scope", "row")
                    .add("code", methods.get(method).signature().full())
                    .close();
            for (Implementation one : classes) {
                writeCell(one, method);
            }
            html.end();
        }
        html.close();
    }

    private void writeRowPerClass() {
        html.open("thead").open("tr").add("th", "Class", "scope", "col");
        for (Method method : methods) {
            html.open("th", "scope", "col", "title", method.signature().full());
            html.add("code", method.signature().brief()).close();
        }
        html.close().end();
        Map<String, List<Implementation>> byPlace = new LinkedHashMap<>();
        for (Implementation one : classes) {
            byPlace.computeIfAbsent(Answers.placeOf(one.type()), unused -> new ArrayList<>())
                    .add(one);
        }
        byPlace.forEach(this::writePlace);
    }

    private void writePlace(String place, List<Implementation> neighbours) {
        html.open("tbody").open("tr.place");
        html.open("th", "scope", "rowgroup", "colspan", Integer.toString(methods.size() + 1));
        html.add("span", place).close().end();
        for (Implementation one : neighbours) {
            html.open("tr")
                    .open("th", "scope", "row")
                    .add("code", Answers.simpleName(one.type()))
                    .close();
            for (int method = 0; method < methods.size(); method++) {
                writeCell(one, method);
            }
            html.end();
        }
        html.close();
    }

    private void writeCell(Implementation one, int method) {
        Cell cell = one.cells().get(method);
        boolean borrowed = cell.from() != null && !one.type().name().equals(cell.from());
        String state = cell.state().id();
        html.add("td." + state, state, "title", borrowed ? "from " + cell.from() : cell.reason());
    }

    private void writeLegend() {
        html.open("ul.legend");
        for (State state : State.values()) {
            if (classes.stream().anyMatch(one -> one.count(state) > 0)) {
                html.open("li." + state.id())
                        .add("strong", state.id())
                        .text(" " + meaningOf(state))
                        .close();
            }
        }
        html.end();
    }

    /** What a reader cannot see from a cell. */
    private void writeReasons() {
        for (Implementation one : classes) {
            String name = Answers.simpleName(one.type());
            for (int method = 0; method < methods.size(); method++) {
                String reason = one.cells().get(method).reason();
                if (reason != null) {
                    writeReason(
                            name, " lacks " + methods.get(method).signature().brief() + ": " + reason);
                }
            }
            if (one.count(State.UNKNOWN) > 0) {
                writeReason(
                        name,
                        " has supertypes that the class path lacks: " + String.join(", ", one.missingSupertypes()));
            }
        }
    }

    private void writeReason(String className, String rest) {
        html.open("p.hint").add("code", className);
        Sentences.write(rest, html);
        html.end();
    }

    private static String meaningOf(State state) {
        return switch (state) {
            case OWN -> "in the class itself";
            case INHERITED -> "from a superclass";
            case DEFAULT -> "from an interface";
            case STUB -> "only throws";
            case MISSING -> "a call fails to link";
            case UNKNOWN -> "depends on a missing supertype";
        };
    }
}
