package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.Limits;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipInputStream;

/** How much one archive and those within it may still inflate to. Safe for several threads. */
final class Allowance {
    private final AtomicLong left = new AtomicLong(Limits.ARCHIVE_BYTES);

    /** An entry past the limit for one is never inflated whole, so a large data file does not count. */
    void takeEntriesOf(Archive archive) {
        for (Entry entry : archive.entries()) {
            if (entry.size() <= Limits.ENTRY_BYTES) {
                take(entry.size(), archive.description(), entry.path());
            }
        }
    }

    /** Takes an archive within another, before it is inflated. */
    void takeNested(ZippedEntry entry) {
        long size = entry.size();
        if (size > Limits.NESTED_ARCHIVE_BYTES) {
            throw InputException.tooLarge(
                    entry.archive(), entry.path(), Limits.NESTED_ARCHIVE_BYTES, "a nested archive");
        }
        if (size > Limits.ENTRY_BYTES) {
            if (size / Limits.NESTED_ARCHIVE_RATIO > entry.source().getCompressedSize()) {
                throw new InputException(
                        entry.archive(),
                        entry.path() + " inflates past the limit of " + Limits.NESTED_ARCHIVE_RATIO
                                + " times its size for a nested archive");
            }
            take(size, entry.archive(), entry.path());
        }
    }

    /** Inflates the rest of a stream's current entry, which states no size that could be taken beforehand. */
    void skipEntry(ZipInputStream zip, String archive, String path) throws IOException {
        for (long more = zip.skip(Limits.ENTRY_BYTES); more > 0; more = zip.skip(Limits.ENTRY_BYTES)) {
            take(more, archive, path);
        }
    }

    private void take(long bytes, String archive, String path) {
        if (left.addAndGet(-Math.max(bytes, 0)) < 0) {
            throw new InputException(
                    archive,
                    "with " + path + ", the entries inflate past " + Limits.describe(Limits.ARCHIVE_BYTES)
                            + " for an archive and those within it");
        }
    }
}
