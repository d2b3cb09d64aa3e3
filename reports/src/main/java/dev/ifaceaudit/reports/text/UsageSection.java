package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.query.Overview;
import dev.ifaceaudit.query.Signature;
import dev.ifaceaudit.query.Usage;
import dev.ifaceaudit.query.Usage.Caller;
import dev.ifaceaudit.query.Usage.Extra;
import dev.ifaceaudit.reports.wording.Answers;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.JavaNotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Who calls what, for a person. */
final class UsageSection {
    private static final int MOST_PACKAGES = 20;
    private static final int MOST_CLASSES = 12;
    private static final int MOST_METHODS = 16;
    private static final int MOST_USERS = 4;

    private UsageSection() {}

    static void write(Overview overview, Listing listing) {
        Usage usage = overview.usage();
        String name = JavaNotation.simpleName(overview.type().name());
        if (!usage.callers().isEmpty()) {
            listing.section("Called from " + Counts.of(usage.callers().size(), "package"));
            List<Caller> shown = listing.first(usage.callers(), MOST_PACKAGES);
            for (Caller caller : shown) {
                listing.page()
                        .line("  " + Answers.packageName(caller.packageName()) + " calls "
                                + caller.methods().size() + " of "
                                + overview.methods().size());
                listing.page().wrapped("    ", listing.some(Listing.briefs(caller.methods()), MOST_METHODS));
            }
            listing.more(usage.callers().size() - shown.size());
        }
        writeMethods("Called only on a supertype of " + name, usage.calledThroughSupertypes(), listing);
        writeMethods("Nobody on the class path calls", usage.uncalled(), listing);
        if (!usage.beyond().isEmpty()) {
            listing.section("Used beyond " + name);
            writeExtras(usage.beyond(), listing);
        }
    }

    private static void writeMethods(String title, List<Signature> methods, Listing listing) {
        if (!methods.isEmpty()) {
            listing.section(title);
            listing.page().wrapped("  ", listing.some(Listing.briefs(methods), 3 * MOST_METHODS));
        }
    }

    /** The members of a class that the same packages use share an entry. */
    private static void writeExtras(List<Extra> extras, Listing listing) {
        Map<List<Object>, List<Extra>> groups = new LinkedHashMap<>();
        for (Extra extra : extras) {
            groups.computeIfAbsent(List.of(extra.className(), extra.packages()), key -> new ArrayList<>())
                    .add(extra);
        }
        List<List<Extra>> shown = listing.first(List.copyOf(groups.values()), MOST_CLASSES);
        for (List<Extra> group : shown) {
            List<String> users =
                    group.get(0).packages().stream().map(Answers::packageName).toList();
            listing.page().line("  " + group.get(0).className() + ", by " + listing.some(users, MOST_USERS));
            listing.page()
                    .wrapped(
                            "    ",
                            listing.some(
                                    group.stream()
                                            .map(extra -> extra.member().brief())
                                            .toList(),
                                    MOST_METHODS));
        }
        listing.more(groups.size() - shown.size());
    }
}
