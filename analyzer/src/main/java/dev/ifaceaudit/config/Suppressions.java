package dev.ifaceaudit.config;

import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Explanation.Clause;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.text.Shortlist;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Applies the {@code ignore:} entries during one run, and remembers which of them matched. For one thread. */
public final class Suppressions {
    /** One of the alternatives of the entry at an index. */
    private record Alternative(int index, Ignore entry) {}

    private final List<Ignore> entries;
    private final Shortlist<Alternative> shortlist;
    private final BitSet used = new BitSet();

    public Suppressions(List<Ignore> entries) {
        this.entries = entries;
        List<Alternative> alternatives = IntStream.range(0, entries.size())
                .boxed()
                .flatMap(index -> entries.get(index).alternatives().map(entry -> new Alternative(index, entry)))
                .toList();
        shortlist =
                new Shortlist<>(alternatives, alternative -> alternative.entry().conditions());
    }

    public boolean covers(Problem problem) {
        return !problem.is(Rule.UNUSED_IGNORE)
                && covers(
                        problem.rule(),
                        problem.subject(),
                        problem.target(),
                        problem.explanation().clause().contract());
    }

    /** The same for what is no finding, such as a change between releases, whose kind stands for the rule. */
    public boolean covers(String kind, Location subject, @Nullable Location target) {
        return covers(kind, subject, target, null);
    }

    /**
     * A note for each entry that has matched nothing.
     *
     * @param checked whether this run looked for a rule or kind at all; an entry only for others is not at fault
     */
    public List<Problem> unused(Predicate<String> checked) {
        List<Problem> notes = new ArrayList<>();
        for (int i = used.nextClearBit(0); i < entries.size(); i = used.nextClearBit(i + 1)) {
            Ignore entry = entries.get(i);
            if (entry.rules().isEmpty() || entry.rules().stream().anyMatch(checked)) {
                notes.add(noteOn(entry));
            }
        }
        return notes;
    }

    private boolean covers(String rule, Location subject, @Nullable Location target, @Nullable String contract) {
        if (entries.isEmpty()) {
            return false;
        }
        boolean any = false;
        for (Alternative candidate : shortlist.of(Ignore.namesIn(rule, subject, target, contract))) {
            if (candidate.entry().matches(rule, subject, target, contract)) {
                used.set(candidate.index());
                any = true;
            }
        }
        return any;
    }

    private static Problem noteOn(Ignore entry) {
        String advice = "Remove the entry if its fault is mended; else correct its patterns.";
        return new Problem(
                Rule.UNUSED_IGNORE,
                "The ignore entry for " + entry.criteria() + " matches nothing",
                entry.reason().location(),
                null,
                Explanation.of(advice, new Clause(null, entry.criteria())));
    }
}
