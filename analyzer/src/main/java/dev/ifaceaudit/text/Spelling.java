package dev.ifaceaudit.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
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

    /** Stricter than a suggestion: among the members of a class, two short words often share half their letters. */
    public static boolean isMistakenFor(String typed, String known) {
        String word = typed.toLowerCase(Locale.ROOT);
        String other = known.toLowerCase(Locale.ROOT);
        int edits = distance(word, other);
        return edits <= Math.max(1, word.length() / 3)
                || (word.length() > 3 && known.contains(word))
                || (edits == 2 && slipsOf(word).contains(other));
    }

    /** Every word that one slip of the fingers turns into this one, for where the known words cannot be listed. */
    public static List<String> slipsOf(String typed) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i <= typed.length(); i++) {
            String head = typed.substring(0, i);
            String tail = typed.substring(i);
            String rest = tail.isEmpty() ? "" : tail.substring(1);
            words.add(head + rest);
            if (!rest.isEmpty()) {
                words.add(head + rest.charAt(0) + tail.charAt(0) + rest.substring(1));
            }
            for (char letter = 'a'; letter <= 'z'; letter++) {
                words.add(head + letter + tail);
                words.add(head + letter + rest);
                words.add(head + Character.toUpperCase(letter) + rest);
            }
        }
        return words;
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
