package dev.ifaceaudit.findings;

import dev.ifaceaudit.wording.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The errors of a report by the dependency to blame, across rules and jars. */
public final class Causes {
    /**
     * One cause and its errors.
     *
     * @param id its name within the report
     */
    public record Entry(String id, Cause cause, List<Finding> errors) {
        /** That of most of its errors, so that no two pieces contradict each other. */
        public List<Phrase> advice() {
            return commonest(errors.stream().map(error -> error.explanation().advice()));
        }
    }

    private final Map<String, Entry> byKey = new LinkedHashMap<>();

    /** Those with errors that gate come first, among them the certain ones, and then the largest. */
    public Causes(List<Finding> findings) {
        Map<String, List<Finding>> errors = new LinkedHashMap<>();
        for (Finding finding : findings) {
            String key = keyOf(finding);
            if (key != null) {
                errors.computeIfAbsent(key, unused -> new ArrayList<>()).add(finding);
            }
        }
        errors.values().stream()
                .sorted(Comparator.comparing(
                                (List<Finding> group) -> group.stream().noneMatch(Finding::gates))
                        .thenComparing(group -> group.stream()
                                .noneMatch(error -> error.explanation().certain()))
                        .thenComparingInt(group -> -group.size()))
                .forEachOrdered(group -> {
                    Cause cause = commonest(group.stream()
                            .flatMap(error ->
                                    Stream.ofNullable(error.explanation().cause())));
                    byKey.put(cause.key(), new Entry("c" + (byKey.size() + 1), cause, List.copyOf(group)));
                });
    }

    public List<Entry> all() {
        return List.copyOf(byKey.values());
    }

    /** Each with only those of its errors that count towards the verdict, if it has any. */
    public List<Entry> gating() {
        return byKey.values().stream()
                .map(entry -> new Entry(
                        entry.id,
                        entry.cause,
                        entry.errors.stream().filter(Finding::gates).toList()))
                .filter(entry -> !entry.errors.isEmpty())
                .toList();
    }

    public @Nullable Entry of(Finding finding) {
        return byKey.get(keyOf(finding));
    }

    private static @Nullable String keyOf(Finding finding) {
        Cause cause = finding.explanation().cause();
        return cause == null || finding.severity() != Severity.ERROR || finding.isGone() ? null : cause.key();
    }

    /** Of equally common ones, the first. */
    private static <T> T commonest(Stream<T> values) {
        Map<T, Long> counts =
                values.collect(Collectors.groupingBy(value -> value, LinkedHashMap::new, Collectors.counting()));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
