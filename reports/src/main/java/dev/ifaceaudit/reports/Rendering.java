package dev.ifaceaudit.reports;

import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.query.Comparison;
import dev.ifaceaudit.query.Overview;
import dev.ifaceaudit.repair.RepairReport;
import dev.ifaceaudit.reports.html.ComparisonHtml;
import dev.ifaceaudit.reports.html.OverviewHtml;
import dev.ifaceaudit.reports.json.ComparisonJson;
import dev.ifaceaudit.reports.json.OverviewJson;
import dev.ifaceaudit.reports.json.RepairJson;
import dev.ifaceaudit.reports.review.RepairMarkdown;
import dev.ifaceaudit.reports.text.ComparisonText;
import dev.ifaceaudit.reports.text.OverviewText;
import dev.ifaceaudit.reports.text.RepairText;
import java.io.IOException;
import java.io.Writer;

/** One result, which can be written in any of the formats that its command offers. */
@FunctionalInterface
public interface Rendering {
    void write(Format format, ReportOptions options, Writer out) throws IOException;

    static Rendering of(Report report) {
        return (format, options, out) -> format.write(report, options, out);
    }

    static Rendering of(RepairReport report) {
        return (format, options, out) -> {
            switch (format) {
                case JSON -> RepairJson.write(report, options.terms(), out);
                case MARKDOWN -> RepairMarkdown.write(report, options.terms(), out);
                default -> RepairText.write(report, options, out);
            }
        };
    }

    static Rendering of(Overview overview) {
        return (format, options, out) -> {
            switch (format) {
                case JSON -> OverviewJson.write(overview, out);
                case HTML -> OverviewHtml.write(overview, out);
                default -> OverviewText.write(overview, options.color(), options.verbose(), out);
            }
        };
    }

    static Rendering of(Comparison comparison) {
        return (format, options, out) -> {
            switch (format) {
                case JSON -> ComparisonJson.write(comparison, out);
                case HTML -> ComparisonHtml.write(comparison, out);
                default -> ComparisonText.write(comparison, options.color(), options.verbose(), out);
            }
        };
    }
}
