package dev.ifaceaudit.sources;

import dev.ifaceaudit.text.TextFile;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks at files that no verdict depends on, so one that cannot be read counts as absent. */
final class Disk {
    private static final long MAX_TEXT_BYTES = 4 << 20;

    private Disk() {}

    static String name(Path path) {
        return Objects.toString(path.getFileName(), "");
    }

    static String lastName(String slashedPath) {
        return slashedPath.substring(slashedPath.lastIndexOf('/') + 1);
    }

    /** The absolute path, without symbolic links if it exists. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** The regular file of that name within a folder. */
    static @Nullable Path file(Path folder, String name) {
        Path file = within(folder, name);
        return file != null && Files.isRegularFile(file) ? file : null;
    }

    static boolean hasFolder(Path folder, String name) {
        Path inner = within(folder, name);
        return inner != null && Files.isDirectory(inner);
    }

    /** The name may come from a jar, so it may not lead out. */
    private static @Nullable Path within(Path folder, String name) {
        try {
            Path path = folder.resolve(name).normalize();
            return path.startsWith(folder) ? path : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** At most {@code limit} entries, sorted. */
    static List<Path> list(Path folder, int limit) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Iterator<Path> all = stream.iterator(); entries.size() < limit && all.hasNext(); ) {
                entries.add(all.next());
            }
        } catch (IOException | DirectoryIteratorException e) {
            return List.of();
        }
        Collections.sort(entries);
        return entries;
    }

    /** With {@code \n} after each line. Bytes that are not UTF-8 spoil no more than their own word. */
    static @Nullable String text(Path file) {
        try {
            if (Files.size(file) > MAX_TEXT_BYTES) {
                return null;
            }
            return TextFile.decode(Files.readAllBytes(file))
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        } catch (IOException e) {
            return null;
        }
    }
}
