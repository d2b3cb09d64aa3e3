package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.query.Overview;
import dev.ifaceaudit.query.Signature;
import dev.ifaceaudit.query.Usage;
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
            listing.each(usage.callers(), MOST_PACKAGES, caller -> {
                String share =
                        caller.methods().size() + " of " + overview.methods().size();
                listing.page().line("  " + Answers.packageName(caller.packageName()) + " calls " + share);
                listing.page().wrapped("    ", listing.some(Answers.briefs(caller.methods()), MOST_METHODS));
            });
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
            listing.page().wrapped("  ", listing.some(Answers.briefs(methods), 3 * MOST_METHODS));
        }
    }

    /** The members of a class that the same packages use share an entry. */
    private static void writeExtras(List<Extra> extras, Listing listing) {
        Map<List<Object>, List<Extra>> groups = new LinkedHashMap<>();
        for (Extra extra : extras) {
            groups.computeIfAbsent(List.of(extra.className(), extra.packages()), key -> new ArrayList<>())
                    .add(extra);
        }
        listing.each(List.copyOf(groups.values()), MOST_CLASSES, group -> {
            List<String> users =
                    group.get(0).packages().stream().map(Answers::packageName).toList();
            List<Signature> members = group.stream().map(Extra::member).toList();
            listing.page().line("  " + group.get(0).className() + ", by " + listing.some(users, MOST_USERS));
            listing.page().wrapped("    ", listing.some(Answers.briefs(members), MOST_METHODS));
        });
    }
}
