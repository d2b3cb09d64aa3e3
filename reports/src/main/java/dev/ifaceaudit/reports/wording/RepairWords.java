package dev.ifaceaudit.reports.wording;

import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.findings.Causes;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.repair.FileChange;
import dev.ifaceaudit.repair.Repair;
import dev.ifaceaudit.repair.RepairReport;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the formats for a person speak of a search for a repair. */
public final class RepairWords {
    private static final int MAX_PLACES = 5;

    private RepairWords() {}

    /** What a repair has been held to. */
    public static String proven(Repair repair) {
        return (isOfGradle(repair) ? "Gradle" : "Maven")
                + " resolves it, and it links with no new error or linkage warning. Your tests must show that it behaves.";
    }

    private static boolean isOfGradle(Repair repair) {
        return repair.edits().stream()
                .flatMap(edit -> Stream.ofNullable(edit.line()))
                .anyMatch(Line::isOfGradle);
    }

    /** The first line: what there is to mend. */
    public static String opening(RepairReport report) {
        int errors = report.errors().size();
        if (errors == 0) {
            return "No " + (report.before().compared() ? "new " : "") + "errors, so there is nothing to mend.";
        }
        List<String> causes = new Causes(report.before().findings())
                .gating().stream().map(entry -> entry.cause().artifact()).toList();
        return Counts.of(errors, "error") + (causes.isEmpty() ? "" : ", caused by " + Counts.firstOf(causes, 3)) + ".";
    }

    /** Such as "mends all 3 errors (a downgrade)". */
    public static String headline(Repair repair, RepairReport report) {
        int all = report.errors().size();
        int left = repair.remainingErrors().size();
        String mends = left > 0
                ? "mends " + Counts.number(all - left) + " of " + Counts.of(all, "error")
                : all == 1 ? "mends the error" : "mends all " + Counts.of(all, "error");
        List<String> marks = new ArrayList<>();
        if (repair.downgrade()) {
            marks.add("a downgrade");
        }
        if (repair.newMajor()) {
            marks.add("a new major version");
        }
        return mends + (marks.isEmpty() ? "" : " (" + String.join(", and ", marks) + ")");
    }

    /** The unified diff of all its files. Each line is inert, but for its tabs and the carriage return at its end. */
    public static List<String> diff(Repair repair, RepairReport report) {
        List<String> lines = new ArrayList<>();
        for (FileChange change : repair.changes()) {
            lines.add("--- a/" + report.pathOf(change.file()));
            lines.add("+++ b/" + report.pathOf(change.file()));
            lines.addAll(change.hunks());
        }
        return lines.stream()
                .map(line -> Stream.of(line.replaceFirst("\r\\z", "").split("\t", -1))
                        .map(Printable::of)
                        .collect(Collectors.joining("\t", "", line.endsWith("\r") ? "\r" : "")))
                .toList();
    }

    /** What the best repair leaves, a sentence for own code and one for each library. */
    public static List<String> left(RepairReport report) {
        Map<String, List<Finding>> bySubject = new LinkedHashMap<>();
        for (Finding error : report.errorsLeft()) {
            // Own code that lacks a whole package wants a dependency, and no change of its own.
            String library = error.explanation().inLibrary() || error.is(Rule.MISSING_DEPENDENCY)
                    ? String.valueOf(Parties.of(error).subject())
                    : "";
            bySubject.computeIfAbsent(library, unused -> new ArrayList<>()).add(error);
        }
        List<String> sentences = new ArrayList<>();
        bySubject.forEach((library, errors) -> {
            String count = Counts.of(errors.size(), "error");
            String first = " The first: " + errors.get(0).message() + ".";
            if (!library.isEmpty()) {
                sentences.add("No edit was found for " + count + " in " + library + "." + first);
            } else {
                List<String> places =
                        errors.stream().map(RepairWords::placeOf).distinct().toList();
                sentences.add("No version that was tried will do for " + count
                        + " in your code. The code must change, at " + Counts.firstOf(places, MAX_PLACES) + "."
                        + first);
            }
        });
        return sentences;
    }

    /** What the search did, and what the user may do next. */
    public static List<String> closing(RepairReport report, Terms terms) {
        RepairReport.Effort effort = report.effort();
        List<String> sentences = new ArrayList<>();
        if (!effort.unavailable().isEmpty()) {
            sentences.add("Passed over " + Counts.of(effort.unavailable().size(), "candidate")
                    + " that could not be had. The first: "
                    + effort.unavailable().get(0));
        }
        sentences.add("Tried " + Counts.of(effort.candidates(), "candidate")
                + (effort.cutShort()
                        ? ", and stopped at a bound; " + terms.nameOf(Option.SEARCH_BOUNDS) + " raise them."
                        : "."));
        List<String> files = report.repairs().stream()
                .limit(1)
                .flatMap(repair -> repair.changes().stream())
                .map(change -> report.pathOf(change.file()))
                .toList();
        if (report.applied()) {
            sentences.add("Wrote the first repair to " + String.join(", ", files) + ".");
        } else if (report.repairs().stream().anyMatch(RepairWords::isOfGradle)) {
            sentences.add("No file was changed. Paste the lines marked +, in place of any marked -.");
        } else if (!files.isEmpty()) {
            sentences.add("No file was changed; " + terms.nameOf(Option.APPLY) + " writes the first repair.");
        }
        return sentences;
    }

    private static String placeOf(Finding error) {
        Location subject = error.subject();
        String file = JavaNotation.fileAndLine(subject);
        return file == null ? JavaNotation.qualified(subject) : file;
    }
}
