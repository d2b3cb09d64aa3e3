package dev.ifaceaudit.api;

import dev.ifaceaudit.findings.ApiDiff;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Report;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.reports.wording.Printable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** What a scan or a diff found. Immutable, and it holds no file open. */
public final class Result {
    private final Report report;

    Result(Report report) {
        this.report = report;
    }

    /**
     * Gives the verdict, as the command's {@code --fail-on} does. What a baseline accepts, what the earlier release had
     * too, and breaks that spare the consumers do not count.
     *
     * @param level the least severity that fails; the command's default is {@link Severity#ERROR}
     * @return whether a finding or change is at or above it
     */
    public boolean failsAt(Severity level) {
        return report.failsAt(dev.ifaceaudit.findings.Severity.valueOf(level.name()));
    }

    /** {@return every finding, notes too: worst first and fixed ones last} */
    public List<Finding> findings() {
        return report.scan().findings().stream().map(Finding::new).toList();
    }

    /** {@return what the run was given and did not read, such as an absent class path entry; a line each} */
    public List<String> skipped() {
        return report.scan().coverage().skipped().stream()
                .map(entry -> Printable.of(entry.toString()))
                .toList();
    }

    /** {@return every change to the API, worst first; none for a scan} */
    public List<Change> changes() {
        return api().map(ApiDiff::changes).orElse(List.of()).stream()
                .map(Change::new)
                .toList();
    }

    /** {@return the version that the changes call for, accepted ones too; empty for a scan, and with {@code empty-api}} */
    public Optional<Semver> semver() {
        return Optional.ofNullable(report instanceof DiffReport diff ? diff.semver() : null)
                .map(semver -> Semver.valueOf(semver.name()));
    }

    /**
     * Writes the report as the command does, without colour.
     *
     * @param format which report
     * @param out is flushed and left open; a file should be UTF-8
     * @throws IOException if {@code out} throws it
     */
    public void write(Format format, Writer out) throws IOException {
        dev.ifaceaudit.reports.Format.valueOf(format.name()).write(report, ReportOptions.PLAIN, out);
        out.flush();
    }

    private Optional<ApiDiff> api() {
        return report instanceof DiffReport diff ? Optional.ofNullable(diff.api()) : Optional.empty();
    }
}
