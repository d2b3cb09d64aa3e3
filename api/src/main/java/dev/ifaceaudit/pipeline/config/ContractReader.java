package dev.ifaceaudit.pipeline.config;

import dev.ifaceaudit.config.Boundary;
import dev.ifaceaudit.config.ClassPattern;
import dev.ifaceaudit.config.Contract;
import dev.ifaceaudit.config.Contract.Parts;
import dev.ifaceaudit.config.Contract.Selectors;
import dev.ifaceaudit.config.Level;
import dev.ifaceaudit.config.MemberParser;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.config.TypeParser;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the sections {@code contracts} and {@code boundaries}. */
final class ContractReader {
    static final List<String> KEYS = List.of(
            "description",
            "applies-to",
            "class",
            "requires",
            "optional",
            "overrides",
            "implements",
            "like",
            "policy",
            "parameter-names",
            "severity",
            "all-of",
            "any-of",
            "none-of",
            "invariants",
            "methods");
    static final List<String> METHOD_KEYS = List.of("requires", "ensures");
    static final List<String> SELECTOR_KEYS = List.of("subtype-of", "annotated-with", "named");
    static final List<String> BOUNDARY_KEYS = List.of("description", "from", "through", "severity");

    /** The words that YAML has for a boolean. */
    private enum Answer {
        TRUE,
        YES,
        ON,
        FALSE,
        NO,
        OFF
    }

    private ContractReader() {}

    static Contract contract(Node.Entry entry) {
        Node body = entry.value().withKeys("a contract", KEYS);
        return new Contract(
                entry.key(),
                description(body),
                body.has("applies-to") ? selectors(body.get("applies-to")) : null,
                ClassPattern.parse(body.values("class")),
                body.values("requires").stream().map(MemberParser::parse).toList(),
                body.values("optional").stream().map(MemberParser::parse).toList(),
                body.values("overrides"),
                body.values("implements").stream().map(TypeParser::parse).toList(),
                body.values("like").stream().map(TypeParser::parse).toList(),
                new Parts(body.criteria("all-of"), body.criteria("any-of"), body.criteria("none-of")),
                body.has("policy") ? body.get("policy").choice("policy", Policy.values()) : Policy.COMPATIBLE,
                body.has("parameter-names") && isTrue(body.get("parameter-names")),
                level(body),
                clauses(body));
    }

    private static Contract.Clauses clauses(Node body) {
        Contract.Clauses clauses = new Contract.Clauses(
                expressions(body, "invariants"),
                body.get("methods").named("'methods'").stream()
                        .map(ContractReader::methodClauses)
                        .toList());
        if (!clauses.isEmpty() && !body.get("applies-to").has("subtype-of")) {
            Setting key = Objects.requireNonNull(
                            body.entries().get(clauses.invariants().isEmpty() ? "methods" : "invariants"))
                    .key();
            throw key.mistake("'" + key.text() + "' needs a type for self; add 'applies-to: {subtype-of: TYPE}'");
        }
        return clauses;
    }

    private static Contract.MethodClauses methodClauses(Node.Entry entry) {
        Node body = entry.value().withKeys("a method", METHOD_KEYS);
        return new Contract.MethodClauses(
                MemberParser.parse(entry.key()), expressions(body, "requires"), expressions(body, "ensures"));
    }

    private static List<Setting> expressions(Node body, String key) {
        if (body.get(key).shape() == Node.Shape.BLANK) {
            throw body.get(key).value().mistake("'" + key + "' is blank; write a Java expression, or remove the key");
        }
        for (Node item : body.get(key).asList()) {
            if (item.shape() == Node.Shape.MAPPING) {
                throw item.value().mistake("YAML takes ': ' for the end of a key; put quotes around the clause");
            }
        }
        return body.values(key);
    }

    /** Tells of each key, at any depth, that has no value. The format allows that, but it checks less than it seems to. */
    static void tellOfEmptyKeys(Node mapping, Consumer<String> notices) {
        for (Node.Entry entry : mapping.entries().values()) {
            Setting key = entry.key();
            Node value = entry.value();
            if (!value.entries().isEmpty()) {
                tellOfEmptyKeys(value, notices);
            } else if (value.shape() != Node.Shape.SCALAR
                    && value.items().isEmpty()
                    && !key.text().equals("description")) {
                notices.accept(key.place() + ": '" + key.text() + "' has no value, so it asks for nothing");
            }
        }
    }

    static Boundary boundary(Node.Entry entry) {
        Node body = entry.value().withKeys("a boundary", BOUNDARY_KEYS);
        if (!body.has("from") || !body.has("through")) {
            throw entry.key().mistake("the boundary '" + entry.key().text() + "' needs both 'from' and 'through'");
        }
        return new Boundary(
                entry.key(),
                description(body),
                body.criteria("from"),
                body.get("through").scalar("'through'"),
                level(body));
    }

    /** On one line, however it was written. */
    private static @Nullable String description(Node body) {
        Node description = body.get("description");
        return description.isNothing()
                ? null
                : description.scalar("'description'").text().replaceAll("\\s+", " ");
    }

    private static Selectors selectors(Node node) {
        if (node.withKeys("'applies-to'", SELECTOR_KEYS).entries().isEmpty()) {
            throw node.value().mistake("'applies-to' needs one of " + String.join(", ", SELECTOR_KEYS));
        }
        return new Selectors(node.criteria("subtype-of"), node.criteria("annotated-with"), node.criteria("named"));
    }

    private static boolean isTrue(Node value) {
        return value.choice("truth value", Answer.values()).compareTo(Answer.FALSE) < 0;
    }

    private static Level level(Node body) {
        return body.has("severity") ? ConfigurationReader.level(body.get("severity")) : Level.ERROR;
    }
}
