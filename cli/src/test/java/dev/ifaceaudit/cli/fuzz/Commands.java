package dev.ifaceaudit.cli.fuzz;

import dev.ifaceaudit.baseline.Baseline;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.query.Compare;
import dev.ifaceaudit.query.Comparison;
import dev.ifaceaudit.query.Overview;
import dev.ifaceaudit.release.DiffRequest;
import dev.ifaceaudit.release.ReleaseDiff;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.reports.html.ComparisonHtml;
import dev.ifaceaudit.reports.html.OverviewHtml;
import dev.ifaceaudit.reports.json.ComparisonJson;
import dev.ifaceaudit.reports.json.OverviewJson;
import dev.ifaceaudit.reports.text.ComparisonText;
import dev.ifaceaudit.reports.text.OverviewText;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** What the commands do, without the command line, which would turn a crash into an exit code. */
final class Commands {
    private Commands() {}

    static void scan(ScanRequest request) throws IOException {
        write(Scan.run(request, notice -> {}));
    }

    /** The inputs of {@code common}, if any, are the consumers. */
    static DiffReport diff(Path before, Path after, ScanRequest common) {
        return ReleaseDiff.run(new DiffRequest(release(before), release(after), common, Baseline.NONE), notice -> {});
    }

    static void compare(ScanRequest request, String a, String b) throws IOException {
        try (Workspace workspace = Workspace.open(request, notice -> {})) {
            write(Compare.of(workspace, a, b, Policy.LENIENT));
        }
    }

    static void write(Report report) throws IOException {
        for (Format format : Format.values()) {
            format.write(report, new ReportOptions(true, true), Writer.nullWriter());
        }
        Format.TEXT.write(report, new ReportOptions(false, false), Writer.nullWriter());
        Format.MARKDOWN.write(report, new ReportOptions(false, false), Writer.nullWriter());
    }

    static void write(Overview overview) throws IOException {
        OverviewJson.write(overview, Writer.nullWriter());
        OverviewHtml.write(overview, Writer.nullWriter());
        OverviewText.write(overview, true, true, Writer.nullWriter());
        OverviewText.write(overview, false, false, Writer.nullWriter());
    }

    static void write(Comparison comparison) throws IOException {
        ComparisonJson.write(comparison, Writer.nullWriter());
        ComparisonHtml.write(comparison, Writer.nullWriter());
        ComparisonText.write(comparison, true, true, Writer.nullWriter());
    }

    private static DiffRequest.Release release(Path jar) {
        return new DiffRequest.Release(jar.getFileName().toString(), List.of(jar), List.of(), List.of(), List.of());
    }
}
