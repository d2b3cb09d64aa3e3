package dev.ifaceaudit.pipeline.output;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.OutputException;
import dev.ifaceaudit.failure.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a report was asked to go, other than standard output. */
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
        return writable(path, inputs);
    }

    /** A file that the run has read, and is asked to change. */
    static ReportFile toEdit(Path path) {
        return writable(path, null);
    }

    private static ReportFile writable(Path path, @Nullable List<Path> inputs) {
        try {
            ReportFile file = new ReportFile(path, followLinks(path));
            if (Files.isDirectory(path)) {
                throw new OutputException(path, "it is a folder");
            }
            if (inputs != null && Files.isRegularFile(path) && file.isInput(inputs)) {
                throw new UsageException(path + ": a report must not replace an input, an archive or a class file");
            }
            if (Files.exists(path) && !Files.isWritable(path)) {
                throw new OutputException(path, "permission denied");
            }
            if (!file.isStream() && !Files.isWritable(file.target.getParent())) {
                throw new OutputException(path, "its folder is not writable");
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

    /** Writes to what {@link #isStream is a stream}. A regular file takes a {@link Replacement}. */
    public void append(Content content) {
        try (OutputStream out = Files.newOutputStream(named, StandardOpenOption.APPEND)) {
            content.writeTo(out);
        } catch (IOException e) {
            if (!Pipes.isClosed(e)) {
                throw new OutputException(named, FileProblems.describe(e));
            }
        }
    }

    /** Where the links lead. */
    Path target() {
        return target;
    }

    @Override
    public String toString() {
        return named.toString();
    }

    /** A device, a FIFO or an open descriptor must be written to, since a rename would destroy or bypass it. */
    public boolean isStream() {
        return isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
    }

    /** Name and content are checked too, since no argument names the POM of a module or a jar in a manifest. */
    private boolean isInput(List<Path> inputs) throws IOException {
        if (target.endsWith("pom.xml") || named.endsWith("pom.xml")) {
            return true;
        }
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
