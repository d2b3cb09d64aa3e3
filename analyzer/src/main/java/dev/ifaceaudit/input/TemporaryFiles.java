package dev.ifaceaudit.input;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Temporary files that are gone when this is closed or the JVM is stopped. {@code deleteOnExit} would keep each name
 * for the life of the JVM. Safe for several threads.
 */
final class TemporaryFiles implements AutoCloseable {
    private final Set<Path> files = new HashSet<>();
    private final Thread onShutdown = new Thread(this::deleteAll, "iface-audit");
    private boolean used;
    private boolean closed;

    /** What goes into a file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    Path write(Content content) throws IOException {
        Path file = create();
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            content.writeTo(out);
            return file;
        } catch (IOException | RuntimeException e) {
            delete(file);
            throw e;
        }
    }

    private synchronized Path create() throws IOException {
        if (closed || !(used || hook(Runtime.getRuntime()::addShutdownHook))) {
            throw new IOException("the run is ending");
        }
        used = true;
        Path file = Files.createTempFile("iface-audit", ".jar");
        files.add(file);
        return file;
    }

    /** Windows keeps a file that is open, so that one waits for {@link #close}. */
    synchronized void delete(Path file) {
        if (file.toFile().delete()) {
            files.remove(file);
        }
    }

    @Override
    public void close() {
        deleteAll();
        hook(Runtime.getRuntime()::removeShutdownHook);
    }

    private synchronized void deleteAll() {
        closed = true;
        files.removeIf(file -> file.toFile().delete());
    }

    /** False if the JVM is already shutting down. */
    private boolean hook(Consumer<Thread> change) {
        try {
            change.accept(onShutdown);
            return true;
        } catch (IllegalStateException e) {
            return false;
        }
    }
}
