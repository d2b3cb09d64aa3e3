package dev.ifaceaudit.observed;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Turns the breaches of all JVMs into problems, each once. */
final class Breaches {
    private static final Explanation.Lowering IN_TEST =
            new Explanation.Lowering("test-class", "the class is part of the tests");
    private static final Explanation.Lowering IN_MOCK = new Explanation.Lowering("mock", "the object is a mock");

    /** Which of several sightings is shown must not depend on the names of the records. One with a test says more. */
    private static final Comparator<RecordFile.Line> TELLING_FIRST = Comparator.comparing(
                    (RecordFile.Line line) -> line.get("test") == null)
            .thenComparing(line -> line.text("test"))
            .thenComparing(line -> line.text("values"))
            .thenComparingInt(line -> line.number("line"));

    private final List<ValueClause> clauses;
    private final Culprits culprits;

    Breaches(Program program, List<ValueClause> clauses) {
        this.clauses = clauses;
        culprits = new Culprits(program);
    }

    List<Problem> problemsOf(List<RecordFile.Line> breaches) {
        Map<List<String>, Problem> distinct = new LinkedHashMap<>();
        for (RecordFile.Line breach : breaches.stream().sorted(TELLING_FIRST).toList()) {
            Problem problem = problemOf(breach);
            Location target = problem.target();
            distinct.merge(
                    List.of(
                            problem.rule(),
                            problem.subject().symbol(),
                            target == null ? "" : target.symbol(),
                            problem.message()),
                    problem,
                    (first, other) -> first.severity().isAtLeast(other.severity()) ? first : other);
        }
        return List.copyOf(distinct.values());
    }

    private Problem problemOf(RecordFile.Line breach) {
        Rule rule = Rule.byId(breach.text("rule")).orElseThrow();
        ValueClause clause = breach.get("clause") == null ? null : clauses.get(breach.number("clause"));
        Culprit culprit = culprits.of(breach);
        Location target = targetOf(breach, clause);
        String promise = clause == null ? breach.brief("law") : clause.oneLine();
        Explanation explanation = new Explanation(
                        null,
                        Sentences.advice(rule, culprit),
                        culprit.standing() == Culprit.Standing.LIBRARY,
                        List.of(),
                        switch (culprit.standing()) {
                            case OWN, LIBRARY -> null;
                            case TEST -> IN_TEST;
                            case MOCK -> IN_MOCK;
                        },
                        new Explanation.Clause(clause == null ? null : clause.contract(), promise),
                        List.of())
                .withSighting(new Explanation.Sighting(valuesOf(breach, clause), shortOf(breach, "test")));
        Severity severity = switch (culprit.standing()) {
            case OWN -> rule.defaultSeverity();
            case LIBRARY -> Severity.WARNING;
            case TEST, MOCK -> Severity.NOTE;
        };
        String message = Sentences.message(culprit, clause, promise, target);
        return new Problem(rule, message, culprit.location(), target, explanation).with(severity);
    }

    /** A clause's is what it is declared on, through whichever type the call was made. */
    private @Nullable Location targetOf(RecordFile.Line breach, @Nullable ValueClause clause) {
        String name = clause == null ? breach.get("type") : clause.type();
        if (name == null) {
            return null;
        }
        LinkedClass type = culprits.find(name);
        Artifact artifact = type == null ? null : type.origin().artifact();
        return clause == null
                ? Location.ofMember(name, breach.get("called"), breach.get("calledDescriptor"), artifact)
                : Location.ofMember(name, clause.method(), clause.descriptor(), artifact);
    }

    /** The agent knows parameters only by their numbers. */
    private static @Nullable String valuesOf(RecordFile.Line breach, @Nullable ValueClause clause) {
        String values = shortOf(breach, "values");
        List<String> names = clause == null ? List.of() : clause.parameterNames();
        for (int index = 0; values != null && index < names.size(); index++) {
            values = values.replaceFirst(
                    "(^|, )\\$" + (index + 1) + " = ", "$1" + Matcher.quoteReplacement(names.get(index)) + " = ");
        }
        return values;
    }

    private static @Nullable String shortOf(RecordFile.Line breach, String key) {
        return breach.get(key) == null ? null : breach.brief(key);
    }
}
