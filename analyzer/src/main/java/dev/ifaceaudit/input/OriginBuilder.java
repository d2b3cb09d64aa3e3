package dev.ifaceaudit.input;

import dev.ifaceaudit.artifacts.Artifact;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Sorts the entries of one root into classes and resources, choosing multi-release versions for the target JDK. */
final class OriginBuilder {
    private static final String VERSIONS = "META-INF/versions/";
    private static final String CLASS = ".class";

    /** The specification starts at 9, but the JDK also reads versions/8 once it is in multi-release mode. */
    private static final int FIRST_VERSION = 8;

    private final int release;
    private final Map<String, Entry> classes = new LinkedHashMap<>();
    private final Map<String, Entry> resources = new LinkedHashMap<>();
    private final Map<String, Integer> chosenVersions = new HashMap<>();

    OriginBuilder(Archive archive, int targetRelease) {
        boolean multiRelease = targetRelease > FIRST_VERSION
                && !archive.isFolder()
                && archive.attribute("Multi-Release").equalsIgnoreCase("true");
        this.release = multiRelease ? targetRelease : 0;
    }

    /** Adds an entry under its path from this root. */
    void add(String path, Entry entry) {
        if (path.startsWith(VERSIONS)) {
            addVersioned(path, entry);
        } else if (chosenVersions.isEmpty() || !chosenVersions.containsKey(path)) {
            put(path, entry);
        }
    }

    Origin build(Archive named, Origin.Role role, Launch launch) {
        Artifact artifact = named.file() == null ? Artifact.named(named.name()) : Artifact.at(named.file(), null);
        return new Origin(artifact, named.path(), named.isFolder(), role, classes, resources, launch);
    }

    private void addVersioned(String versionedPath, Entry entry) {
        int slash = versionedPath.indexOf('/', VERSIONS.length());
        int version = slash < 0 ? 0 : number(versionedPath.substring(VERSIONS.length(), slash));
        String path = versionedPath.substring(slash + 1);
        if (version >= FIRST_VERSION
                && version <= release
                && !path.startsWith("META-INF/")
                && version > chosenVersions.getOrDefault(path, 0)) {
            chosenVersions.put(path, version);
            put(path, entry);
        } else if (path.equals("module-info.class")) {
            // No JVM reads it here, as in a build's class folder, yet it says what the release exports.
            resources.put(versionedPath, entry);
        }
    }

    private void put(String path, Entry entry) {
        int end = path.length() - CLASS.length();
        // No class name has a dot in it, so "v1.2/A.class" and the "._A.class" of macOS are plain resources.
        boolean isClass = path.endsWith(CLASS)
                && path.indexOf('.') == end
                && !path.startsWith("META-INF/")
                && !path.startsWith("BOOT-INF/")
                && !path.startsWith("WEB-INF/")
                && !path.endsWith("module-info.class");
        if (isClass) {
            classes.put(path.substring(0, end), entry);
        } else {
            resources.put(path, entry);
        }
    }

    private static int number(String text) {
        try {
            // The JDK asks for "versions/9/" by name, so it never finds "versions/09/".
            int number = Integer.parseInt(text);
            return text.equals(Integer.toString(number)) ? number : 0;
        } catch (NumberFormatException e) {
            return 0;
        }
    }
}
