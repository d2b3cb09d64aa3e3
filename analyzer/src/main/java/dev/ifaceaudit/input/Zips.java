package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import io.github.classgraph.base.LogNode;
import io.github.classgraph.vfs.Vfs;
import io.github.classgraph.vfs.VfsSpec;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Opens zip archives with ClassGraph, and has the JDK check their directories. Safe for several threads. */
final class Zips implements AutoCloseable {
    private final Vfs vfs = newVfs();

    private static Vfs newVfs() {
        return new Vfs(new VfsSpec()
                .disableMultiReleaseVersions()
                .denyURLScheme("http")
                .denyURLScheme("https")
                .denyURLScheme("ftp"));
    }

    Archive.Listing list(Path file) throws IOException {
        // ClassGraph takes a backslash for a slash on every system, and would open another file or none.
        if (File.separatorChar == '\\' || !(file + " " + file.toRealPath()).contains("\\")) {
            return list(file, file.toString());
        }
        try (Copy copy = new Copy()) {
            try (OutputStream out = Files.newOutputStream(copy.file)) {
                Files.copy(file, out);
            }
            return list(copy.file, file.toString());
        }
    }

    /** The JDK reads the directory only of a file, so a nested archive is copied out. */
    Archive.Listing list(ZippedEntry nested, String description, Allowance allowance) throws IOException {
        allowance.takeNested(nested);
        try (Copy copy = copyOf(nested)) {
            if (copy != null) {
                return list(copy.file, description);
            }
        }
        nested.copyTo(OutputStream.nullOutputStream());
        // Inflating for the directory counts apart, since the entries are taken from the allowance afterwards.
        return ZipDirectory.of(nested.open(), description, new Allowance())
                .match(vfs.open(nested.source().getPath()));
    }

    private Archive.Listing list(Path file, String description) throws IOException {
        ZipDirectory directory;
        try {
            directory = ZipDirectory.of(file, description);
        } catch (ZipException e) {
            String unreadable = unreadableEntry(file);
            if (unreadable != null) {
                throw new InputException(description, "cannot read " + unreadable, e);
            }
            throw e;
        }
        return directory.match(vfs.open(file));
    }

    /** Null where there is no room for it, as in a container with a read-only file system. */
    private static @Nullable Copy copyOf(ZippedEntry entry) {
        Copy copy = null;
        boolean written = false;
        try {
            copy = new Copy();
            try (OutputStream out = Files.newOutputStream(copy.file)) {
                entry.copyTo(out);
            }
            written = true;
            return copy;
        } catch (IOException e) {
            return null;
        } finally {
            if (copy != null && !written) {
                copy.close();
            }
        }
    }

    /** The JDK does not say which entry it refuses, but ClassGraph logs those that it leaves out. */
    private static @Nullable String unreadableEntry(Path file) {
        LogNode log = new LogNode();
        try (Vfs second = newVfs()) {
            second.open(file.toAbsolutePath().toString(), log).getEntries();
        } catch (IOException | RuntimeException e) {
            return null;
        }
        Matcher skipped = Pattern.compile(
                        "Skipping (?:encrypted zip entry|zip entry with invalid compression method (\\d+)): (.*)")
                .matcher(log.toString());
        if (!skipped.find()) {
            return null;
        }
        return skipped.group(2)
                + (skipped.group(1) == null
                        ? ": it is encrypted"
                        : ": no JVM knows its compression method, " + skipped.group(1));
    }

    @Override
    public void close() {
        vfs.close();
    }

    /** A temporary file that loses its name as soon as it is open, so that even a killed run hardly leaves one. */
    private static final class Copy implements AutoCloseable {
        private final Path file = Files.createTempFile("iface-audit", ".jar");

        Copy() throws IOException {
            file.toFile().deleteOnExit();
        }

        @Override
        public void close() {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                // Windows keeps a file that is mapped. It goes when the JVM ends.
            }
        }
    }
}
