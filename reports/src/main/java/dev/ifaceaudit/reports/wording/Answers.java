package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.query.Comparison;
import dev.ifaceaudit.query.NamedType;

/** Phrases for the answers of {@code show} and {@code compare}. */
public final class Answers {
    private Answers() {}

    /** Such as {@code interface com.acme.Store, in store-api.jar}. */
    public static String describe(NamedType type) {
        return type.kind().id().replace('-', ' ') + " " + type.name()
                + (type.origin() == null ? "" : ", in " + type.origin());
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
}
