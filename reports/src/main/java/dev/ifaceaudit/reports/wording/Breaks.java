package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.model.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changes that are of one kind and hurt the same clients, and how they hurt them. */
public final class Breaks {
    private Breaks() {}

    /** Worst first, and then in the order of the kinds, which puts types before their members. */
    public static List<List<Change>> alike(List<Change> breaks) {
        Map<List<@Nullable Object>, List<Change>> groups = new LinkedHashMap<>();
        breaks.stream()
                .sorted(Comparator.comparing(Change::severity).thenComparing(Change::kind))
                .forEach(change -> groups.computeIfAbsent(
                                Arrays.asList(change.kind(), change.binary(), change.source(), change.languages()),
                                unused -> new ArrayList<>())
                        .add(change));
        return List.copyOf(groups.values());
    }

    /** The same groups, of changes as they are reported. */
    public static List<List<ReportedChange>> alikeOf(List<ReportedChange> breaks) {
        IdentityHashMap<Change, ReportedChange> reported = new IdentityHashMap<>();
        breaks.forEach(it -> reported.put(it.change(), it));
        return alike(breaks.stream().map(ReportedChange::change).toList()).stream()
                .map(group -> group.stream()
                        .map(change -> Objects.requireNonNull(reported.get(change)))
                        .toList())
                .toList();
    }

    /** Such as "callers fail with NoSuchMethodError; callers and implementers may not compile". */
    public static String harm(List<Change> group) {
        Change first = group.get(0);
        if (!first.breaksBinary()) {
            return who(first.source()) + " still run, but may not compile" + where(first);
        }
        String errors = group.stream()
                .map(change -> Objects.requireNonNullElse(change.jvmError(), "LinkageError"))
                .distinct()
                .collect(Collectors.joining(" or "));
        String binary = who(first.binary()) + " can fail with " + errors;
        if (!first.breaksSource()) {
            return binary + " until they are recompiled";
        }
        return binary + (first.source().equals(first.binary()) ? ", and" : "; " + who(first.source()))
                + " may not compile" + where(first);
    }

    private static String where(Change change) {
        return change.languages().containsAll(Language.OF_CLIENTS)
                ? ""
                : change.languages().stream()
                        .sorted()
                        .map(Language::title)
                        .collect(Collectors.joining(" or ", " in ", ""));
    }

    private static String who(Set<Client> clients) {
        return clients.stream().sorted().map(Client::id).collect(Collectors.joining(" and "));
    }
}
