package dev.ifaceaudit.findings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The changes between two releases, once the configuration, a baseline and the consumers have had their say.
 *
 * @param compared what the comparison found. Its semantic version stands: an accepted break is still a break
 * @param changes those that no {@code ignore:} entry took out, worst first
 * @param consumers the names of the inputs whose uses decide what gates; empty if every change gates
 * @param verdicts one for each consumer as the user named it
 */
public record ApiDiff(
        ApiChanges compared,
        List<ReportedChange> changes,
        List<String> consumers,
        List<ConsumerVerdict> verdicts,
        Composition composition) {

    public ApiDiff {
        changes = List.copyOf(changes);
        consumers = List.copyOf(consumers);
    }

    public int ignored() {
        return compared.changes().size() - changes.size();
    }

    int count(Severity severity) {
        return (int) changes.stream()
                .filter(reported -> reported.change().severity() == severity)
                .count();
    }

    /** Whether there are consumers, and none of them meets the change. */
    public boolean sparesConsumers(ReportedChange reported) {
        return !consumers.isEmpty() && reported.uses().isEmpty();
    }

    /** Tells the removed members that are no break only because a missing class may stand in for them. */
    public Predicate<ReportedChange> unjudgedRemovals() {
        Set<String> unchecked = new HashSet<>();
        compared.unchecked().forEach(gap -> unchecked.addAll(gap.types()));
        return reported -> {
            Change change = reported.change();
            return !change.isBreak()
                    && (change.kind() == ChangeKind.METHOD_REMOVED || change.kind() == ChangeKind.FIELD_REMOVED)
                    && change.seenIn().stream().anyMatch(unchecked::contains);
        };
    }

    List<Item> items() {
        List<Item> items = new ArrayList<>();
        for (ReportedChange reported : changes) {
            boolean isNew = reported.state() == State.NEW;
            for (Finding use : reported.uses()) {
                items.add(new Item(use.withState(reported.state()), true, isNew, false));
            }
            if (reported.uses().isEmpty()) {
                boolean spares = sparesConsumers(reported);
                boolean minor = spares || !reported.change().isBreak();
                items.add(new Item(reported.asFinding(), true, isNew && !spares, minor));
            }
        }
        return items;
    }

    ApiDiff withLocations(UnaryOperator<Finding> replacement) {
        return new ApiDiff(
                compared,
                changes.stream()
                        .map(change -> change.withLocations(replacement))
                        .toList(),
                consumers,
                verdicts,
                composition);
    }
}
