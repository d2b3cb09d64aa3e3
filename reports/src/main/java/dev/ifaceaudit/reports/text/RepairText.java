package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.repair.Edit;
import dev.ifaceaudit.repair.Repair;
import dev.ifaceaudit.repair.RepairReport;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.reports.wording.Omitted;
import dev.ifaceaudit.reports.wording.RepairWords;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Repairs for a person: the best as a diff, then the others in words, and what is left. */
public final class RepairText {
    private RepairText() {}

    public static void write(RepairReport report, ReportOptions options, Writer out) throws IOException {
        Page page = new Page(options.color(), options.terms());
        page.verdict(report.errors().isEmpty() ? null : Severity.ERROR, RepairWords.opening(report));
        if (!report.errors().isEmpty()) {
            page.blank();
            List<Repair> repairs = report.repairs();
            for (int index = 0; index < repairs.size(); index++) {
                writeRepair(repairs.get(index), index, report, options.verbose(), page);
            }
            if (options.verbose()) {
                report.effort().rejected().forEach(sentence -> page.wrapped("rejected: ", sentence));
            }
            RepairWords.left(report).forEach(sentence -> page.wrapped("left: ", sentence));
            RepairWords.closing(report, options.terms()).forEach(sentence -> page.wrapped("", sentence));
        }
        Omitted.sentences(report.before()).forEach(page::line);
        page.writeTo(out);
    }

    private static void writeRepair(Repair repair, int index, RepairReport report, boolean verbose, Page page) {
        page.title("repair " + (index + 1) + " " + RepairWords.headline(repair, report));
        for (Edit edit : repair.edits()) {
            Line line = edit.line();
            page.wrapped(
                    "  ",
                    (line == null ? "" : report.pathOf(line.file()) + ":" + line.number() + ": ") + edit.sentence());
        }
        repair.reasons().forEach(reason -> page.wrapped("  why: ", reason));
        repair.doubts().forEach(doubt -> page.wrapped("  mind: ", doubt));
        if (index == 0) {
            page.wrapped("  proven: ", RepairWords.proven(repair));
        }
        page.blank();
        if ((index == 0 || verbose) && !repair.changes().isEmpty()) {
            RepairWords.diff(repair, report).forEach(page::diff);
            page.blank();
        }
    }
}
