package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.Composition.Move;
import dev.ifaceaudit.findings.ReportedChange;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.findings.State;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.ReleaseWords;
import dev.ifaceaudit.reports.wording.Tally;
import dev.ifaceaudit.reports.wording.Tally.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A release of several artifacts: the breaks of each, the types that moved, and a table of all. */
final class ArtifactSections {
    private static final int MAX_NAMES = 5;
    private static final int MAX_ARTIFACTS = 12;
    private static final int MAX_ROWS = 30;

    private ArtifactSections() {}

    /** A line for each kind of break or, in full, a sentence for each break. */
    static void writeBreaks(ApiDiff api, boolean inFull, Page page) {
        for (Tally tally : Tally.allOf(api)) {
            List<ReportedChange> open = tally.changes().stream()
                    .filter(it -> it.change().isBreak() && it.state() == State.NEW)
                    .toList();
            if (!open.isEmpty() && inFull) {
                page.title("In " + tally.label() + ":");
                BreakSections.writeGroups(open, true, page);
            } else if (!open.isEmpty()) {
                writeDigest(tally.label(), open, page);
            }
        }
    }

    private static void writeDigest(String artifact, List<ReportedChange> breaks, Page page) {
        int binary =
                (int) breaks.stream().filter(it -> it.change().breaksBinary()).count();
        page.heading(
                binary > 0 ? Severity.ERROR : Severity.WARNING,
                artifact,
                Counts.of(binary, "binary break") + ", " + Counts.of(breaks.size() - binary, "source-only break"));
        Map<String, List<Change>> lines = new LinkedHashMap<>();
        breaks.stream()
                .sorted(Comparator.comparing((ReportedChange it) -> it.change().severity())
                        .thenComparing(it -> it.change().kind()))
                .forEach(it -> lines.computeIfAbsent(labelOf(it), label -> new ArrayList<>())
                        .add(it.change()));
        lines.forEach((label, changes) ->
                page.wrapped("  " + label + ": ", "    ", Counts.firstOf(BreakSections.namesOf(changes), MAX_NAMES)));
        page.blank();
    }

    private static String labelOf(ReportedChange reported) {
        String warning = ReleaseWords.warning(reported);
        return reported.change().kind().id()
                + (reported.change().breaksBinary() ? "" : ", source only")
                + (warning.isEmpty() ? "" : ", " + warning);
    }

    static void writeMoves(List<Move> moves, boolean verbose, Page page) {
        if (!moves.isEmpty()) {
            page.blankOnce();
        }
        for (Move move : moves) {
            if (!move.strandsClients()) {
                page.wrapped("", "  ", ReleaseWords.sentence(move));
            } else {
                page.wrapped("Note: ", ReleaseWords.sentence(move));
            }
            if (verbose) {
                page.wrapped("  ", String.join(", ", move.types()));
            }
        }
    }

    /** Without {@code verbose}, only the artifacts with breaks get a row. */
    static void writeTable(ApiDiff api, boolean verbose, Page page) {
        List<Tally> all = Tally.allOf(api);
        Predicate<Tally> breaks =
                it -> !it.in(Column.BINARY).isEmpty() || !it.in(Column.SOURCE).isEmpty();
        List<Tally> rows = all.stream()
                .filter(it -> verbose ? !it.isSame() : breaks.test(it))
                .limit(verbose ? all.size() : MAX_ROWS)
                .toList();
        int width = rows.stream().mapToInt(it -> it.label().length()).reduce("Artifact".length(), Math::max);
        if (!rows.isEmpty()) {
            page.blankOnce();
            page.title(row(width, "Artifact", column -> column.name().toLowerCase(Locale.ROOT)));
        }
        for (Tally tally : rows) {
            page.line(row(
                    width,
                    tally.label(),
                    column -> Counts.number(tally.in(column).size())));
        }
        List<Tally> rest = all.stream().filter(it -> !rows.contains(it)).toList();
        Predicate<Tally> stays = it -> it.part().inOld() && it.part().inNew();
        writeNames("More with breaks", rest, breaks, verbose, page);
        writeNames("Gone", rest, breaks.negate().and(it -> !it.part().inNew()), verbose, page);
        writeNames("New", rest, breaks.negate().and(it -> !it.part().inOld()), verbose, page);
        writeNames("Changed without a break", rest, breaks.negate().and(stays).and(it -> !it.isSame()), verbose, page);
        if (api.compared().oldTypes() > 0) {
            writeNames("No change found", rest, Tally::isSame, verbose, page);
        }
        page.blank();
    }

    private static String row(int width, String name, Function<Column, String> cells) {
        StringBuilder row = new StringBuilder(name + " ".repeat(width - name.length()));
        for (Column column : Column.values()) {
            String cell = cells.apply(column);
            row.append(" ".repeat(Math.max(1, column.name().length() + 2 - cell.length())))
                    .append(cell);
        }
        return row.toString();
    }

    private static void writeNames(String title, List<Tally> all, Predicate<Tally> test, boolean verbose, Page page) {
        List<String> names =
                all.stream().filter(test).map(it -> it.part().name()).toList();
        if (!names.isEmpty()) {
            page.wrapped(title + ": ", "  ", Counts.firstOf(names, verbose ? names.size() : MAX_ARTIFACTS));
        }
    }
}
