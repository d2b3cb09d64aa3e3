package dev.ifaceaudit.pipeline.output;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.OutputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/** Replaces the regular files of one run together: none changes until all have been written. */
public final class Replacement implements AutoCloseable {
    private final Map<ReportFile, Draft> drafts = new LinkedHashMap<>();

    @FunctionalInterface
    private interface Step {
        void take(Draft draft) throws IOException;
    }

    public void add(ReportFile file, Content content) {
        try {
            open(file).write(content);
        } catch (IOException e) {
            throw new OutputException(file, FileProblems.describe(e));
        }
    }

    /** For a file whose encoding is its own. */
    void add(ReportFile file, ByteBuffer bytes) {
        try {
            open(file).write(bytes);
        } catch (IOException e) {
            throw new OutputException(file, FileProblems.describe(e));
        }
    }

    public void commit() {
        if (drafts.isEmpty()) {
            return;
        }
        Signals signals = Signals.hold(drafts.keySet().iterator().next());
        try {
            forEach(Draft::stage);
            forEach(Draft::publish);
        } finally {
            try {
                close();
            } finally {
                signals.release();
            }
        }
    }

    @Override
    public void close() {
        drafts.values().forEach(Draft::discard);
        drafts.clear();
    }

    private Draft open(ReportFile file) throws IOException {
        Signals signals = Signals.hold(file);
        try {
            Draft draft = new Draft(file.target());
            drafts.put(file, draft);
            return draft;
        } finally {
            signals.release();
        }
    }

    private void forEach(Step step) {
        drafts.forEach((file, draft) -> {
            try {
                step.take(draft);
            } catch (IOException e) {
                throw new OutputException(file, FileProblems.describe(e));
            }
        });
    }
}
