package dev.ifaceaudit.cli.terminal;

import dev.ifaceaudit.input.FileProblems;
import dev.ifaceaudit.input.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** A file that gets a whole report or stays as it was. */
public final class ReportFile {
    private static final int MAX_LINKS = 40;

    /** How a zip, a jmod and a class file begin. */
    private static final Set<String> BYTECODE_MAGIC = Set.of("504b0304", "4a4d0100", "cafebabe");

    private final Path named;
    private final Path target;

    private ReportFile(Path named, Path target) {
        this.named = named;
        this.target = target;
    }

    /** Fails now, before a long scan, if the file plainly cannot be written or is something that a scan reads. */
    public static ReportFile at(Path path, List<Path> inputs) {
        try {
            ReportFile file = new ReportFile(path, followLinks(path));
            if (Files.isDirectory(path)) {
                throw new OutputException(path, "it is a folder");
            }
            if (Files.isRegularFile(path) && file.isInput(inputs)) {
                throw new UsageException(path + ": a report must not replace an input, an archive or a class file");
            }
            if (Files.exists(path) && !Files.isWritable(path)) {
                throw new OutputException(path, "permission denied");
            }
            return file;
        } catch (IOException e) {
            throw new OutputException(path, FileProblems.describe(e));
        }
    }

    /** Whether writing this file would undo the other. */
    public boolean replaces(ReportFile other) {
        return target.equals(other.target) && !isStream();
    }

    /** Whether writing this file would replace one that exists, under whatever name. */
    public boolean replaces(Path existing) {
        try {
            return Files.isRegularFile(existing) && Files.exists(named) && Files.isSameFile(existing, named);
        } catch (IOException e) {
            throw new OutputException(named, FileProblems.describe(e));
        }
    }

    public void write(Content content) {
        try {
            if (isStream()) {
                try (OutputStream out = Files.newOutputStream(named, StandardOpenOption.APPEND)) {
                    content.writeTo(out);
                }
            } else {
                replace(content);
            }
        } catch (IOException e) {
            if (!Pipes.isClosed(e)) {
                throw new OutputException(named, FileProblems.describe(e));
            }
        }
    }

    private void replace(Content content) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = target.resolveSibling(".iface-audit-" + unique + ".tmp");
        // For a signal, which runs no finally block.
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                PosixFileAttributeView posix = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
                if (posix != null && Files.exists(target)) {
                    posix.setPermissions(Files.getPosixFilePermissions(target));
                }
                content.writeTo(out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A device, a FIFO or an open descriptor must be written to, since a rename would destroy or bypass it. */
    private boolean isStream() {
        return isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
    }

    /** The content is checked too, since folders and manifests bring in jars that no argument names. */
    private boolean isInput(List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, named)) {
                return true;
            }
        }
        if (isStream() || !Files.isReadable(named)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(named)) {
            return BYTECODE_MAGIC.contains(HexFormat.of().formatHex(in.readNBytes(4)));
        }
    }

    /** Unlike {@link Path#toRealPath}, this follows a link to a file that does not exist yet. */
    private static Path followLinks(Path path) throws IOException {
        Path step = path.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS; links++) {
            Path folder = step.getParent();
            if (folder == null) {
                return step;
            }
            step = folder.toRealPath().resolve(step.getFileName());
            if (isDescriptor(step) || !Files.isSymbolicLink(step)) {
                return step;
            }
            step = step.resolveSibling(Files.readSymbolicLink(step));
        }
        throw new OutputException(path, "too many levels of symbolic links");
    }

    private static boolean isDescriptor(Path path) {
        return path.startsWith("/proc") || path.startsWith("/dev/fd");
    }
}
