package dev.ifaceaudit.pipeline;

import dev.ifaceaudit.pipeline.output.ReportFiles;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files around a run.
 *
 * @param baseline an earlier JSON report, whose findings do not gate
 * @param repository the folder from which sources and build files are looked for; null to look for none
 * @param sourceRoots folders that are searched first
 */
public record Settings(
        @Nullable Path configuration,
        @Nullable Path baseline,
        @Nullable Path repository,
        List<Path> sourceRoots,
        ReportFiles.Request reports,
        Sharing sharing) {
    /** Which of the files may also serve modules that the run does not see. */
    public record Sharing(boolean configuration, boolean baseline) {
        public static final Sharing NONE = new Sharing(false, false);
    }

    /** For a run that sees all that its files speak of. */
    public Settings(
            @Nullable Path configuration,
            @Nullable Path baseline,
            @Nullable Path repository,
            List<Path> sourceRoots,
            ReportFiles.Request reports) {
        this(configuration, baseline, repository, sourceRoots, reports, Sharing.NONE);
    }

    public Settings {
        sourceRoots = List.copyOf(sourceRoots);
    }
}
