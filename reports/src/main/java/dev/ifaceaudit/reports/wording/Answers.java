package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.query.Comparison;
import dev.ifaceaudit.query.NamedType;
import dev.ifaceaudit.query.Overview;
import dev.ifaceaudit.query.Overview.Implementation;
import dev.ifaceaudit.query.Signature;
import dev.ifaceaudit.query.State;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Terms;
import java.util.ArrayList;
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

    /** The names of the known supertypes, or of the missing ones. */
    public static List<String> supertypes(Overview overview, boolean missing) {
        return overview.hierarchy().supertypes().stream()
                .filter(type -> (type.kind() == NamedType.Kind.MISSING) == missing)
                .map(NamedType::name)
                .toList();
    }

    /** The abstract subtypes of a kind; without their package, if that is the type's too. */
    public static List<String> subtypes(Overview overview, NamedType.Kind kind) {
        String home = overview.type().packageName();
        return overview.hierarchy().abstractSubtypes().stream()
                .filter(type -> type.kind() == kind)
                .map(type -> type.packageName().equals(home) ? simpleName(type) : type.name())
                .toList();
    }

    public static String simpleName(NamedType type) {
        return JavaNotation.simpleName(type.name());
    }

    /** Such as {@code com.acme, in store-api.jar}. */
    public static String placeOf(NamedType type) {
        return packageName(type.packageName()) + ", in " + type.origin();
    }

    public static List<String> briefs(List<Signature> methods) {
        return methods.stream().map(Signature::brief).toList();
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
            case UNKNOWN ->
                "it depends on a missing supertype; give its jar with " + Terms.COMMAND_LINE.nameOf(Option.CLASS_PATH);
        };
    }

    /** The one line that sums up an overview. */
    public static String totals(Overview overview) {
        List<Implementation> declared = overview.declared();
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
            totals.add(Counts.of(overview.fits().size(), "structural fit"));
        }
        return totals.toString();
    }

    /** Such as {@code (from Queue, contract 'bounded')}, after a space; empty for what the type itself states. */
    public static String sourceOf(Overview.Promise promise, NamedType type) {
        List<String> parts = new ArrayList<>();
        if (!promise.declaredFor().equals(type.name())) {
            parts.add("from " + JavaNotation.simpleName(promise.declaredFor()));
        }
        if (promise.contract() != null) {
            parts.add("contract '" + promise.contract() + "'");
        }
        return parts.isEmpty() ? "" : " (" + String.join(", ", parts) + ")";
    }
}
