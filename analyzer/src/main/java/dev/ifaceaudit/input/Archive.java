package dev.ifaceaudit.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An open archive or folder. */
final class Archive {
    private final String description;
    private final String name;
    private final String path;
    private final @Nullable Path file;
    private final boolean folder;
    private final Listing listing;
    private final Map<String, String> manifest = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /**
     * What an archive or folder holds.
     *
     * @param manifest the main attributes
     * @param passedOver the paths that are not among the entries: of an archive, classes under names that no JVM looks
     *     up; of a folder, the folders that may not be listed
     */
    record Listing(List<Entry> entries, Map<String, String> manifest, List<String> passedOver) {
        static final String MANIFEST = "META-INF/MANIFEST.MF";
    }

    Archive(Listing listing, String description, String path, @Nullable Path file) {
        this.description = description;
        this.name = path.endsWith("/") ? path : path.substring(path.lastIndexOf('/') + 1);
        this.path = path;
        this.file = file;
        this.folder = file != null && Files.isDirectory(file);
        this.listing = listing;
        manifest.putAll(listing.manifest());
    }

    /** The path as the user would recognise it, for messages. */
    String description() {
        return description;
    }

    String name() {
        return name;
    }

    /** The absolute path with slashes; that of a nested archive goes on from its container's. */
    String path() {
        return path;
    }

    /** Null for an archive within another. */
    @Nullable
    Path file() {
        return file;
    }

    boolean isFolder() {
        return folder;
    }

    /** In the archive's own order; a folder's are sorted. */
    List<Entry> entries() {
        return listing.entries();
    }

    List<String> passedOver() {
        return listing.passedOver();
    }

    boolean hasClassFiles() {
        return entries().stream().anyMatch(entry -> entry.path().endsWith(".class"));
    }

    /** A main attribute of the manifest; empty if there is none. */
    String attribute(String key) {
        return manifest.getOrDefault(key, "").trim();
    }

    @Nullable
    Entry find(String entryPath) {
        for (Entry entry : entries()) {
            if (entry.path().equals(entryPath)) {
                return entry;
            }
        }
        return null;
    }
}
