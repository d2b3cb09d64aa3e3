package dev.ifaceaudit.config;

import dev.ifaceaudit.config.AnnotationPattern.Element;
import dev.ifaceaudit.config.AnnotationPattern.Form;
import dev.ifaceaudit.config.AnnotationPattern.Value;
import dev.ifaceaudit.failure.UsageException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses an annotation with its elements, as Java or Kotlin writes it. */
public final class AnnotationParser {
    private static final String CLASS_LITERAL = ".class";

    private final Setting line;
    private final Words words;

    AnnotationParser(Setting line, Words words) {
        this.line = line;
        this.words = words;
    }

    /**
     * Parses a line that holds one annotation, whose {@code @} may be left out.
     *
     * @throws UsageException if it does not parse
     */
    public static AnnotationPattern parse(Setting line) {
        Words words = new Words(line, List.of());
        words.accept("@");
        AnnotationPattern pattern = new AnnotationParser(line, words).annotation();
        words.expectEnd();
        return pattern;
    }

    /** Joins again what YAML cut at a comma between an annotation's parentheses, as it does within {@code [ ]}. */
    public static List<Setting> rejoined(List<Setting> items) {
        List<Setting> whole = new ArrayList<>();
        for (Setting item : items) {
            Setting last = whole.isEmpty() ? null : whole.get(whole.size() - 1);
            if (last != null && last.line() == item.line() && isCut(last.text())) {
                whole.set(whole.size() - 1, new Setting(last.text() + ", " + item.text(), last.file(), last.line()));
            } else {
                whole.add(item);
            }
        }
        return whole;
    }

    private static boolean isCut(String text) {
        return text.lastIndexOf('(') > text.lastIndexOf(')');
    }

    /** What follows the {@code @}. */
    AnnotationPattern annotation() {
        String name = words.name("the name of an annotation");
        List<Element> elements = new ArrayList<>();
        if (words.accept("(") && !words.accept(")")) {
            List<Value> unnamed = new ArrayList<>();
            do {
                if (words.peekSecond().equals("=")) {
                    String element = words.name("the name of an element");
                    words.expect("=");
                    add(elements, new Element(element, values()));
                } else if (elements.isEmpty()) {
                    unnamed.addAll(values());
                } else {
                    throw words.expected("an element, as in 'name = value'");
                }
            } while (words.accept(","));
            words.expect(")");
            if (!unnamed.isEmpty() || elements.isEmpty()) {
                add(elements, new Element("value", unnamed));
            }
        }
        return new AnnotationPattern(line, name, elements);
    }

    private void add(List<Element> elements, Element element) {
        if (elements.stream().anyMatch(other -> other.name().equals(element.name()))) {
            throw words.mistake("it has the element '" + element.name() + "' twice");
        }
        elements.add(element);
    }

    private List<Value> values() {
        String end = words.accept("{") ? "}" : words.accept("[") ? "]" : null;
        if (end == null) {
            return List.of(value());
        }
        List<Value> items = new ArrayList<>();
        while (!words.accept(end)) {
            items.add(value());
            if (!words.peek().equals(end) && !words.accept(",")) {
                throw words.expected("',' or '" + end + "'");
            }
        }
        return items;
    }

    private Value value() {
        String word = words.peek();
        if (word.length() > 1 && (word.startsWith("\"") || word.startsWith("'"))) {
            words.next();
            try {
                String text = word.substring(1, word.length() - 1).translateEscapes();
                return new Value(word, Form.QUOTED, text, null);
            } catch (IllegalArgumentException e) {
                throw words.mistake(word + " has an unknown escape");
            }
        } else if (word.matches("-?\\d.*")) {
            words.next();
            return new Value(word, Form.WORD, word, numberIn(word));
        }
        words.name("a value");
        if (words.accept("::")) {
            words.expect("class");
            word += CLASS_LITERAL;
        }
        return word.endsWith(CLASS_LITERAL)
                ? new Value(word, Form.CLASS, word.substring(0, word.length() - CLASS_LITERAL.length()), null)
                : new Value(word, Form.WORD, word, null);
    }

    /** Null for what only starts as a number, such as the version 1.2.3. */
    private static @Nullable BigDecimal numberIn(String word) {
        String digits = word.replace("_", "");
        try {
            return digits.matches("-?0[xX].*")
                    ? BigDecimal.valueOf(Long.decode(digits.replaceFirst("[lL]$", "")))
                    : new BigDecimal(digits.replaceFirst("[lLfFdD]$", ""));
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
