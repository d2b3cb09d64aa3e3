package dev.ifaceaudit.cache;

import dev.ifaceaudit.input.Checksums;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * Files by key, in a folder that many processes share. A file appears whole or not at all, so nothing is locked. It ends
 * in a checksum of its key and its content, so nothing is synced.
 */
final class CacheFolder {
    static final long MOST_BYTES = 512L << 20;

    /** What a smaller file counts as, which bounds their number too. */
    static final long LEAST_BYTES = 32L << 10;

    /** A key, and more for a file that is being written or whose writer was killed. Nothing else is ever deleted. */
    private static final Pattern OUR_FILE = Pattern.compile("[0-9a-f]{64}(\\..+\\.part)?");

    private final Path folder;
    private final long mostBytes;

    private record Stored(File file, long size, long used) {}

    private CacheFolder(Path folder, long mostBytes) {
        this.folder = folder;
        this.mostBytes = mostBytes;
    }

    /** Null if it cannot be made, or if another user could put files there, and so decide what a scan finds. */
    static @Nullable CacheFolder open(Path folder, long mostBytes) {
        try {
            if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                return new CacheFolder(Files.createDirectories(folder), mostBytes);
            }
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
            return isPrivate(folder) ? new CacheFolder(folder, mostBytes) : null;
        } catch (IOException e) {
            return null;
        }
    }

    private static boolean isPrivate(Path folder) throws IOException {
        PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
        Optional<String> user = ProcessHandle.current().info().user();
        // The user of a container may have no name.
        return user.map(attributes.owner().getName()::equals).orElseGet(() -> Files.isWritable(folder))
                && !attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
                && !attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE);
    }

    /** Null if the file is absent or damaged. */
    <T> @Nullable T read(String key, Function<Decoder, T> content) {
        File file = folder.resolve(key).toFile();
        // Opening a pipe would wait for ever.
        if (!file.isFile()) {
            return null;
        }
        try (FileInputStream in = new FileInputStream(file)) {
            FileChannel channel = in.getChannel();
            long length = channel.size() - Integer.BYTES;
            int checksum = Checksums.add(channel, length, checksumOf(key));
            if (new DataInputStream(in).readInt() != checksum) {
                return null;
            }
            channel.position(0);
            file.setLastModified(System.currentTimeMillis());
            return content.apply(new Decoder(in, length));
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }

    void write(String key, Consumer<OutputStream> content) {
        Path part = folder.resolve(key + "." + ThreadLocalRandom.current().nextLong(Long.MAX_VALUE) + ".part");
        try {
            try (OutputStream out = Files.newOutputStream(part, StandardOpenOption.CREATE_NEW)) {
                Checksum checksum = checksumOf(key);
                content.accept(new CheckedOutputStream(out, checksum));
                new DataOutputStream(out).writeInt((int) checksum.getValue());
            }
            Files.move(part, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | RuntimeException e) {
            part.toFile().delete();
        }
    }

    /** Deletes the least recently used files that are beyond the bound, and what killed runs have left. */
    void trim() {
        File[] files = folder.toFile()
                .listFiles((parent, name) -> OUR_FILE.matcher(name).matches());
        List<Stored> newestFirst = Stream.ofNullable(files)
                .flatMap(Stream::of)
                .map(file -> new Stored(file, Math.max(file.length(), LEAST_BYTES), file.lastModified()))
                .sorted(Comparator.comparingLong(Stored::used).reversed())
                .toList();
        long abandoned = Instant.now().minus(Duration.ofHours(1)).toEpochMilli();
        long total = 0;
        for (Stored stored : newestFirst) {
            total += stored.size();
            if (total > mostBytes || (stored.file().getName().endsWith(".part") && stored.used() < abandoned)) {
                stored.file().delete();
            }
        }
    }

    private static Checksum checksumOf(String key) {
        Checksum checksum = new CRC32C();
        checksum.update(key.getBytes(StandardCharsets.US_ASCII));
        return checksum;
    }
}
