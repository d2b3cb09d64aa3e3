package dev.ifaceaudit.config;

import dev.ifaceaudit.failure.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What a contract's {@code class:} asks of the class itself.
 *
 * @param modifiers such as {@code public} or {@code not final}
 * @param forbidden the annotations after {@code not}
 */
public record ClassPattern(
        List<String> modifiers, List<AnnotationPattern> required, List<AnnotationPattern> forbidden) {

    /**
     * One value may hold several, as in {@code @Entity public final}.
     *
     * @throws UsageException if one does not parse
     */
    public static ClassPattern parse(List<Setting> values) {
        ClassPattern pattern = new ClassPattern(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Setting line : AnnotationParser.rejoined(values)) {
            Words words = new Words(line, List.of());
            while (!words.peek().isEmpty()) {
                boolean negated = !words.peekSecond().isEmpty() && words.accept("not");
                if (words.accept("@")) {
                    (negated ? pattern.forbidden : pattern.required)
                            .add(new AnnotationParser(line, words).annotation());
                } else {
                    pattern.modifiers.add((negated ? MemberPattern.NOT : "") + modifier(words.next(), line));
                }
            }
        }
        return pattern;
    }

    private static String modifier(String word, Setting line) {
        if (!Contract.CLASS_MODIFIERS.contains(word)) {
            throw !word.equals(word.toLowerCase(Locale.ROOT))
                            && !Contract.CLASS_MODIFIERS.contains(word.toLowerCase(Locale.ROOT))
                    ? line.mistake("unknown modifier '" + word + "'; an annotation is written \"@" + word + "\"")
                    : new Setting(word, line.file(), line.line()).unknown("modifier", Contract.CLASS_MODIFIERS);
        }
        return word;
    }
}
