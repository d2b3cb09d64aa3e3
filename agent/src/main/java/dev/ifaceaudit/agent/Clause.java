package dev.ifaceaudit.agent;

import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** One declared clause of the plan. */
final class Clause {
    final int number;
    final Rule rule;
    final String type;
    final String text;
    final String checkClass;
    final int olds;

    /** The method that it is about; none for an invariant. */
    final @Nullable String key;

    boolean reported = true;
    volatile boolean ran;

    Clause(int number, Properties entries) {
        String prefix = "clause." + number + ".";
        this.number = number;
        rule = switch (Plan.required(entries, prefix + "kind")) {
            case "requires" -> Rule.PRECONDITION;
            case "ensures" -> Rule.POSTCONDITION;
            case "invariant" -> Rule.INVARIANT;
            default -> throw new IllegalArgumentException(prefix + "kind is not requires, ensures or invariant");
        };
        type = Plan.required(entries, prefix + "type");
        text = Plan.required(entries, prefix + "text");
        checkClass = Plan.required(entries, prefix + "class");
        olds = Plan.count(entries, prefix + "olds", text.length());
        key = rule == Rule.INVARIANT
                ? null
                : Plan.required(entries, prefix + "method") + Plan.required(entries, prefix + "descriptor");
    }
}
