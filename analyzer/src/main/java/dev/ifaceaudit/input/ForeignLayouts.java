package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Refuses container images and OSGi, where a verdict on the jars as one class path would mean nothing. */
final class ForeignLayouts {
    private static final String NO_IMAGES =
            "container images are not read. Copy the application's folder out of it, such as /app, and give that";
    private static final String NO_OSGI = "OSGi gives each bundle a class loader of its own, which is not modelled."
            + " Give one bundle's classes as the input, and what it imports as the class path";

    private static final String TAR_MAGIC = "ustar";
    private static final int TAR_MAGIC_AT = 257;

    /** Those of Equinox, Felix and Karaf. */
    private static final List<String> OSGI_SETTINGS =
            List.of("configuration/config.ini", "conf/config.properties", "etc/config.properties");

    private static final String OSGI_FRAMEWORK = ServiceFile.FOLDER + "org.osgi.framework.launch.FrameworkFactory";

    private ForeignLayouts() {}

    /** Opens an input, and returns it if it is neither. */
    static Path admit(Path input, Archives archives) {
        // First, since a tar that ends in a jar would open as that jar.
        if (isTar(input)) {
            throw new InputException(input, "a tar archive; tar files and " + NO_IMAGES);
        }
        Archive archive = archives.open(input);
        if (archive.isFolder()) {
            Set<String> paths = archive.entries().stream().map(Entry::path).collect(Collectors.toSet());
            if (!paths.contains(JibLayout.CLASS_PATH) && isImage(paths)) {
                throw new InputException(input, "an unpacked container image; " + NO_IMAGES);
            }
            if (OSGI_SETTINGS.stream().anyMatch(paths::contains) && hasFramework(input, archive, archives)) {
                throw new InputException(input, "an OSGi installation; " + NO_OSGI);
            }
        }
        if (!archive.attribute("Embedded-Runpath").isEmpty()) {
            throw new InputException(input, "an OSGi application; " + NO_OSGI);
        }
        if (hasCodeOnlyForOsgi(archive)) {
            throw new InputException(input, "a bundle with its code in its Bundle-ClassPath; " + NO_OSGI);
        }
        return input;
    }

    private static boolean isTar(Path file) {
        String head = Archives.head(file);
        if (head.isEmpty() || head.equals("PK\3\4")) {
            return false;
        }
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = head.startsWith("\u001f\u008b") ? new GZIPInputStream(raw) : raw) {
            return new String(in.readNBytes(TAR_MAGIC_AT + TAR_MAGIC.length()), StandardCharsets.ISO_8859_1)
                    .startsWith(TAR_MAGIC, TAR_MAGIC_AT);
        } catch (IOException e) {
            // Opening it as a jar will say what is wrong.
            return false;
        }
    }

    /** Its layers as OCI or Docker store them, or its file system. */
    private static boolean isImage(Set<String> paths) {
        return paths.contains("oci-layout")
                || (paths.contains("manifest.json")
                        && paths.stream().anyMatch(path -> path.endsWith("layer.tar") || isLayer(path)))
                || (paths.contains("etc/os-release") && paths.stream().anyMatch(path -> path.matches("(usr/)?bin/.*")))
                || paths.contains("usr/lib/os-release")
                || paths.contains("app/" + JibLayout.CLASS_PATH);
    }

    private static boolean isLayer(String path) {
        return path.matches("[0-9a-f]{64}\\.tar(\\.gz)?");
    }

    private static boolean hasFramework(Path root, Archive folder, Archives archives) {
        return folder.entries().stream()
                .map(Entry::path)
                .filter(path -> path.endsWith(".jar"))
                .anyMatch(path -> archives.open(root.resolve(path)).find(OSGI_FRAMEWORK) != null);
    }

    /** Most libraries are bundles too, with their classes at the root. So are some wars. */
    private static boolean hasCodeOnlyForOsgi(Archive archive) {
        String roots = archive.attribute("Bundle-ClassPath");
        return !roots.isEmpty()
                && !archive.isFolder()
                && Stream.of(roots.split("[,;]", -1))
                        .map(String::strip)
                        .noneMatch(root -> root.matches("\\.?/?|/?(WEB|BOOT)-INF/.*"));
    }
}
