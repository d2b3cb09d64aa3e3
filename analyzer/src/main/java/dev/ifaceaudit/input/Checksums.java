package dev.ifaceaudit.input;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * Checksums of whole files, by CRC-32C. The processor computes that, whereas under the launcher's options SHA-256 would
 * take longer than all that the cache loads. It is independent of the CRC-32 that an archive has for each entry.
 */
public final class Checksums {
    private Checksums() {}

    public static int of(Path file) throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            return add(in, in.size(), new CRC32C());
        }
    }

    /** Adds the next bytes of a file, and returns the sum. */
    public static int add(FileChannel in, long length, Checksum checksum) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        for (long left = length; left > 0; left -= buffer.limit()) {
            if (in.read(buffer.clear().limit((int) Math.min(left, buffer.capacity()))) < 0) {
                throw new EOFException();
            }
            checksum.update(buffer.flip());
        }
        return (int) checksum.getValue();
    }
}
