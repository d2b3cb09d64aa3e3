package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.query.Comparison;
import dev.ifaceaudit.query.NamedType;
import dev.ifaceaudit.query.Overview;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.query.State;
import java.util.List;
import java.util.StringJoiner;

/** Phrases for the answers of {@code show} and {@code compare}. */
public final class Answers {
    private Answers() {}

    /** Such as {@code interface com.acme.Store, in store-api.jar}. */
    public static String describe(NamedType type) {
        return type.kind().id().replace('-', ' ') + " " + type.name()
                + (type.origin() == null ? "" : ", in " + type.origin());
    }

    /** Without its package, if that is the neighbour's too. */
    public static String shortName(NamedType type, NamedType neighbour) {
        return type.packageName().equals(neighbour.packageName()) ? JavaNotation.simpleName(type.name()) : type.name();
    }

    public static String packageName(String name) {
        return name.isEmpty() ? "(unnamed package)" : name;
    }

    public static String meaning(Comparison comparison) {
        return switch (comparison.relation()) {
            case EQUAL -> "by their members, each can stand in for the other";
            case SUBTYPE -> "by their members, A can stand in for B";
            case SUPERTYPE -> "by their members, B can stand in for A";
            case OVERLAPPING -> "they share members, but neither can stand in for the other";
            case DISJOINT -> "they share no member";
            case UNKNOWN -> "it depends on a missing supertype; give its jar with --classpath";
        };
    }

    /** The one line that sums up an overview. */
    public static String totals(Overview overview) {
        List<Implementation> declared = overview.implementations().stream()
                .filter(Implementation::declared)
                .toList();
        StringJoiner totals = new StringJoiner(", ");
        totals.add(Counts.of(overview.methods().size(), "method"));
        StringJoiner gaps = new StringJoiner(", ", " (", ")").setEmptyValue("");
        for (State state : List.of(State.MISSING, State.STUB, State.UNKNOWN)) {
            int count =
                    (int) declared.stream().filter(one -> one.count(state) > 0).count();
            if (count > 0) {
                gaps.add(Counts.number(count) + " with " + state.id() + " methods");
            }
        }
        totals.add(Counts.of(declared.size(), "implementation") + gaps);
        if (overview.lambdaCount() > 0) {
            totals.add(Counts.of(overview.lambdaCount(), "lambda"));
        }
        if (overview.structural()) {
            totals.add(Counts.of(
                    (int) overview.implementations().stream()
                            .filter(one -> !one.declared() && one.isWhole())
                            .count(),
                    "structural fit"));
        }
        return totals.toString();
    }
}
