package dev.ifaceaudit.pipeline;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.OutputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.observed.Plan;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The folder in which the agent finds its plan and leaves its records. */
public final class AgentFolder {
    private static final String JAR = "iface-audit-agent.jar";
    private static final String CHECKS = "checks";

    private final Path folder;
    private final Supplier<byte[]> agentJar;

    /** A folder that holds something else, or that no JVM could be pointed at, is a {@link UsageException}. */
    public AgentFolder(Path folder, Supplier<byte[]> agentJar) {
        this.folder = folder;
        this.agentJar = agentJar;
        if (folder.toAbsolutePath().toString().contains("=")) {
            throw new UsageException(
                    folder + ": Java cannot load an agent from a path with '='; choose another folder");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new UsageException(folder + ": not a folder; the agent's folder comes before the inputs");
        }
        if (Files.exists(folder) && !isEmpty() && Plan.in(folder).isEmpty()) {
            throw new UsageException(
                    folder + ": not empty, and not prepared for the agent before; name a new or empty folder");
        }
    }

    /** With the agent of this build. */
    public static AgentFolder at(Path folder) {
        return new AgentFolder(folder, AgentFolder::embeddedJar);
    }

    private static byte[] embeddedJar() {
        try (InputStream in = AgentFolder.class.getResourceAsStream(JAR)) {
            return Objects.requireNonNull(in, "the build left out " + JAR).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path path() {
        return folder;
    }

    /** The JVM's option, without quotes. */
    public String option() {
        return "-javaagent:" + folder.toAbsolutePath().resolve(JAR);
    }

    /** Replaces what an earlier preparation left, its records too, and nothing else. */
    void write(Plan plan, Map<String, byte[]> checks) {
        try {
            Files.createDirectories(folder);
            // A JVM that still runs has the old jar open, so that is not written into.
            for (String name : List.of(Plan.RECORDS, CHECKS, JAR, Plan.FILE)) {
                delete(folder.resolve(name));
            }
            // First, since it marks the folder as ours.
            try (OutputStream out = Files.newOutputStream(folder.resolve(Plan.FILE))) {
                plan.writeTo(out);
            }
            Files.createDirectory(folder.resolve(Plan.RECORDS));
            Path classes = Files.createDirectory(folder.resolve(CHECKS));
            for (Map.Entry<String, byte[]> check : checks.entrySet()) {
                Path file = classes.resolve(check.getKey() + ".class");
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                Files.write(file, check.getValue());
            }
            Files.write(folder.resolve(JAR), agentJar.get());
        } catch (IOException e) {
            throw new OutputException(folder, FileProblems.describe(e));
        }
    }

    /** Deletes a file or a folder with all in it, and follows no link. */
    public static void delete(Path root) throws IOException {
        if (!Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private boolean isEmpty() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.findAny().isEmpty();
        } catch (IOException e) {
            throw new OutputException(folder, FileProblems.describe(e));
        }
    }
}
