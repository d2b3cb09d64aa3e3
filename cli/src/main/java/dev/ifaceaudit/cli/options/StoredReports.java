package dev.ifaceaudit.cli.options;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a stored report from a release, as a side of a diff. */
public final class StoredReports {

    private static final int HEAD_BYTES = 1024;

    /** What may stand before the first brace, as single bytes: a byte order mark, half of UTF-16, white space. */
    private static final String JSON_HEAD = "(?s)[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*+\\{.*";

    /** A zip, a jmod, or the launch script of a Boot jar. */
    private static final String ARCHIVE_HEAD = "(?s)(PK[\\x03\\x05]|JM\\x01|#!).*";

    private StoredReports() {}

    /** A pipe cannot be looked into and then read, but neither can it be an archive. */
    public static boolean isReport(Path file) {
        boolean isPipe = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
        return isPipe || head(file).matches(JSON_HEAD);
    }

    public static boolean isRelease(Path file) {
        return Files.isDirectory(file) || head(file).matches(ARCHIVE_HEAD);
    }

    /** Empty if there is nothing to read; whoever opens the file next says why. */
    private static String head(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
