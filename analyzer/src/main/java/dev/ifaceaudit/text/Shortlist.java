package dev.ifaceaudit.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Narrows many items that select by {@link Glob}s to the few that some names may suit, so that not every item is tried
 * on every name. Each item is filed under literal text of its patterns that few others have.
 */
public final class Shortlist<T> {
    /** Text that a name must be, if it is {@code whole}, or else hold. */
    private record Clue(String text, boolean whole) {}

    /** A node of a trie, with the positions of the items whose clue ends here. */
    private static final class Node {
        final Map<Character, Node> next = new HashMap<>();
        final List<Integer> items = new ArrayList<>();
    }

    private final List<T> items;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Node byPart = new Node();

    /**
     * Files the items.
     *
     * @param conditions of an item, each a list of patterns of which one must match. An empty list asks nothing
     */
    public Shortlist(List<T> items, Function<T, List<List<String>>> conditions) {
        this.items = items;
        List<List<List<String>>> all = items.stream().map(conditions).toList();
        Map<Clue, Integer> uses = new HashMap<>();
        all.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .flatMap(pattern -> cluesIn(pattern).stream())
                .forEach(clue -> uses.merge(clue, 1, Integer::sum));
        for (int position = 0; position < all.size(); position++) {
            for (Clue clue : rarest(all.get(position), uses)) {
                shelfOf(clue).add(position);
            }
        }
    }

    /** In their order: every item whose conditions these names meet, and perhaps some others. */
    public List<T> of(Collection<String> names) {
        Set<Integer> found = new TreeSet<>(byPart.items);
        for (String name : names) {
            found.addAll(byName.getOrDefault(name, List.of()));
            for (int start = 0; start < name.length() && !byPart.next.isEmpty(); start++) {
                collect(name, start, found);
            }
        }
        return found.stream().map(items::get).toList();
    }

    private void collect(String name, int start, Set<Integer> found) {
        Node node = byPart;
        for (int at = start; at < name.length(); at++) {
            node = node.next.get(name.charAt(at));
            if (node == null) {
                return;
            }
            found.addAll(node.items);
        }
    }

    /** A clue for each pattern of one condition. Without a condition it is the empty text, which every name holds. */
    private static List<Clue> rarest(List<List<String>> conditions, Map<Clue, Integer> uses) {
        Comparator<Clue> byUses = Comparator.comparingInt(clue -> uses.getOrDefault(clue, 0));
        return conditions.stream()
                .filter(patterns -> !patterns.isEmpty())
                .map(patterns -> patterns.stream()
                        .map(pattern -> Collections.min(cluesIn(pattern), byUses))
                        .toList())
                .min(Comparator.comparing(clues -> Collections.max(clues, byUses), byUses))
                .orElse(List.of(new Clue("", false)));
    }

    private static List<Clue> cluesIn(String pattern) {
        List<String> literals = new Glob(pattern).literals();
        return literals.isEmpty()
                ? List.of(new Clue("", false))
                : literals.stream()
                        .map(text -> new Clue(text, text.equals(pattern)))
                        .toList();
    }

    private List<Integer> shelfOf(Clue clue) {
        if (clue.whole()) {
            return byName.computeIfAbsent(clue.text(), unused -> new ArrayList<>());
        }
        Node node = byPart;
        for (int at = 0; at < clue.text().length(); at++) {
            node = node.next.computeIfAbsent(clue.text().charAt(at), unused -> new Node());
        }
        return node.items;
    }
}
