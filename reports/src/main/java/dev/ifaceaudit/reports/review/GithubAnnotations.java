package dev.ifaceaudit.reports.review;

import dev.ifaceaudit.findings.Causes;
import dev.ifaceaudit.findings.Place;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.CauseWords;
import dev.ifaceaudit.reports.wording.Omitted;
import dev.ifaceaudit.reports.wording.Printable;
import dev.ifaceaudit.reports.wording.Tool;
import dev.ifaceaudit.reports.wording.Totals;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;

/** Workflow commands that GitHub Actions turns into annotations: a line for each finding, skipped entry and cause in a build file. */
public final class GithubAnnotations {
    /** How many annotations of one level a step may make. The others show in its log alone. */
    private static final int SHOWN = 10;

    private GithubAnnotations() {}

    public static void write(Report report, Terms terms, Writer out) throws IOException {
        List<Remark> remarks = Remark.allOf(report, terms);
        if (passesLimit(remarks)) {
            // First, or ten other notices would hide it.
            out.write("::notice title=" + Tool.NAME + "::"
                    + data("GitHub annotates the first " + SHOWN + " of each level, and the log lists all: "
                            + Printable.of(Totals.of(report)) + ".")
                    + "\n");
        }
        for (String skipped : Omitted.sentences(report)) {
            out.write("::warning title=" + Tool.NAME + "::" + data(skipped) + "\n");
        }
        for (Causes.Entry entry : CauseWords.worthTelling(report)) {
            Place place = entry.cause().place();
            // Ahead of its errors, which would use up the ten. A single error says it all itself.
            if (place != null
                    && !entry.cause().reasons().isEmpty()
                    && entry.errors().size() > 1) {
                String text = CauseWords.headline(entry) + ". "
                        + String.join(" ", entry.cause().reasons()) + " "
                        + String.join(" ", CauseWords.advice(entry, terms));
                out.write("::error file=" + property(place.path()) + ",line=" + place.line() + ",title=cause::"
                        + data(Printable.of(text)) + "\n");
            }
        }
        for (Remark remark : remarks) {
            Severity severity = remark.finding().severity();
            out.write("::" + (severity == Severity.NOTE ? "notice" : severity.id())
                    + " file=" + property(remark.place().path())
                    + ",line=" + remark.line()
                    + ",title=" + property(remark.finding().rule())
                    + "::" + data(remark.text()) + "\n");
        }
    }

    private static boolean passesLimit(List<Remark> remarks) {
        return remarks.stream()
                .collect(Collectors.groupingBy(remark -> remark.finding().severity(), Collectors.counting()))
                .values()
                .stream()
                .anyMatch(count -> count > SHOWN);
    }

    /** The text is printable, so it has no line break left to escape. */
    private static String data(String text) {
        return text.replace("%", "%25");
    }

    private static String property(String text) {
        return data(Printable.of(text)).replace(":", "%3A").replace(",", "%2C");
    }
}
