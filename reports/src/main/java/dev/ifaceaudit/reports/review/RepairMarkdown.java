package dev.ifaceaudit.reports.review;

import dev.ifaceaudit.repair.Edit;
import dev.ifaceaudit.repair.Repair;
import dev.ifaceaudit.repair.RepairReport;
import dev.ifaceaudit.reports.wording.Omitted;
import dev.ifaceaudit.reports.wording.RepairWords;
import dev.ifaceaudit.reports.wording.Tool;
import dev.ifaceaudit.wording.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Repairs as Markdown, for a job's summary or the text of a pull request. */
public final class RepairMarkdown {
    private RepairMarkdown() {}

    public static void write(RepairReport report, Terms terms, Writer out) throws IOException {
        out.write("## " + Tool.NAME + " fix\n\n**" + Markdown.text(RepairWords.opening(report)) + "**\n");
        if (!report.errors().isEmpty()) {
            for (int index = 0; index < report.repairs().size(); index++) {
                writeRepair(index, report, out);
            }
            writeParagraphs(RepairWords.left(report), out);
            writeParagraphs(RepairWords.closing(report, terms), out);
        }
        writeParagraphs(Omitted.sentences(report.before()), out);
    }

    private static void writeRepair(int index, RepairReport report, Writer out) throws IOException {
        Repair repair = report.repairs().get(index);
        out.write("\n### Repair " + (index + 1) + " " + RepairWords.headline(repair, report) + "\n\n");
        for (Edit edit : repair.edits()) {
            out.write("- " + Markdown.text(edit.sentence()) + "\n");
        }
        out.write("\n**Why:** " + Markdown.text(String.join(" ", repair.reasons())) + "\n");
        writeParagraphs(repair.doubts().stream().map(doubt -> "Mind: " + doubt).toList(), out);
        if (index == 0) {
            out.write("\n**Proven:** " + RepairWords.proven(repair) + "\n");
        }
        String diff = String.join("\n", RepairWords.diff(repair, report));
        if (!diff.isEmpty()) {
            // A comment in the POM may hold a fence of its own.
            String fence = "```";
            while (diff.contains(fence)) {
                fence += "`";
            }
            out.write("\n" + fence + "diff\n" + diff + "\n" + fence + "\n");
        }
    }

    private static void writeParagraphs(List<String> sentences, Writer out) throws IOException {
        for (String sentence : sentences) {
            out.write("\n" + Markdown.text(sentence) + "\n");
        }
    }
}
