package dev.ifaceaudit.reports.wording;

import java.util.Collection;
import java.util.List;

/** Numbers in English, the same in every locale. */
public final class Counts {
    private Counts() {}

    /** Such as "1 class" or "1,204 classes". The noun must have a regular plural. */
    public static String of(int count, String noun) {
        return number(count) + " " + (count == 1 ? noun : noun + (noun.endsWith("s") ? "es" : "s"));
    }

    public static String number(int count) {
        StringBuilder digits = new StringBuilder(Integer.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** The first items with commas between them, and how many were left out. */
    public static String firstOf(Collection<String> items, int limit) {
        List<String> all = List.copyOf(items);
        // "and 1 more" would take as much room as the item itself.
        if (all.size() <= limit + 1) {
            return String.join(", ", all);
        }
        return String.join(", ", all.subList(0, limit)) + " and " + number(all.size() - limit) + " more";
    }
}
