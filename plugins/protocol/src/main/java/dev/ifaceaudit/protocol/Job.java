package dev.ifaceaudit.protocol;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.List;

/** One run of the pipeline. */
public record Job(BuildTool tool, Setup setup, Task task) implements Serializable {
    /** Each task has reports of its own name, so that none replaces the gate's. */
    public File report(String extension) {
        String name = task instanceof Task.Diff ? "diff" : task instanceof Task.Fix ? "fix" : "report";
        return new File(setup.reports(), name + "." + extension);
    }

    /** Those of an earlier run would pass for this one's, if it ends without any. */
    void removeReports() throws IOException {
        if (!(task instanceof Task.PrepareAgent) && setup.reports().isDirectory()) {
            for (String extension : List.of("json", "sarif", "html", "md")) {
                Files.deleteIfExists(report(extension).toPath());
            }
        }
    }
}
