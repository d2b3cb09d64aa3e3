package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Looks how deep the archives go that an archive carries. No class loader reads them, so nothing else in them matters,
 * and the search ends after a few mebibytes: a real jar that carries large ones should not pay for it.
 */
final class NestingProbe {
    private static final int SEARCHED_BYTES = 4 << 20;
    private static final int BYTES_PER_ENTRY = 1 << 10;

    private long left = SEARCHED_BYTES;

    private NestingProbe() {}

    /** Refuses an archive, itself at the given depth, whose resources pass the limit. */
    static void check(Iterable<Entry> resources, int depth) {
        NestingProbe probe = new NestingProbe();
        for (Entry entry : resources) {
            if (probe.left > 0 && entry instanceof ZippedEntry zipped && isArchive(entry.path())) {
                if (probe.isTooDeep(zipped, depth + 1)) {
                    throw new InputException(
                            zipped.archive(),
                            entry.path() + " nests archives deeper than the limit of " + Limits.ARCHIVE_DEPTH);
                }
            }
        }
    }

    private static boolean isArchive(String path) {
        return (path.endsWith("ar") && (path.endsWith(".ear") || Archives.hasArchiveName(path)))
                || path.endsWith(".zip");
    }

    private boolean isTooDeep(ZippedEntry entry, int depth) {
        try (InputStream in = entry.source().open()) {
            return isTooDeep(in, depth);
        } catch (IOException | IllegalArgumentException e) {
            // Test libraries carry damaged archives on purpose.
            return false;
        }
    }

    private boolean isTooDeep(InputStream content, int depth) throws IOException {
        if (depth > Limits.ARCHIVE_DEPTH) {
            return true;
        }
        try (ZipInputStream zip = new ZipInputStream(new Metered(content))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                left -= BYTES_PER_ENTRY;
                if (isArchive(entry.getName()) && isTooDeep(zip, depth + 1)) {
                    return true;
                }
                left -= zip.skip(Math.max(left, 0));
                if (left <= 0) {
                    break;
                }
            }
            return false;
        }
    }

    /** Ends when the search does, and leaves its source open. */
    private final class Metered extends InputStream {
        private final InputStream source;

        Metered(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            return left-- > 0 ? source.read() : -1;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = left > 0 ? source.read(buffer, offset, length) : -1;
            left -= Math.max(count, 0);
            return count;
        }
    }
}
