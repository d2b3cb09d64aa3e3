package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.Limits;
import io.github.classgraph.vfs.VfsEntry;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.zip.CRC32;

/**
 * A file in an archive. Its stated size is only a claim, so nothing is inflated far beyond it, and limits may rely on it.
 *
 * @param archive the description of the archive
 * @param archiveChecksum that of the whole file, by {@link Checksums}
 */
record ZippedEntry(String archive, OptionalInt archiveChecksum, VfsEntry source, int checksum) implements Entry {
    private static final int BUFFER_BYTES = 1 << 16;

    @Override
    public String path() {
        return source.getPathFromRoot();
    }

    @Override
    public long size() {
        return source.getLength();
    }

    /** The directory's checksum alone would stay the same where the archive is damaged. */
    @Override
    public OptionalLong contentChecksum() {
        return archiveChecksum.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of((long) archiveChecksum.getAsInt() << Integer.SIZE | Integer.toUnsignedLong(checksum));
    }

    @Override
    public byte[] read() {
        if (size() > Limits.ENTRY_BYTES) {
            throw InputException.tooLarge(archive, path(), Limits.ENTRY_BYTES, "one entry");
        }
        try (InputStream in = source.open()) {
            byte[] bytes = new byte[(int) Math.max(size(), 0)];
            int length = in.readNBytes(bytes, 0, bytes.length);
            CRC32 actual = new CRC32();
            actual.update(bytes, 0, length);
            checkEnd(in, length, actual);
            return bytes;
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(e);
        }
    }

    /** Copies the content, whatever its size. An {@link IOException} is a failure to write. */
    void copyTo(OutputStream out) throws IOException {
        CRC32 actual = new CRC32();
        byte[] buffer = new byte[BUFFER_BYTES];
        try (InputStream in = open()) {
            long length = 0;
            for (int more = next(in, buffer, length); more > 0; more = next(in, buffer, length)) {
                actual.update(buffer, 0, more);
                out.write(buffer, 0, more);
                length += more;
            }
            checkEnd(in, length, actual);
        }
    }

    InputStream open() {
        try {
            return source.open();
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(e);
        }
    }

    private int next(InputStream in, byte[] buffer, long lengthSoFar) {
        try {
            return in.readNBytes(buffer, 0, (int) Math.min(buffer.length, size() - lengthSoFar));
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(e);
        }
    }

    private void checkEnd(InputStream rest, long length, CRC32 actual) {
        try {
            if (length < size()) {
                throw new IOException("it is shorter than the archive says");
            }
            if (rest.read() >= 0) {
                throw new IOException("it is longer than the archive says"
                        + (rest.skip(Limits.ENTRY_BYTES) + length >= Limits.ENTRY_BYTES
                                ? ", and inflates past " + Limits.describe(Limits.ENTRY_BYTES) + " for one entry"
                                : ""));
            }
            if ((int) actual.getValue() != checksum) {
                throw new IOException("its checksum is wrong, so the archive is damaged");
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private InputException unreadable(Exception cause) {
        return new InputException(archive, "cannot read " + path() + ": " + cause.getMessage(), cause);
    }
}
