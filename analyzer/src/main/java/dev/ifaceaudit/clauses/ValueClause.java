package dev.ifaceaudit.clauses;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.model.MemberKey;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A Java expression that holds for every instance of a type.
 *
 * @param type a binary name
 * @param method null for an invariant
 * @param descriptor of the method as the type declares or inherits it
 * @param parameterNames one for each parameter; {@code $1} and so on where no name is known
 * @param contract its name in the configuration; null for an annotation
 * @param place where it stands, for a message, such as {@code iface-audit.yml:12}
 * @param derived whether nullness or a constraint implies it, so that nobody wrote its text
 */
public record ValueClause(
        Kind kind,
        String type,
        @Nullable String method,
        @Nullable String descriptor,
        List<String> parameterNames,
        String text,
        @Nullable String contract,
        Location declaredAt,
        String place,
        boolean derived) {

    /** When a clause is to hold. */
    public enum Kind {
        REQUIRES(Rule.PRECONDITION_VIOLATION),
        ENSURES(Rule.POSTCONDITION_VIOLATION),
        INVARIANT(Rule.INVARIANT_VIOLATION);

        private final Rule rule;

        Kind(Rule rule) {
            this.rule = rule;
        }

        public Rule rule() {
            return rule;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public ValueClause {
        parameterNames = List.copyOf(parameterNames);
    }

    /** The name that a parameter has in every clause. */
    static String positional(int index) {
        return "$" + (index + 1);
    }

    /** The text, in a form that the layout of its file does not change. */
    public String oneLine() {
        return text.strip().replaceAll("\\s+", " ");
    }

    /** Null for an invariant. */
    public @Nullable MemberKey key() {
        return method == null || descriptor == null ? null : MemberKey.of(method, descriptor);
    }

    UsageException mistake(String cause) {
        return new UsageException(place + ": in the clause '" + oneLine() + "': " + cause);
    }
}
