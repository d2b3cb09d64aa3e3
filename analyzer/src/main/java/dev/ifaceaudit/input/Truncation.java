package dev.ifaceaudit.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A zip reader looks for the directory from the end of the file. In a war or Boot jar that was cut short it finds that
 * of a stored library, and would pass the library off as the application.
 */
final class Truncation {
    private static final int END_RECORD_BYTES = 22;
    private static final int END_RECORD = 0x504B0506;
    private static final int ENTRY_HEADER = 0x504B0304;
    private static final int LONGEST_SCRIPT = 1 << 16;

    private Truncation() {}

    /** A jar that the file holds although the directory that was read does not list it; null if all is well. */
    static @Nullable String jarTakenForTheWhole(Path file, Archive archive) throws IOException {
        if (endsWithItsDirectory(file)) {
            return null;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
                ZipInputStream zip = new ZipInputStream(in)) {
            skipLaunchScript(in);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (Archives.hasArchiveName(entry.getName()) && archive.find(entry.getName()) == null) {
                    return entry.getName();
                }
            }
            return null;
        } catch (ZipException | IllegalArgumentException e) {
            // Some sound archives cannot be read from the front, so that proves nothing.
            return null;
        }
    }

    /** False also for the few sound archives that end in a comment or in padding. */
    private static boolean endsWithItsDirectory(Path file) throws IOException {
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "r")) {
            byte[] signature = new byte[Integer.BYTES];
            content.seek(Math.max(0, content.length() - END_RECORD_BYTES));
            content.readFully(signature);
            return ByteBuffer.wrap(signature).getInt() == END_RECORD;
        }
    }

    static void skipLaunchScript(InputStream in) throws IOException {
        in.mark(LONGEST_SCRIPT);
        ByteBuffer head = ByteBuffer.wrap(in.readNBytes(LONGEST_SCRIPT));
        in.reset();
        for (int at = 0; at + Integer.BYTES <= head.limit(); at++) {
            if (head.getInt(at) == ENTRY_HEADER) {
                in.skipNBytes(at);
                return;
            }
        }
    }
}
