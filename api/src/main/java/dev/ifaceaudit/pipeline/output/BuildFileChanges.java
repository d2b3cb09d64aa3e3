package dev.ifaceaudit.pipeline.output;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.OutputException;
import dev.ifaceaudit.repair.FileChange;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;

/** Writes a repair into the user's build files: all of them, or none. */
public final class BuildFileChanges {
    private BuildFileChanges() {}

    public static void apply(List<FileChange> changes) {
        try (Replacement replacement = new Replacement()) {
            for (FileChange change : changes) {
                requireUnchanged(change);
                replacement.add(ReportFile.toEdit(change.file()), change.after());
            }
            replacement.commit();
        }
    }

    /** A search takes minutes, in which the user may have saved the file. */
    private static void requireUnchanged(FileChange change) {
        try {
            if (!ByteBuffer.wrap(Files.readAllBytes(change.file())).equals(change.before())) {
                throw new OutputException(change.file(), "it has changed since it was read");
            }
        } catch (IOException e) {
            throw new OutputException(change.file(), FileProblems.describe(e));
        }
    }
}
