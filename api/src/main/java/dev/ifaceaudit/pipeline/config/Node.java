package dev.ifaceaudit.pipeline.config;

import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A part of a YAML or JSON document. The accessors refuse a part of another shape, and name its line. */
record Node(Shape shape, Setting value, List<Node> items, Map<String, Entry> entries) {
    /** An empty part, as when all below a key is commented out, passes for an empty list or mapping. So does a blank string. */
    enum Shape {
        EMPTY("nothing"),
        BLANK("nothing"),
        SCALAR("a single value"),
        LIST("a list"),
        MAPPING("keys with values");

        private final String words;

        Shape(String words) {
            this.words = words;
        }
    }

    /** A key with its value. */
    record Entry(Setting key, Node value) {}

    static Node empty(Setting place) {
        return new Node(Shape.EMPTY, place, List.of(), Map.of());
    }

    boolean isNothing() {
        return shape == Shape.EMPTY || shape == Shape.BLANK;
    }

    /** The entries of a mapping whose keys the user chooses. */
    Collection<Entry> named(String what) {
        if (shape != Shape.MAPPING && !isNothing()) {
            throw wrongShape(what, Shape.MAPPING.words);
        }
        return entries.values();
    }

    /** Checks that this is a mapping with no other keys than the known ones. */
    Node withKeys(String what, List<String> known) {
        for (Entry entry : named(what)) {
            Setting key = entry.key();
            if (!known.contains(key.text())) {
                boolean isRestOfValue = entry.value().shape == Shape.EMPTY
                        && key.line() == value.line()
                        && entries.size() > 1
                        && Spelling.suggestion(key.text(), known).isEmpty();
                throw isRestOfValue
                        ? key.mistake("unknown key '" + key.text()
                                + "'; within { }, YAML ends a value at a comma unless it is in quotes")
                        : key.unknown("key", known);
            }
        }
        return this;
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    Node get(String key) {
        Entry entry = entries.get(key);
        return entry == null ? empty(value) : entry.value();
    }

    /** The items of a list; anything else is a list of one. */
    List<Node> asList() {
        return shape == Shape.LIST || isNothing() ? items : List.of(this);
    }

    Setting scalar(String what) {
        if (shape != Shape.SCALAR) {
            throw wrongShape(what, Shape.SCALAR.words);
        }
        return value;
    }

    /** The value or values of a key; none if it is absent. */
    List<Setting> values(String key) {
        List<Setting> values = new ArrayList<>();
        for (Node item : get(key).asList()) {
            if (item.shape != Shape.SCALAR) {
                throw item.wrongShape("'" + key + "'", "a value or a list of values");
            }
            values.add(item.value);
        }
        return values;
    }

    /** The same for a key that narrows something, where taking an empty value for an absent one would widen it. */
    List<Setting> criteria(String key) {
        List<Setting> values = values(key);
        if (has(key) && values.isEmpty()) {
            throw get(key).value.mistake("'" + key + "' has no value");
        }
        return values;
    }

    /** The constant that this value names, in any letter case. */
    <E extends Enum<E>> E choice(String kind, E[] choices) {
        Setting word = scalar("a " + kind);
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(word.text())) {
                return choice;
            }
            names.add(choice.name().toLowerCase(Locale.ROOT));
        }
        throw word.unknown(kind, names);
    }

    private UsageException wrongShape(String what, String wanted) {
        return value.mistake(what + " takes " + wanted + ", but here is " + shape.words
                + (shape == Shape.SCALAR ? ", '" + value.text() + "'" : ""));
    }
}
