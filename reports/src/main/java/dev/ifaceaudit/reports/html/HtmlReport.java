package dev.ifaceaudit.reports.html;

import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.reports.wording.CauseWords;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The page of a scan or a diff: the verdict, which jars disagree, the findings and changes, and their rules. */
public final class HtmlReport {
    private static final List<String> ASSETS = List.of("picture.css", "findings.css", "filter.js", "findings.js");

    private HtmlReport() {}

    /** If it is to be verbose, every finding is listed however many there are. */
    public static void write(Report report, ReportOptions options, Writer out) throws IOException {
        Sections outline = new Sections(report, options.verbose());
        PageHead verdict = new PageHead(report);
        new Frame(report instanceof DiffReport ? "diff" : "scan", verdict.subject(), ASSETS).write(out, html -> {
            verdict.write(html);
            Caveats.write(report, outline.leftOut(), options.terms(), html);
            if (outline.sections().isEmpty()) {
                verdict.writeEmptyState(html);
                return;
            }
            CauseList.write(CauseWords.worthTelling(report), options.terms(), html);
            JarPicture.write(outline.groups(), html);
            html.open("div", "id", "listing");
            FilterBar.write(outline.listed(), html);
            GroupList.write(outline, options.terms(), html);
            html.end();
            RuleHelp.write(outline.groups(), html);
        });
    }
}
