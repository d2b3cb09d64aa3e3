package dev.ifaceaudit.testdata.kit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An immutable set of archive entries, held in memory: class files and whatever else a jar may hold. */
public final class Classes {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2020, 1, 1, 0, 0);

    private final Map<String, byte[]> entries;

    private Classes(Map<String, byte[]> entries) {
        this.entries = entries;
    }

    public static Classes empty() {
        return new Classes(Map.of());
    }

    /** The given entries, by path. */
    public static Classes of(Map<String, byte[]> entries) {
        Map<String, byte[]> copy = new LinkedHashMap<>();
        entries.forEach((path, bytes) -> copy.put(path, bytes.clone()));
        return new Classes(copy);
    }

    /** The files in a folder or a jar. */
    public static Classes read(Path place) {
        try (FileSystem jar = Files.isDirectory(place) ? null : FileSystems.newFileSystem(place)) {
            Path root = jar == null ? place : jar.getPath("/");
            Map<String, byte[]> entries = new LinkedHashMap<>();
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    entries.put(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
                }
            }
            return new Classes(entries);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compiles against the JDK alone. Each source is one file, named after its public or first type. */
    public static Classes compile(String... sources) {
        return compile(List.of(), sources);
    }

    /** Compiles against these classes, which are not part of the result. */
    public static Classes compile(List<Classes> against, String... sources) {
        return compile(List.of(), against, sources);
    }

    /** Compiles with further javac options, such as {@code --release 8} or {@code -parameters}. */
    public static Classes compile(List<String> options, List<Classes> against, String... sources) {
        Classes classPath = empty();
        for (Classes library : against) {
            classPath = library.plus(classPath);
        }
        return new Classes(Javac.compile(options, classPath.entries, List.of(sources)));
    }

    /** Those of the sources that do not compile against these classes, each with javac's first error. */
    public Map<String, String> reject(List<String> sources) {
        return Javac.errors(entries, sources);
    }

    /** The entries of both; where both have a path, the other's replaces this one's. */
    public Classes plus(Classes other) {
        Map<String, byte[]> merged = new LinkedHashMap<>(entries);
        merged.putAll(other.entries);
        return new Classes(merged);
    }

    /** Drops exactly these classes; their nested classes stay. */
    public Classes without(String... binaryNames) {
        Map<String, byte[]> kept = new LinkedHashMap<>(entries);
        for (String name : binaryNames) {
            kept.remove(pathOf(name));
        }
        return new Classes(kept);
    }

    /** Keeps exactly these classes. */
    public Classes only(String... binaryNames) {
        Map<String, byte[]> kept = new LinkedHashMap<>();
        for (String name : binaryNames) {
            kept.put(pathOf(name), bytes(name));
        }
        return new Classes(kept);
    }

    /** Keeps the entries whose paths pass. */
    public Classes filter(Predicate<String> wanted) {
        Map<String, byte[]> kept = new LinkedHashMap<>(entries);
        kept.keySet().removeIf(wanted.negate());
        return new Classes(kept);
    }

    /** What is in a folder, by its paths from there. */
    public Classes within(String folder) {
        Map<String, byte[]> moved = new LinkedHashMap<>();
        filter(path -> path.startsWith(folder + "/"))
                .entries
                .forEach((path, bytes) -> moved.put(path.substring(folder.length() + 1), bytes));
        return new Classes(moved);
    }

    public Classes with(String path, String text) {
        return with(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public Classes with(String path, byte[] content) {
        return plus(of(Map.of(path, content)));
    }

    /** Moves every entry into a folder such as {@code WEB-INF/classes}. */
    public Classes under(String prefix) {
        String folder = prefix.endsWith("/") ? prefix : prefix + "/";
        Map<String, byte[]> moved = new LinkedHashMap<>();
        entries.forEach((path, bytes) -> moved.put(folder + path, bytes));
        return new Classes(moved);
    }

    /** Sets the manifest to these {@code Name: value} lines, after its version. It comes first in a jar. */
    public Classes withManifest(String... lines) {
        StringBuilder text = new StringBuilder("Manifest-Version: 1.0\r\n");
        for (String line : lines) {
            text.append(line.replaceAll("(.{70})(?=.)", "$1\r\n ")).append("\r\n");
        }
        Classes manifest = empty().with(MANIFEST, text.append("\r\n").toString());
        return manifest.plus(this).plus(manifest);
    }

    public Set<String> paths() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** The class file of a class such as {@code com.acme.Disk$Store}. */
    public byte[] bytes(String binaryName) {
        return entry(pathOf(binaryName));
    }

    public byte[] entry(String path) {
        byte[] content = entries.get(path);
        if (content == null) {
            throw new IllegalArgumentException("no " + path + " among " + entries.keySet());
        }
        return content.clone();
    }

    public byte[] toJarBytes() {
        return zip(ZipEntry.DEFLATED);
    }

    /** A jar with nothing compressed, as Spring Boot holds its nested jars. */
    public byte[] toStoredJarBytes() {
        return zip(ZipEntry.STORED);
    }

    /** Writes a jar, making its folder if need be, and returns its path. */
    public Path jar(Path file) {
        write(file, toJarBytes());
        return file;
    }

    /** Writes each entry as a file below the folder, and returns the folder. */
    public Path folder(Path dir) {
        try {
            Files.createDirectories(dir);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        entries.forEach((path, bytes) -> {
            if (!path.endsWith("/")) {
                write(dir.resolve(path), bytes);
            }
        });
        return dir;
    }

    private String pathOf(String binaryName) {
        String path = binaryName.replace('.', '/') + ".class";
        if (!entries.containsKey(path)) {
            throw new IllegalArgumentException("no class " + binaryName + " among " + entries.keySet());
        }
        return path;
    }

    private byte[] zip(int method) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                CRC32 checksum = new CRC32();
                checksum.update(file.getValue());
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setMethod(method);
                entry.setTimeLocal(ENTRY_TIME);
                entry.setSize(file.getValue().length);
                entry.setCrc(checksum.getValue());
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Path file, byte[] content) {
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null) {
                Files.createDirectories(folder);
            }
            Files.write(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
