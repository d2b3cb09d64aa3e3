package dev.ifaceaudit.reports;

import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.reports.html.HtmlReport;
import dev.ifaceaudit.reports.json.BaselineReport;
import dev.ifaceaudit.reports.json.GitlabReport;
import dev.ifaceaudit.reports.json.JsonReport;
import dev.ifaceaudit.reports.json.SarifReport;
import dev.ifaceaudit.reports.review.GithubAnnotations;
import dev.ifaceaudit.reports.review.MarkdownReport;
import dev.ifaceaudit.reports.text.TextReport;
import java.io.IOException;
import java.io.Writer;

/** The report formats. A format's classes load only when it is written. */
public enum Format {
    TEXT,
    JSON,
    SARIF,
    GITHUB,
    GITLAB,
    MARKDOWN,
    HTML,
    BASELINE;

    /** Writes the whole report, and leaves {@code out} open. */
    public void write(Report report, ReportOptions options, Writer out) throws IOException {
        switch (this) {
            case TEXT -> TextReport.write(report, options, out);
            case JSON -> JsonReport.write(report, options.terms(), out);
            case SARIF -> SarifReport.write(report, options.terms(), out);
            case GITHUB -> GithubAnnotations.write(report, options.terms(), out);
            case GITLAB -> GitlabReport.write(report, options.terms(), out);
            case MARKDOWN -> MarkdownReport.write(report, options, out);
            case BASELINE -> BaselineReport.write(report, options, out);
            case HTML -> HtmlReport.write(report, options, out);
        }
    }
}
