package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import io.github.classgraph.vfs.Vfs;
import io.github.classgraph.vfs.VfsSpec;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.zip.ZipException;

/** Opens zip archives with ClassGraph, and has the JDK check their directories. Safe for several threads. */
final class Zips implements AutoCloseable {
    private final Vfs vfs = new Vfs(new VfsSpec()
            .disableMultiReleaseVersions()
            .denyURLScheme("http")
            .denyURLScheme("https")
            .denyURLScheme("ftp"));
    private final TemporaryFiles copies = new TemporaryFiles();
    private final OpenFiles openFiles = new OpenFiles();
    private final boolean withChecksums;

    Zips(boolean withChecksums) {
        this.withChecksums = withChecksums;
    }

    Archive.Listing list(Path file) throws IOException {
        // ClassGraph takes a backslash for a slash on every system, and would open another file or none.
        if (File.separatorChar == '\\' || !(file + " " + file.toRealPath()).contains("\\")) {
            return list(file, file.toString());
        }
        return listCopy(copies.write(out -> Files.copy(file, out)), file.toString());
    }

    /** The JDK reads the directory only of a file, so a nested archive is copied out. */
    Archive.Listing list(ZippedEntry nested, String description, Allowance allowance) throws IOException {
        allowance.takeNested(nested);
        Path copy;
        try {
            copy = copies.write(nested::copyTo);
        } catch (IOException noRoom) {
            // As in a container with a read-only file system.
            nested.copyTo(OutputStream.nullOutputStream());
            // Inflating for the directory counts apart, since the entries are taken from the allowance afterwards.
            return ZipDirectory.of(nested.open(), description, new Allowance())
                    .match(vfs.open(nested.source().getPath()), OptionalInt.empty());
        }
        return listCopy(copy, description);
    }

    /** A copy loses its name as soon as it is open, so that even a killed run hardly leaves one. */
    private Archive.Listing listCopy(Path copy, String description) throws IOException {
        try {
            return list(copy, description);
        } finally {
            copies.delete(copy);
        }
    }

    private Archive.Listing list(Path file, String description) throws IOException {
        openFiles.takeOne(description);
        ZipDirectory directory;
        try {
            directory = ZipDirectory.of(file, description);
        } catch (ZipException e) {
            String problem = RefusedEntry.problem(e);
            if (problem != null) {
                String entry = RefusedEntry.nameIn(file, vfs.open(file));
                throw new InputException(description, "cannot read " + entry + ": " + problem, e);
            }
            throw e;
        }
        boolean isSummed = withChecksums && directory.hasClassFiles();
        return directory.match(vfs.open(file), isSummed ? OptionalInt.of(Checksums.of(file)) : OptionalInt.empty());
    }

    @Override
    public void close() {
        try (copies) {
            vfs.close();
        }
    }
}
