package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.Unchecked;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Says which classes of a diff were compared only in part, since their own language's view could not be read. */
public final class UnreadViews {
    private static final int MOST_NAMES = 3;

    private UnreadViews() {}

    /** One for each reason. */
    public static List<String> sentences(List<Unchecked> gaps) {
        Map<String, Set<String>> byReason = new TreeMap<>();
        for (Unchecked gap : gaps) {
            if (gap.unread() != null) {
                String side = gap.inOld() == gap.inNew() ? "" : gap.inOld() ? " (old)" : " (new)";
                byReason.computeIfAbsent(gap.unread(), reason -> new TreeSet<>())
                        .add(gap.missingClass() + side);
            }
        }
        List<String> sentences = new ArrayList<>();
        byReason.forEach((reason, names) -> sentences.add(Counts.of(names.size(), "class")
                + " compared only in part, since " + reason + ": "
                + Counts.firstOf(names, MOST_NAMES)));
        return sentences;
    }

    /** The other gaps, whose classes are missing. */
    public static List<Unchecked> without(List<Unchecked> gaps) {
        return gaps.stream().filter(gap -> gap.unread() == null).toList();
    }
}
