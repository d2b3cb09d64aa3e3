package dev.ifaceaudit.config;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
    private static final int MAX_LISTED = 16;

    private Spelling() {}

    /** The same as {@link #suggestion}; if no word is close and there are few, it lists them. */
    public static String suggestionOrChoices(String typed, Collection<String> known) {
        String suggestion = suggestion(typed, known);
        return !suggestion.isEmpty() || known.isEmpty() || known.size() > MAX_LISTED
                ? suggestion
                : "; expected one of " + String.join(", ", known);
    }

    /** Such as "; did you mean 'scan'?", or nothing if no known word is close. */
    public static String suggestion(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            int edits = distance(word, candidate.toLowerCase(Locale.ROOT));
            boolean close = edits <= (word.length() + 2) / 3 || (word.length() > 3 && candidate.contains(word));
            if (close && edits < least) {
                nearest = candidate;
                least = edits;
            }
        }
        return nearest == null ? "" : "; did you mean '" + nearest + "'?";
    }

    /** Levenshtein's distance, a row at a time. */
    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, column -> column);
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replace = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replace, Math.min(row[j], row[j + 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
