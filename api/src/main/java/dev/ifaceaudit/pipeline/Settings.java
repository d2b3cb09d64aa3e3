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
        ReportFiles.Request reports) {
    public Settings {
        sourceRoots = List.copyOf(sourceRoots);
    }
}
