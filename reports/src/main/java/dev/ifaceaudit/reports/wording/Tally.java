package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Composition.Part;
import dev.ifaceaudit.findings.ReportedChange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The changes of one artifact of a release, as a row of a table; {@code moved} if types left or joined it. */
public record Tally(Part part, List<ReportedChange> changes, boolean moved) {
    private static final Set<ChangeKind> ADDITIONS = Set.of(
            ChangeKind.TYPE_ADDED,
            ChangeKind.SUPERTYPE_ADDED,
            ChangeKind.METHOD_ADDED,
            ChangeKind.CONSTRUCTOR_ADDED,
            ChangeKind.FIELD_ADDED,
            ChangeKind.ENUM_CONSTANT_ADDED,
            ChangeKind.PERMITTED_SUBTYPE_ADDED);

    /** Where release notes list a change. */
    public enum Column {
        BINARY("Binary breaks"),
        SOURCE("Source breaks"),
        DEPRECATED("Deprecations"),
        ADDED("Additions"),
        OTHER("Other changes");

        private final String title;

        Column(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public static Column of(Change change) {
            if (change.isBreak()) {
                return change.breaksBinary() ? BINARY : SOURCE;
            }
            return change.kind() == ChangeKind.DEPRECATED
                    ? DEPRECATED
                    : ADDITIONS.contains(change.kind()) ? ADDED : OTHER;
        }
    }

    /** One for each artifact, those with most breaks first. */
    public static List<Tally> allOf(ApiDiff api) {
        Map<String, Tally> byName = new TreeMap<>();
        for (Part part : api.composition().parts()) {
            boolean moved = api.composition().moves().stream()
                    .anyMatch(
                            move -> move.from().equals(part.name()) || move.to().equals(part.name()));
            byName.put(part.name(), new Tally(part, new ArrayList<>(), moved));
        }
        for (ReportedChange reported : api.changes()) {
            byName.computeIfAbsent(
                            Objects.requireNonNullElse(reported.artifact(), ""),
                            name -> new Tally(new Part(name, true, true), new ArrayList<>(), false))
                    .changes()
                    .add(reported);
        }
        return byName.values().stream()
                .sorted(Comparator.comparingInt(
                                (Tally it) -> -it.in(Column.BINARY).size())
                        .thenComparingInt(it -> -it.in(Column.SOURCE).size()))
                .toList();
    }

    public List<ReportedChange> in(Column column) {
        return changes.stream().filter(it -> Column.of(it.change()) == column).toList();
    }

    /** Whether both releases have it, and it has no change. */
    public boolean isSame() {
        return changes.isEmpty() && !moved && part.inOld() && part.inNew();
    }

    public String label() {
        return part.name() + (!part.inOld() ? " (new)" : part.inNew() ? "" : " (gone)");
    }
}
