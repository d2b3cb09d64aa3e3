package dev.ifaceaudit.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;

/** The whole manifest of a root, read again for the few roots that raise a question about it. */
public final class JarManifest {
    private final Origin origin;
    private final Manifest manifest;

    private JarManifest(Origin origin, Manifest manifest) {
        this.origin = origin;
        this.manifest = manifest;
    }

    /** One that is absent or malformed says nothing, and neither does a stray one among a war's classes. */
    public static JarManifest of(Origin origin) {
        Entry entry = origin.resources().get(Archive.Listing.MANIFEST);
        if (entry == null || !entry.path().equals(Archive.Listing.MANIFEST)) {
            return new JarManifest(origin, new Manifest());
        }
        try {
            return new JarManifest(origin, new Manifest(new ByteArrayInputStream(entry.read())));
        } catch (IOException | IllegalArgumentException e) {
            return new JarManifest(origin, new Manifest());
        }
    }

    /** A main attribute; empty if there is none. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(manifest.getMainAttributes().getValue(name), "")
                .trim();
    }

    /** Whether it seals a package, written with slashes. A package's own section overrules the main one. */
    public boolean seals(String packageName) {
        Attributes section = manifest.getAttributes(packageName + "/");
        String sealed = section == null ? null : section.getValue(Attributes.Name.SEALED);
        return !origin.isFolder()
                && !packageName.isEmpty()
                && "true".equalsIgnoreCase(sealed == null ? attribute("Sealed") : sealed);
    }

    /** Whether its {@code Class-Path} names something that is not here, and might hold any class. */
    public boolean namesAbsentLibraries() {
        String urls = attribute("Class-Path");
        Path jar = origin.artifact().file();
        return !urls.isEmpty()
                && (jar == null
                        || origin.isFolder()
                        || !ManifestClassPath.entries(jar, urls).stream().allMatch(Files::exists));
    }
}
