package dev.ifaceaudit.agent;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What to check: {@code plan.properties}, overridden by system properties. */
final class Plan {
    static final String FORMAT = "1";
    static final String SWITCH = "iface-audit.agent";
    private static final String SYMMETRIC_EQUALS = "symmetric-equals";
    private static final String EMPTY_AGREES = "empty-agrees-with-size";

    enum Mode {
        RECORD,
        WATCH,
        THROW
    }

    final String id;
    final Mode mode;
    final Packages packages;
    final boolean symmetricEquals;
    final boolean undeclaredExceptions;
    final List<Clause> invariants = new ArrayList<>();

    private final Map<String, Law> laws = new HashMap<>();
    private final Map<String, List<Clause>> clauses = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> clauseNames = new HashSet<>();

    static Plan read(File file) throws IOException {
        Properties entries = new Properties();
        try (InputStream in = new FileInputStream(file)) {
            entries.load(in);
            return new Plan(entries);
        } catch (IllegalArgumentException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private Plan(Properties entries) {
        if (!required(entries, "format").equals(FORMAT)) {
            throw new IllegalArgumentException("another release wrote it; prepare the folder again");
        }
        id = required(entries, "id");
        mode = mode(System.getProperty(SWITCH, entries.getProperty("mode", "record")));
        String own = entries.getProperty("own");
        packages = new Packages(
                setting(entries, "include"),
                setting(entries, "exclude"),
                own == null ? List.of() : Arrays.asList(own.split(",", -1)));
        List<String> off = setting(entries, "off");
        List<String> optional = setting(entries, "laws");
        symmetricEquals = optional.contains(SYMMETRIC_EQUALS);
        undeclaredExceptions =
                optional.contains(Rule.UNDECLARED_EXCEPTION.id) && !off.contains(Rule.UNDECLARED_EXCEPTION.id);
        for (Law law : Law.values()) {
            if (!off.contains(law.rule.id) && (law != Law.IS_EMPTY || optional.contains(EMPTY_AGREES))) {
                laws.put(law.key, law);
                names.add(Keys.nameOf(law.key));
            }
        }
        int count = count(entries, "clauses", entries.size());
        for (int i = 0; i < count; i++) {
            Clause clause = new Clause(i, entries);
            if (!off.contains(clause.rule.id)) {
                add(clause, entries);
            } else if (clause.rule == Rule.PRECONDITION && !off.contains(Rule.POSTCONDITION.id)) {
                // Unreported, it still waives the postconditions.
                clause.reported = false;
                add(clause, entries);
            }
        }
        names.addAll(clauseNames);
    }

    private void add(Clause clause, Properties entries) {
        List<String> keys;
        if (clause.key == null) {
            invariants.add(clause);
            keys = items(entries.getProperty("type." + clause.type + ".methods", ""), " ");
        } else {
            keys = List.of(clause.key);
        }
        for (String key : keys) {
            if (key.indexOf('(') < 0) {
                throw new IllegalArgumentException("the method '" + key + "' has no descriptor");
            }
            List<Clause> ofKey = clauses.get(key);
            if (ofKey == null) {
                ofKey = new ArrayList<>();
                clauses.put(key, ofKey);
            }
            ofKey.add(clause);
            clauseNames.add(Keys.nameOf(key));
        }
    }

    @Nullable
    Law law(String key) {
        return laws.get(key);
    }

    /** The clauses of any type that a call of this method has to check, invariants included. */
    List<Clause> clauses(String key) {
        return clauses.getOrDefault(key, List.of());
    }

    boolean isChecked(String key) {
        return laws.containsKey(key) || clauses.containsKey(key);
    }

    boolean isCheckedName(String method) {
        return names.contains(method);
    }

    boolean hasClauseOnName(String method) {
        return clauseNames.contains(method);
    }

    static String required(Properties entries, String key) {
        String value = entries.getProperty(key);
        if (value == null) {
            throw new IllegalArgumentException(key + " is missing");
        }
        return value;
    }

    /** A hook allocates by it, so it must not be just any number. */
    static int count(Properties entries, String key, int most) {
        String text = entries.getProperty(key, "0");
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) > most) {
            throw new IllegalArgumentException(key + " cannot be '" + text + "'");
        }
        return Integer.parseInt(text);
    }

    private static Mode mode(String name) {
        for (Mode mode : Mode.values()) {
            if (mode.name().equalsIgnoreCase(name)) {
                return mode;
            }
        }
        throw new IllegalArgumentException(
                "the mode (or -D" + SWITCH + ") is '" + name + "'; use off, record, watch or throw");
    }

    private static List<String> setting(Properties entries, String key) {
        return items(System.getProperty(SWITCH + "." + key, entries.getProperty(key, "")), ",");
    }

    private static List<String> items(String text, String separator) {
        List<String> items = new ArrayList<>();
        for (String item : text.split(separator, -1)) {
            if (!item.isBlank()) {
                items.add(item.trim());
            }
        }
        return items;
    }
}
