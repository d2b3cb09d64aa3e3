package dev.ifaceaudit.observed;

import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Observed;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the agent found, as problems, and what its records cover, as a report states it. */
public record Observations(List<Problem> problems, @Nullable Observed observed) {
    /** For a scan without records. */
    public static final Observations NONE = new Observations(List.of(), null);

    /** Reads the records as those of a program with the given clauses. */
    public static Observations read(
            Recording recording, Program program, List<ValueClause> clauses, Configuration configuration) {
        Plan plan = Plan.requiredIn(recording.folder());
        Records records = Records.read(recording, plan, program, clauses);
        List<Integer> wanted = IntStream.range(0, clauses.size())
                .filter(index ->
                        !configuration.rules().isOff(clauses.get(index).kind().rule()))
                .boxed()
                .toList();
        List<Observed.Gap> gaps = new ArrayList<>(records.gaps());
        if (records.jvms() > 0) {
            gaps.addAll(uncheckedClauses(records, clauses, wanted));
        }
        for (Rule rule : Rule.values()) {
            if (rule.needsAgent() && plan.isOff(rule) && !configuration.rules().isOff(rule)) {
                gaps.add(new Observed.Gap(Observed.Kind.RULE_OFF, rule.id(), "it was off when the agent was prepared"));
            }
        }
        reasons(records, "unwoven", line -> line.text("class"))
                .forEach((type, reason) -> gaps.add(new Observed.Gap(Observed.Kind.UNWOVEN, type, reason)));
        gaps.sort(Comparator.comparing(Observed.Gap::kind));
        return new Observations(
                new Breaches(program, clauses).problemsOf(records.of("breach").toList()),
                new Observed(records.jvms(), plan.mode(), wanted.size(), gaps));
    }

    /** Whether the absence of a breach means something. */
    public boolean areComplete() {
        return observed != null && observed.allowsVerdict();
    }

    public Observations map(UnaryOperator<Problem> change) {
        return new Observations(problems.stream().map(change).toList(), observed);
    }

    private static List<Observed.Gap> uncheckedClauses(
            Records records, List<ValueClause> clauses, List<Integer> wanted) {
        Map<Integer, String> failures = reasons(records, "failed", line -> line.number("clause"));
        Set<Integer> ran = Stream.concat(records.of("ran"), records.of("breach"))
                .map(line -> line.number("clause"))
                .collect(Collectors.toSet());
        List<Observed.Gap> gaps = new ArrayList<>();
        for (int index : wanted) {
            ValueClause clause = clauses.get(index);
            String failure = failures.get(index);
            if (failure != null) {
                gaps.add(gap(Observed.Kind.CHECK_FAILED, clause, failure));
            } else if (!ran.contains(index)) {
                gaps.add(gap(Observed.Kind.NEVER_RAN, clause, "no call reached it"));
            }
        }
        return gaps;
    }

    private static Observed.Gap gap(Observed.Kind kind, ValueClause clause, String reason) {
        Location at = clause.declaredAt();
        String file = at.path() == null ? at.source() : at.path();
        Place place = file == null ? null : new Place(file, Objects.requireNonNullElse(at.line(), 0));
        return new Observed.Gap(kind, Sentences.withOwner(clause), reason, place);
    }

    /** One for each key, whichever JVM came first. */
    private static <K extends Comparable<K>> Map<K, String> reasons(
            Records records, String kind, Function<RecordFile.Line, K> key) {
        return records.of(kind)
                .collect(Collectors.toMap(
                        key,
                        line -> line.brief("reason"),
                        BinaryOperator.minBy(Comparator.<String>naturalOrder()),
                        TreeMap::new));
    }
}
