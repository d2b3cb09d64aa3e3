package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What {@code quarkus-application.dat} tells the launcher. Its format changes between releases of Quarkus, but each has
 * the same header, and writes the path of each jar as a string behind its length.
 *
 * @param jars paths from the application's folder, in the order in which they are searched
 */
record QuarkusIndex(String mainClass, List<String> jars) {
    private static final int MAGIC = 0xF0315432;
    private static final String ENDING = ".jar";

    static QuarkusIndex parse(byte[] bytes, Path file) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            List<String> jars = jarsIn(bytes);
            if (in.readInt() == MAGIC && !jars.isEmpty()) {
                in.skipNBytes(Integer.BYTES);
                return new QuarkusIndex(in.readUTF(), jars);
            }
        } catch (IOException e) {
            throw new InputException(file, "the index of this Quarkus application is truncated or damaged", e);
        }
        throw new InputException(file, "not an index of a Quarkus application's jars, or in an unknown format");
    }

    private static List<String> jarsIn(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        Set<String> jars = new LinkedHashSet<>();
        for (int at = text.indexOf(ENDING); at >= 0; at = text.indexOf(ENDING, at + 1)) {
            String path = stringBefore(bytes, at + ENDING.length());
            if (path.indexOf('/') > 0) {
                jars.add(path);
            }
        }
        return List.copyOf(jars);
    }

    /** The string that ends there; empty if none does. A path has no control character, and a length starts with one. */
    private static String stringBefore(byte[] bytes, int end) {
        for (int start = end - ENDING.length(); start >= 2 && Byte.toUnsignedInt(bytes[start]) >= ' '; start--) {
            if ((Byte.toUnsignedInt(bytes[start - 2]) << 8 | Byte.toUnsignedInt(bytes[start - 1])) == end - start) {
                return new String(bytes, start, end - start, StandardCharsets.UTF_8);
            }
        }
        return "";
    }
}
