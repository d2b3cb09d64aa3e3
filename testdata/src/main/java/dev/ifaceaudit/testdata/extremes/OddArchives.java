package dev.ifaceaudit.testdata.extremes;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Archives that no build produces. */
public final class OddArchives {
    private static final int LOCAL_HEADER = 0x04034B50;
    private static final int LOCAL_HEADER_BYTES = 30;
    private static final int DIRECTORY_HEADER = 0x02014B50;
    private static final int DIRECTORY_HEADER_BYTES = 46;

    /** A field of an entry, by its place in the entry's own header. In the directory it lies two bytes further. */
    public enum Field {
        FLAGS(6),
        METHOD(8),
        CHECKSUM(14),
        /** The upper half of the inflated size, so in units of 64 KiB. */
        SIZE_HIGH(24);

        private final int offset;

        Field(int offset) {
            this.offset = offset;
        }
    }

    private OddArchives() {}

    /** A jar whose only entry inflates to that many mebibytes of zeros. */
    public static byte[] bomb(String path, int mebibytes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(path));
            byte[] zeros = new byte[1 << 20];
            for (int i = 0; i < mebibytes; i++) {
                zip.write(zeros);
            }
        }
        return bytes.toByteArray();
    }

    /** That many archives, each holding the same classes and, under a path, the next. */
    public static byte[] nested(Classes each, String path, int depth) {
        byte[] archive = each.toJarBytes();
        for (int i = 1; i < depth; i++) {
            archive = each.with(path, archive).toJarBytes();
        }
        return archive;
    }

    /** A copy in which two bytes are set in both headers of each entry whose path starts as given. */
    public static byte[] edited(byte[] jar, String pathStart, Field field, int value) {
        ByteBuffer copy = ByteBuffer.wrap(jar.clone()).order(ByteOrder.LITTLE_ENDIAN);
        String text = new String(jar, StandardCharsets.ISO_8859_1);
        for (int at = text.indexOf(pathStart); at >= 0; at = text.indexOf(pathStart, at + 1)) {
            if (at >= LOCAL_HEADER_BYTES && copy.getInt(at - LOCAL_HEADER_BYTES) == LOCAL_HEADER) {
                copy.putShort(at - LOCAL_HEADER_BYTES + field.offset, (short) value);
            } else if (at >= DIRECTORY_HEADER_BYTES && copy.getInt(at - DIRECTORY_HEADER_BYTES) == DIRECTORY_HEADER) {
                copy.putShort(at - DIRECTORY_HEADER_BYTES + field.offset + 2, (short) value);
            }
        }
        return copy.array();
    }
}
