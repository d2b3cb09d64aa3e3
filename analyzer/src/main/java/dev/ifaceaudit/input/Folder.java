package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.jar.Manifest;

/** Lists the regular files below a folder. ClassGraph would not tell which folders it could not list. */
final class Folder {
    private final Path root;
    private final List<Entry> files = new ArrayList<>();
    private final List<String> unlisted = new ArrayList<>();
    private final Set<Path> visited = new HashSet<>();

    /** Each folder is listed once, and under its own name rather than a link's, since that names its package. */
    private final Queue<Pending> pending =
            new PriorityQueue<>(Comparator.comparingInt(Pending::links).thenComparing(Pending::prefix));

    private record Pending(Path folder, String prefix, int links) {}

    /** A file in a folder. */
    record File(Path root, Path file, String path, long size) implements Entry {
        @Override
        public byte[] read() {
            if (size > Limits.ENTRY_BYTES) {
                throw InputException.tooLarge(root, path, Limits.ENTRY_BYTES, "one entry");
            }
            try (InputStream in = Files.newInputStream(file)) {
                return in.readNBytes((int) size);
            } catch (IOException e) {
                throw new InputException(root, "cannot read " + path + ": " + FileProblems.describe(e), e);
            }
        }
    }

    private Folder(Path root) {
        this.root = root;
    }

    static Archive.Listing list(Path root) throws IOException {
        Folder folder = new Folder(root);
        folder.visit(new Pending(root, "", 0));
        for (Pending next = folder.pending.poll(); next != null; next = folder.pending.poll()) {
            try {
                folder.visit(next);
            } catch (IOException e) {
                folder.unlisted.add(next.prefix());
            }
        }
        folder.files.sort(Comparator.comparing(Entry::path));
        return new Archive.Listing(folder.files, folder.manifest(), folder.unlisted);
    }

    private void visit(Pending place) throws IOException {
        if (!visited.add(place.folder().toRealPath())) {
            return;
        }
        try (DirectoryStream<Path> children = Files.newDirectoryStream(place.folder())) {
            for (Path child : children) {
                add(child, place);
                ZipDirectory.checkCount(files.size() + pending.size() + visited.size(), root.toString());
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
    }

    /** Pipes, devices and links that lead nowhere hold no class, and a read of the first two might never end. */
    private void add(Path child, Pending parent) throws IOException {
        BasicFileAttributes attributes;
        boolean isLink;
        try {
            attributes = Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            isLink = attributes.isSymbolicLink();
            if (isLink && Files.exists(child)) {
                attributes = Files.readAttributes(child, BasicFileAttributes.class);
            }
        } catch (NoSuchFileException deletedMeanwhile) {
            return;
        }
        String path = parent.prefix() + child.getFileName();
        if (attributes.isDirectory()) {
            pending.add(new Pending(child, path + '/', parent.links() + (isLink ? 1 : 0)));
        } else if (attributes.isRegularFile()) {
            files.add(new File(root, child, path, attributes.size()));
        }
    }

    private Map<String, String> manifest() {
        Map<String, String> attributes = new HashMap<>();
        for (Entry file : files) {
            if (file.path().equals(Archive.Listing.MANIFEST)) {
                try {
                    new Manifest(new ByteArrayInputStream(file.read()))
                            .getMainAttributes()
                            .forEach((name, value) -> attributes.put(name.toString(), value.toString()));
                } catch (IOException e) {
                    // The JVM reads no manifest in a folder, so a malformed one breaks nothing.
                    return Map.of();
                }
            }
        }
        return attributes;
    }
}
