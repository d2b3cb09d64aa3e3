package dev.ifaceaudit.observed;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.Limits;
import dev.ifaceaudit.findings.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one JVM recorded.
 *
 * @param plan the id of the plan that it ran under; null without a header
 * @param lines those that are whole, but for the header
 * @param damage what is wrong with the file, if anything is
 */
record RecordFile(
        Path file,
        @Nullable String plan,
        List<Line> lines,
        @Nullable String damage) {
    private static final int MAX_BYTES = 64 << 20;
    private static final int MAX_SHOWN = 300;
    private static final String TYPE = "\\[*+(?:[ZBCSIJFD]|L[^;]++;)";
    private static final Pattern DESCRIPTOR = Pattern.compile("\\((?:" + TYPE + "){0,255}+\\)(?:V|" + TYPE + ")");

    /** One event. An empty value counts as none. */
    record Line(Map<String, String> fields) {
        @Nullable
        String get(String key) {
            String value = fields.get(key);
            return value == null || value.isEmpty() ? null : value;
        }

        String text(String key) {
            return fields.getOrDefault(key, "");
        }

        /** For a report. The agent cuts what it records, but a record is only a file. */
        String brief(String key) {
            String text = text(key);
            return text.codePointCount(0, text.length()) <= MAX_SHOWN
                    ? text
                    : text.substring(0, text.offsetByCodePoints(0, MAX_SHOWN)) + "...";
        }

        /** -1 if there is none. */
        int number(String key) {
            return text(key).matches("[0-9]{1,9}") ? Integer.parseInt(text(key)) : -1;
        }

        boolean is(String kind) {
            return text("kind").equals(kind);
        }
    }

    /** {@code clauses} is how many the expected plan has. Under another plan, their numbers mean something else. */
    static RecordFile read(Path file, String expectedPlan, int clauses) {
        if (!Files.isRegularFile(file)) {
            return unreadable(file, "it is not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            return bytes.length > MAX_BYTES
                    ? unreadable(file, "it is larger than " + Limits.describe(MAX_BYTES))
                    : parse(file, new String(bytes, StandardCharsets.UTF_8).split("\n", -1), expectedPlan, clauses);
        } catch (IOException e) {
            return unreadable(file, FileProblems.describe(e));
        }
    }

    /** A JVM that loaded no own class, such as the build tool's, says nothing of the program. */
    boolean sawOwnCode() {
        return lines.stream().anyMatch(line -> line.is("own"));
    }

    private static RecordFile parse(Path file, String[] texts, String expectedPlan, int clauses) {
        int whole = texts.length - 1;
        Line header = whole == 0 ? null : decode(texts[0]);
        if (header == null || !header.is("header") || header.get("plan") == null) {
            return unreadable(file, "it has no header");
        }
        if (!header.text("format").equals(Plan.FORMAT)) {
            return unreadable(file, "it has the format of another release");
        }
        String plan = header.text("plan");
        List<Line> lines = new ArrayList<>();
        String damage = null;
        for (int index = 1; index < whole && plan.equals(expectedPlan); index++) {
            Line line = decode(texts[index]);
            if (line != null && isSound(line, clauses)) {
                lines.add(line);
            } else if (damage == null) {
                damage = "line " + (index + 1) + " is damaged";
            }
        }
        if (damage == null && !texts[whole].isEmpty()) {
            damage = "line " + (whole + 1) + " is cut short";
        }
        return new RecordFile(file, plan, lines, damage);
    }

    private static boolean isSound(Line line, int clauses) {
        boolean hasClause = line.number("clause") >= 0 && line.number("clause") < clauses;
        return switch (line.text("kind")) {
            case "", "header" -> false;
            case "ran", "failed" -> hasClause;
            case "unwoven" -> line.get("class") != null;
            case "breach" ->
                line.get("class") != null
                        && isMethod(line, "method", "descriptor")
                        && isMethod(line, "called", "calledDescriptor")
                        && Rule.byId(line.text("rule")).filter(Plan::isChecked).isPresent()
                        && (line.get("clause") == null ? line.get("law") != null : hasClause);
            // A later agent may have more to tell.
            default -> true;
        };
    }

    /** The maker of a proxy is known from a stack trace, which may have no descriptors. */
    private static boolean isMethod(Line line, String name, String descriptor) {
        return line.get(descriptor) == null
                || (line.get(name) != null
                        && DESCRIPTOR.matcher(line.text(descriptor)).matches());
    }

    private static @Nullable Line decode(String text) {
        Map<String, String> fields = new HashMap<>();
        for (String field : text.split("&", -1)) {
            int equals = field.indexOf('=');
            if (equals < 1) {
                return null;
            }
            try {
                fields.put(
                        field.substring(0, equals),
                        URLDecoder.decode(field.substring(equals + 1), StandardCharsets.UTF_8));
            } catch (IllegalArgumentException brokenEscape) {
                return null;
            }
        }
        return new Line(fields);
    }

    private static RecordFile unreadable(Path file, String problem) {
        return new RecordFile(file, null, List.of(), problem);
    }
}
