package dev.ifaceaudit.pipeline.output;

import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.StoredReport;
import dev.ifaceaudit.reports.Format;
import dev.ifaceaudit.reports.Rendering;
import dev.ifaceaudit.reports.ReportOptions;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report files of one run. None may replace what the run reads, and they are replaced together or not at all. */
public final class ReportFiles {
    /** One report that was asked for. */
    public record Wanted(Format format, Path file) {}

    /** {@code alsoRead} are the files that a front end has read itself. */
    public record Request(List<Wanted> reports, ReportOptions options, List<Path> alsoRead) {
        public static final Request NONE = new Request(List.of(), ReportOptions.PLAIN, List.of());
    }

    private final Map<ReportFile, Format> files = new LinkedHashMap<>();
    private final ReportOptions options;
    private boolean replacesBaseline;

    /** Fails now, before a long scan. Only what can serve as the next one may replace the baseline. */
    public ReportFiles(Request request, List<Path> read, @Nullable Path baseline) {
        options = request.options();
        List<Path> inputs =
                Stream.concat(read.stream(), request.alsoRead().stream()).toList();
        for (Wanted wanted : request.reports()) {
            ReportFile file = ReportFile.at(wanted.file(), inputs);
            boolean isBaseline = baseline != null && file.replaces(baseline);
            if (isBaseline && wanted.format() != Format.JSON && wanted.format() != Format.BASELINE) {
                throw new UsageException(Phrase.of(
                        file + ": only a JSON report may replace the baseline; add ", Option.JSON_FORMAT, ""));
            }
            if (files.keySet().stream().anyMatch(file::replaces)) {
                throw new UsageException(file + ": two reports cannot share one file");
            }
            replacesBaseline |= isBaseline;
            files.put(file, wanted.format());
        }
    }

    /** For a report that lists no changes, and so cannot take the place of a baseline that does. */
    public void requireChangesKept(@Nullable StoredReport baseline) {
        if (replacesBaseline && baseline != null && !baseline.changes().isEmpty()) {
            throw new UsageException(
                    "the baseline holds accepted changes, which this report would lose; write it elsewhere");
        }
    }

    /** For a report that is no list of findings. */
    public void requireBaselineKept() {
        if (replacesBaseline) {
            throw new UsageException("this report cannot serve as the baseline; write it elsewhere");
        }
    }

    /** Files are replaced last, so that none has changed if any report fails, or the step before. */
    public void write(Rendering result, Runnable beforeReplacing) {
        try (Replacement replacement = new Replacement()) {
            files.forEach((file, format) -> {
                Content content = writer -> result.write(format, options, writer);
                if (file.isStream()) {
                    file.append(content);
                } else {
                    replacement.add(file, content);
                }
            });
            beforeReplacing.run();
            replacement.commit();
        }
    }
}
