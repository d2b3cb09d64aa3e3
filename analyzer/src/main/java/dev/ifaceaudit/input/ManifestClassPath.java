package dev.ifaceaudit.input;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code Class-Path} attribute: URLs relative to the jar, of which only local ones count. */
final class ManifestClassPath {
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*");

    private static final int LAST_WITH_INDEX = 17;

    private ManifestClassPath() {}

    static List<Path> of(Archive archive) {
        String attribute = archive.attribute("Class-Path");
        Path jar = archive.file();
        if (attribute.isEmpty() || jar == null || archive.isFolder()) {
            return List.of();
        }
        return entries(jar, attribute);
    }

    /** The jars that {@code INDEX.LIST} names in place of the attribute; null unless there is one that the JDK obeys. */
    static @Nullable List<Path> indexed(Archive archive, int release) {
        Path jar = archive.file();
        Entry index = release > LAST_WITH_INDEX || archive.isFolder() ? null : archive.find("META-INF/INDEX.LIST");
        if (jar == null || index == null) {
            return null;
        }
        return new String(index.read(), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.endsWith(".jar"))
                .flatMap(url -> Stream.ofNullable(resolve(jar, url)))
                .toList();
    }

    static List<Path> entries(Path jar, String attribute) {
        List<Path> entries = new ArrayList<>();
        for (String url : attribute.split("\\s+", -1)) {
            Path entry = resolve(jar, url);
            // Without a final slash the JVM takes a folder for a jar, fails to open it, and goes on.
            if (entry != null && (url.endsWith("/") || url.endsWith(".") || !Files.isDirectory(entry))) {
                entries.add(entry);
            }
        }
        return entries;
    }

    private static @Nullable Path resolve(Path jar, String url) {
        boolean isFile = url.regionMatches(true, 0, "file:", 0, 5);
        if (!isFile && SCHEME.matcher(url).matches()) {
            return null;
        }
        try {
            String path = URLDecoder.decode(url.substring(isFile ? 5 : 0).replace("+", "%2B"), StandardCharsets.UTF_8);
            Path entry = isFile && path.startsWith("/") ? new File(path).toPath() : Path.of(path);
            // The JVM resolves against the real place of a jar that was named through a symbolic link.
            return jar.toRealPath().resolveSibling(entry).normalize();
        } catch (IllegalArgumentException | IOException e) {
            return null;
        }
    }
}
