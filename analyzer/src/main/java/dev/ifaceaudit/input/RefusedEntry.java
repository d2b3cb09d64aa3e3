package dev.ifaceaudit.input;

import io.github.classgraph.vfs.VfsRoot;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The JDK refuses a whole archive for one entry, and does not say which. ClassGraph leaves that entry out in silence. */
final class RefusedEntry extends ZipInputStream {
    private static final String METHOD = "compression method: ";

    private String name = "";

    private RefusedEntry(InputStream archive) {
        super(archive);
    }

    /** What is wrong with the entry; null if the JDK refuses the archive for something else. */
    static @Nullable String problem(ZipException refusal) {
        String message = String.valueOf(refusal.getMessage());
        int method = message.indexOf(METHOD);
        if (method >= 0) {
            return "no JVM knows its compression method, "
                    + message.substring(method + METHOD.length()).replace(")", "");
        }
        return message.contains("encrypted") ? "it is encrypted" : null;
    }

    /** The first entry from the front of the file that ClassGraph does not list. */
    static String nameIn(Path file, VfsRoot listed) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
                RefusedEntry zip = new RefusedEntry(in)) {
            Truncation.skipLaunchScript(in);
            zip.skipListed(listed, file.toString());
            return zip.isLeftOutOf(listed) ? zip.name : "an entry";
        }
    }

    private void skipListed(VfsRoot listed, String archive) throws IOException {
        Allowance allowance = new Allowance();
        try {
            while (getNextEntry() != null && !isLeftOutOf(listed)) {
                allowance.skipEntry(this, archive, name);
            }
        } catch (ZipException | IllegalArgumentException e) {
            // The stream may refuse the entry as well, but only after it has read the name.
        }
    }

    private boolean isLeftOutOf(VfsRoot listed) throws IOException {
        return ZipDirectory.isPlain(name) && listed.getEntry(name) == null;
    }

    @Override
    protected ZipEntry createZipEntry(String entryName) {
        name = entryName;
        return super.createZipEntry(entryName);
    }
}
