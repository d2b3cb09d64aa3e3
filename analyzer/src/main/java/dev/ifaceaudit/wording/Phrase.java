package dev.ifaceaudit.wording;

import java.util.ArrayList;
import java.util.List;

/**
 * Advice or a message, with a gap wherever it names a setting.
 *
 * @param texts what stands before, between and after the options
 */
public record Phrase(List<String> texts, List<Option> options) {
    /** The advice on a package that is wholly absent. A report that sums those up says it once. */
    public static final Phrase SUPPLY_LIBRARIES =
            of("Give the scan the libraries that the code runs with, by ", Option.CLASS_PATH_OR_FILE, ".");

    public Phrase {
        texts = List.copyOf(texts);
        options = List.copyOf(options);
    }

    public static Phrase of(String text) {
        return new Phrase(List.of(text), List.of());
    }

    public static Phrase of(String before, Option option, String after) {
        return new Phrase(List.of(before, after), List.of(option));
    }

    /** The same with a text in front. */
    public Phrase after(String lead) {
        List<String> longer = new ArrayList<>(texts);
        longer.set(0, lead + texts.get(0));
        return new Phrase(longer, options);
    }

    public String in(Terms terms) {
        StringBuilder text = new StringBuilder(texts.get(0));
        for (int i = 0; i < options.size(); i++) {
            text.append(terms.nameOf(options.get(i))).append(texts.get(i + 1));
        }
        return text.toString();
    }
}
