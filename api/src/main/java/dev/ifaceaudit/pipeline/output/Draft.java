package dev.ifaceaudit.pipeline.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The next content of a regular file. It is written to a file without a name, which even SIGKILL cannot leave behind,
 * and has a name only for the moment that it takes to copy and rename it.
 */
final class Draft {
    private final Path target;
    private final Path copy;
    private final FileChannel nameless;

    /** On Unix, Java unlinks a file that is to be deleted on close as soon as it is open. */
    Draft(Path target) throws IOException {
        this.target = target;
        copy = besideTarget();
        nameless = FileChannel.open(
                besideTarget(),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    void write(Content content) throws IOException {
        content.writeTo(Channels.newOutputStream(nameless));
    }

    void write(ByteBuffer bytes) throws IOException {
        for (ByteBuffer rest = bytes.duplicate(); rest.hasRemaining(); ) {
            nameless.write(rest);
        }
    }

    /** The last step that needs room on the disk. */
    void stage() throws IOException {
        try (var out = Files.newOutputStream(copy, StandardOpenOption.CREATE_NEW);
                var in = Channels.newInputStream(nameless.position(0))) {
            inheritAttributes();
            in.transferTo(out);
        }
    }

    void publish() throws IOException {
        Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes whatever was not published. */
    void discard() {
        try (nameless) {
            Files.deleteIfExists(copy);
        } catch (IOException e) {
            // The failure that led here says more.
        }
    }

    private void inheritAttributes() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
        if (view == null || !Files.exists(target)) {
            return;
        }
        PosixFileAttributes earlier = Files.readAttributes(target, PosixFileAttributes.class);
        view.setPermissions(earlier.permissions());
        try {
            view.setGroup(earlier.group());
            view.setOwner(earlier.owner());
        } catch (FileSystemException notPermitted) {
            // Only root may give a file away, as it does in a container that writes to the user's folder.
        }
    }

    private Path besideTarget() {
        return target.resolveSibling(
                ".iface-audit-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }
}
