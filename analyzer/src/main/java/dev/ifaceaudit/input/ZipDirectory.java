package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.Limits;
import io.github.classgraph.vfs.VfsEntry;
import io.github.classgraph.vfs.VfsRoot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/**
 * An archive's names and checksums, as the JDK reads them. ClassGraph, which reads the content, knows no checksums,
 * leaves out entries that it cannot read, and lists {@code ../A.class} as {@code A.class}; so it is held against this.
 */
final class ZipDirectory {
    private final String archive;
    private final Map<String, Integer> checksums;

    private ZipDirectory(String archive, int entries) {
        this.archive = archive;
        this.checksums = new HashMap<>(entries * 2);
    }

    /** Fails where a JVM would: on an encrypted entry and on an unknown compression method too. */
    static ZipDirectory of(Path file, String archive) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            checkCount(zip.size(), archive);
            ZipDirectory directory = new ZipDirectory(archive, zip.size());
            for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
                directory.add(entries.nextElement());
            }
            return directory;
        }
    }

    /** The slow way, for an archive that is no file: it inflates every entry. */
    static ZipDirectory of(InputStream content, String archive, Allowance allowance) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(content)) {
            ZipDirectory directory = new ZipDirectory(archive, 0);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                allowance.skipEntry(zip, archive, entry.getName());
                directory.add(entry);
                checkCount(directory.checksums.size(), archive);
            }
            return directory;
        }
    }

    static void checkCount(int entries, String archive) {
        if (entries > Limits.ENTRIES) {
            throw new InputException(archive, "holds more entries than the limit of " + Limits.ENTRIES);
        }
    }

    /** Of two entries with one name, the JDK and ClassGraph both take the later. */
    private void add(ZipEntry entry) {
        if (!entry.isDirectory()) {
            checksums.put(entry.getName(), (int) entry.getCrc());
        }
    }

    boolean hasClassFiles() {
        return checksums.keySet().stream().anyMatch(path -> path.endsWith(".class"));
    }

    /** The entries that both know. This uses the directory up. */
    Archive.Listing match(VfsRoot root, OptionalInt archiveChecksum) throws IOException {
        List<Entry> entries = new ArrayList<>(checksums.size());
        List<VfsEntry> sources = root.getEntries();
        if (sources.size() > checksums.size()) {
            throw new IOException("its directory lists entries that the JDK does not find");
        }
        for (VfsEntry source : sources) {
            String path = source.getPathFromRoot();
            Integer checksum = checksums.remove(path);
            if (checksum != null) {
                Entry entry = new ZippedEntry(archive, archiveChecksum, source, checksum);
                entries.add(entry);
                if (path.equals(Archive.Listing.MANIFEST)) {
                    // For its size and checksum; ClassGraph parses it.
                    entry.read();
                }
            }
        }
        Map<String, String> manifest = root.getManifest();
        return new Archive.Listing(entries, manifest == null ? Map.of() : manifest, misnamedClasses());
    }

    /** What is left over either has a name that nothing looks up, or was wanted and cannot be read. */
    private List<String> misnamedClasses() {
        List<String> misnamed = new ArrayList<>();
        for (String path : checksums.keySet().stream().sorted().toList()) {
            boolean isCode = path.endsWith(".class") || Archives.hasArchiveName(path);
            if (isPlain(path) && (isCode || path.startsWith("META-INF/"))) {
                throw new InputException(archive, "cannot read " + path + ": its directory entry is damaged");
            } else if (isCode) {
                misnamed.add(path);
            }
        }
        return misnamed;
    }

    static boolean isPlain(String path) {
        String framed = '/' + path + '/';
        return !framed.contains("//") && !framed.contains("/./") && !framed.contains("/../") && !path.contains("\\");
    }
}
