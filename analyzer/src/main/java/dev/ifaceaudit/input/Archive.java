package dev.ifaceaudit.input;

import io.github.classgraph.vfs.VfsEntry;
import io.github.classgraph.vfs.VfsRoot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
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
    private final List<Item> entries = new ArrayList<>();
    private final Map<String, String> manifest = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Archive(VfsRoot root, String description, String path, @Nullable Path file) throws IOException {
        this.description = description;
        this.name = path.endsWith("/") ? path : path.substring(path.lastIndexOf('/') + 1);
        this.path = path;
        this.file = file;
        this.folder = file != null && Files.isDirectory(file);
        for (VfsEntry entry : root.getEntries()) {
            entries.add(new Item(entry));
        }
        if (folder) {
            entries.sort(Comparator.comparing(Item::path));
        }
        Map<String, String> attributes = root.getManifest();
        if (attributes != null) {
            manifest.putAll(attributes);
        }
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
    List<Item> entries() {
        return entries;
    }

    boolean hasClassFiles() {
        return entries.stream().anyMatch(entry -> entry.path().endsWith(".class"));
    }

    /** A main attribute of the manifest; empty if there is none. */
    String attribute(String key) {
        return manifest.getOrDefault(key, "").trim();
    }

    @Nullable
    Item find(String entryPath) {
        for (Item entry : entries) {
            if (entry.path().equals(entryPath)) {
                return entry;
            }
        }
        return null;
    }

    final class Item implements Entry {
        private final VfsEntry entry;

        private Item(VfsEntry entry) {
            this.entry = entry;
        }

        VfsEntry source() {
            return entry;
        }

        @Override
        public String path() {
            return entry.getPathFromRoot();
        }

        @Override
        public long size() {
            return entry.getLength();
        }

        @Override
        public byte[] read() {
            long size = size();
            if (size > Limits.ENTRY_BYTES) {
                throw tooLarge();
            }
            try (InputStream in = entry.open()) {
                byte[] bytes = new byte[(int) Math.max(size, 0)];
                // The stated size is only a claim, so nothing is inflated far beyond it.
                if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
                    throw new IOException("it is shorter than the archive says");
                }
                if (in.read() >= 0) {
                    throw in.skip(Limits.ENTRY_BYTES) + size >= Limits.ENTRY_BYTES
                            ? new IOException("it inflates past the limit of " + (Limits.ENTRY_BYTES >> 20) + " MiB")
                            : new IOException("it is longer than the archive says");
                }
                return bytes;
            } catch (IOException | IllegalArgumentException e) {
                throw new InputException(description, "cannot read " + path() + ": " + e.getMessage(), e);
            }
        }

        private InputException tooLarge() {
            return new InputException(
                    description,
                    path() + " is larger than the limit of " + (Limits.ENTRY_BYTES >> 20) + " MiB for one entry");
        }
    }
}
