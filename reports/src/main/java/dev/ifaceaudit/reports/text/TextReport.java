package dev.ifaceaudit.reports.text;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.Causes;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.reports.wording.CauseWords;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.reports.wording.Symptom;
import dev.ifaceaudit.wording.Option;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The report for a person: breaks, then causes, then the other findings, worst first, and totals. */
public final class TextReport {
    /** How many lines the symptoms of one severity may take before the rest are only counted. */
    private static final int ERROR_LINES = 400;

    private static final int WARNING_LINES = 80;
    private static final int MAX_COUNTED_RULES = 20;

    private TextReport() {}

    public static void write(Report report, ReportOptions options, Writer out) throws IOException {
        boolean verbose = options.verbose();
        Page page = new Page(options.color(), options.terms());
        ApiDiff api = report instanceof DiffReport diff ? diff.api() : null;
        if (api != null) {
            BreakSections.write(api, verbose, page);
        }
        List<Causes.Entry> causes = CauseWords.worthTelling(report);
        int told = 0;
        for (int start = page.lineCount();
                told < causes.size() && (verbose || page.lineCount() - start < ERROR_LINES / 2);
                told++) {
            CauseSection.write(causes.get(told), verbose, page);
        }
        List<Finding> open = CauseWords.beyond(
                causes.subList(0, told),
                report.scan().findings().stream().filter(Finding::gates).toList());
        if (verbose) {
            for (Symptom symptom : Symptom.group(open)) {
                SymptomSection.writeInFull(symptom, page);
            }
        } else {
            writeDigest(open, report.scan(), page);
        }
        if (api != null && api.composition().isOfSeveral() && !verbose) {
            KnownFindings.writeCounts(report.scan(), page);
        } else {
            KnownFindings.write(report.scan(), verbose, page);
        }
        if (api != null) {
            DiffNotes.writeUnchecked(api.compared().unchecked(), verbose, page);
            DiffNotes.writeOtherChanges(api, verbose, page);
            ArtifactSections.writeMoves(api.composition().moves(), verbose, page);
            if (api.composition().isOfSeveral() && (verbose || api.consumers().isEmpty())) {
                ArtifactSections.writeTable(api, verbose, page);
            }
        }
        Closing.write(report, verbose, page);
        page.writeTo(out);
    }

    private static void writeDigest(List<Finding> findings, ScanReport report, Page page) {
        List<Finding> errors = new ArrayList<>();
        List<Finding> unseen = new ArrayList<>();
        List<Finding> warnings = new ArrayList<>();
        for (Finding finding : findings) {
            if (UnseenPackages.covers(finding, report.ownCode())) {
                unseen.add(finding);
            } else if (finding.severity() == Severity.ERROR) {
                errors.add(finding);
            } else if (finding.severity() == Severity.WARNING) {
                warnings.add(finding);
            }
        }
        writeWithin(ERROR_LINES, Symptom.group(errors), page);
        if (!unseen.isEmpty()) {
            UnseenPackages.write(unseen, report.coverage(), page);
        }
        writeWithin(WARNING_LINES, Symptom.group(warnings), page);
    }

    private static void writeWithin(int lines, List<Symptom> symptoms, Page page) {
        int start = page.lineCount();
        for (int index = 0; index < symptoms.size(); index++) {
            Page section = page.draft();
            SymptomSection.writeBrief(symptoms.get(index), section);
            if (index > 0 && page.lineCount() + section.lineCount() - start > lines) {
                writeCounts(symptoms.subList(index, symptoms.size()), page);
                return;
            }
            page.append(section);
        }
    }

    private static void writeCounts(List<Symptom> symptoms, Page page) {
        Map<String, Integer> byRule = new LinkedHashMap<>();
        int total = 0;
        for (Symptom symptom : symptoms) {
            byRule.merge(symptom.rule(), symptom.findings().size(), Integer::sum);
            total += symptom.findings().size();
        }
        List<String> counts = new ArrayList<>();
        byRule.forEach((rule, count) -> counts.add(rule + " (" + Counts.number(count) + ")"));
        page.line(Counts.of(total, "more " + symptoms.get(0).severity().id()) + ", which " + page.nameOf(Option.VERBOSE)
                + " lists:");
        page.wrapped("  ", Counts.firstOf(counts, MAX_COUNTED_RULES));
        page.blank();
    }
}
