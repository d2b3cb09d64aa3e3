package dev.ifaceaudit.artifacts;

import dev.ifaceaudit.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What its place in a Maven repository or in Gradle's cache tells about a jar. The user did not name the files around
 * the jar, so one that cannot be read says nothing.
 */
public final class RepositoryLayout {
    private static final int LARGEST_POM = 4 << 20;
    private static final String SNAPSHOT = "SNAPSHOT";
    private static final Pattern TIMESTAMP = Pattern.compile("\\d{8}\\.\\d{6}-\\d+");
    private static final Pattern CLASSIFIER_AND_TYPE = Pattern.compile("(?:-(.+))?\\.([jwa]ar)");
    private static final List<String> GRADLE_CACHE = List.of("modules-2", "files-2.1");
    private static final List<String> LOCAL_REPOSITORY = List.of(".m2", "repository");

    private final Path file;

    /** The parts of the file's path. */
    private final List<String> parts = new ArrayList<>();

    private RepositoryLayout(Path file) {
        this.file = file;
        file.forEach(part -> parts.add(part.toString()));
    }

    /** Null if the file, whose path is absolute and normalized, lies in neither. */
    public static @Nullable Coordinates coordinatesOf(Path file) {
        RepositoryLayout place = new RepositoryLayout(file);
        Coordinates found = place.isInGradleCache() ? place.byGradle() : place.byMaven();
        return found != null && found.isWellFormed() ? found : null;
    }

    /** The POM that was published with the file; null if it is not there. */
    public static @Nullable Pom pomOf(Path file) {
        RepositoryLayout place = new RepositoryLayout(file);
        return read(place.isInGradleCache() ? place.pomByGradle() : place.pomByMaven());
    }

    /** The POM of another artifact, in the repository or cache that holds the file; null if it is not there. */
    public static @Nullable Path pomBeside(Path file, Coordinates other) {
        Coordinates own = coordinatesOf(file);
        if (own == null || !other.isWellFormed()) {
            return null;
        }
        boolean cached = new RepositoryLayout(file).isInGradleCache();
        int levels = cached ? 5 : 3 + own.group().split("\\.", -1).length;
        Path folder = file.resolve("../".repeat(levels))
                .resolve(cached ? other.group() : other.group().replace('.', '/'))
                .resolve(other.artifact())
                .resolve(other.version())
                .normalize();
        Path pom = folder.resolve(other.artifact() + "-" + other.version() + ".pom");
        Path found = cached ? new RepositoryLayout(folder.resolve("hash/file")).pomByGradle() : pom;
        return found != null && Files.isRegularFile(found) ? found : null;
    }

    /** {@code modules-2/files-2.1/GROUP/ARTIFACT/VERSION/HASH/FILE} */
    private boolean isInGradleCache() {
        return parts.size() >= 7 && List.of(above(6), above(5)).equals(GRADLE_CACHE);
    }

    /** Gradle's own metadata may give the file any name. */
    private @Nullable Coordinates byGradle() {
        String stem = above(3) + "-" + above(2);
        String name = above(0);
        int end = name.startsWith(stem) ? stem.length() : Math.max(0, name.lastIndexOf('.'));
        return coordinates(above(4), above(3), above(2), name.substring(end));
    }

    private @Nullable Path pomByGradle() {
        String name = above(3) + "-" + above(2) + ".pom";
        try (Stream<Path> hashes = Files.list(file.resolveSibling("..").normalize())) {
            return hashes.map(hash -> hash.resolve(name))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .findFirst()
                    .orElse(null);
        } catch (IOException | UncheckedIOException unreadable) {
            return null;
        }
    }

    /** {@code GROUP/AS/FOLDERS/ARTIFACT/VERSION/ARTIFACT-VERSION[-CLASSIFIER].jar} */
    private @Nullable Coordinates byMaven() {
        String stem = stemByMaven();
        String group = stem == null ? null : groupByMaven();
        return stem == null || group == null
                ? null
                : coordinates(group, above(2), above(1), above(0).substring(stem.length()));
    }

    /** The path does not say where the repository begins. The usual one is known, which saves reading a POM a jar. */
    private @Nullable String groupByMaven() {
        List<String> folders = parts.subList(0, parts.size() - 3);
        int root = folders.lastIndexOf(LOCAL_REPOSITORY.get(0)) + LOCAL_REPOSITORY.size();
        if (root >= 2
                && root < folders.size()
                && folders.subList(root - 2, root).equals(LOCAL_REPOSITORY)) {
            // Maven can keep the downloads of each remote repository apart, below this folder.
            if (!List.of("cached", "installed", "releases", "snapshots").contains(folders.get(root))) {
                return String.join(".", folders.subList(root, folders.size()));
            }
        }
        Pom pom = read(pomByMaven());
        return pom != null && ("." + String.join(".", folders)).endsWith("." + pom.groupId()) ? pom.groupId() : null;
    }

    private @Nullable Path pomByMaven() {
        String stem = stemByMaven();
        return stem == null ? null : file.resolveSibling(stem + ".pom");
    }

    /** The artifact and version with which the file's name begins. A snapshot may have its time for a version. */
    private @Nullable String stemByMaven() {
        if (parts.size() < 4) {
            return null;
        }
        String stem = above(2) + "-" + above(1);
        String name = above(0);
        if (name.startsWith(stem)) {
            return CLASSIFIER_AND_TYPE.matcher(name.substring(stem.length())).matches() ? stem : null;
        }
        int time = stem.length() - SNAPSHOT.length();
        if (!stem.endsWith(SNAPSHOT) || !name.regionMatches(0, stem, 0, time)) {
            return null;
        }
        Matcher timestamp = TIMESTAMP.matcher(name).region(time, name.length());
        return timestamp.lookingAt() ? name.substring(0, timestamp.end()) : null;
    }

    private String above(int levels) {
        return parts.get(parts.size() - 1 - levels);
    }

    private static @Nullable Coordinates coordinates(String group, String artifact, String version, String ending) {
        Matcher rest = CLASSIFIER_AND_TYPE.matcher(ending);
        return rest.matches()
                ? new Coordinates(group, artifact, version, rest.group(2), rest.group(1) == null ? "" : rest.group(1))
                : null;
    }

    private static @Nullable Pom read(@Nullable Path pom) {
        if (pom == null || !Files.isRegularFile(pom)) {
            return null;
        }
        try (InputStream in = Files.newInputStream(pom)) {
            Pom read = Pom.parse(TextFile.decode(in.readNBytes(LARGEST_POM)));
            return read.artifactId().isEmpty() ? null : read;
        } catch (IOException unreadable) {
            return null;
        }
    }
}
