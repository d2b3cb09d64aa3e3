package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.Unchecked;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Says what a diff compared only in part. */
public final class UncheckedWords {
    private static final int MOST_NAMES = 3;

    private UncheckedWords() {}

    /** One for each reason that a language's own view of classes could not be read. */
    public static List<String> unreadViews(List<Unchecked> gaps) {
        Map<String, Set<String>> byReason = new TreeMap<>();
        for (Unchecked gap : gaps) {
            if (gap.unread() != null) {
                byReason.computeIfAbsent(gap.unread(), reason -> new TreeSet<>())
                        .add(gap.missingClass() + sideOf(gap));
            }
        }
        List<String> sentences = new ArrayList<>();
        byReason.forEach((reason, names) -> sentences.add(Counts.of(names.size(), "class")
                + " compared only in part, since " + reason + ": "
                + Counts.firstOf(names, MOST_NAMES)));
        return sentences;
    }

    /** To follow the name of its class; empty if both releases have the gap. */
    public static String sideOf(Unchecked gap) {
        return gap.inOld() == gap.inNew() ? "" : gap.inOld() ? " (old)" : " (new)";
    }

    /** Such as "3 types compared only in part". */
    public static String typesIn(List<Unchecked> gaps) {
        long types =
                gaps.stream().flatMap(gap -> gap.types().stream()).distinct().count();
        return Counts.of((int) types, "type") + " compared only in part";
    }

    /** The gaps whose classes are missing. */
    public static List<Unchecked> ofMissingClasses(List<Unchecked> gaps) {
        return gaps.stream().filter(gap -> gap.unread() == null).toList();
    }
}
