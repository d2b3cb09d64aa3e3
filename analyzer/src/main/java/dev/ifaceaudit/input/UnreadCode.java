package dev.ifaceaudit.input;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.failure.InputException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what the inputs hold that no class loader would see as a class, so that none of it passes for audited. */
public final class UnreadCode {
    private static final int MAGIC = 0xCAFEBABE;

    /** A universal binary of macOS has the same magic, and then a small count where a class has its version. */
    private static final int OLDEST_VERSION = 45;

    private static final int HEADER_BYTES = 8;
    private static final int LARGEST_SAMPLE = 1 << 20;
    private static final int SAMPLES = 3;

    private UnreadCode() {}

    /**
     * Names what is unread in each input, and refuses an input whose code lies in archives that are not opened.
     *
     * @param named the inputs as the user gave them. The jars in such a folder may be libraries, if own code is narrowed
     */
    public static void check(List<Origin> origins, List<Path> named, boolean narrowed, Omissions omissions) {
        Set<@Nullable Path> given =
                named.stream().map(file -> Artifact.at(file, null).file()).collect(Collectors.toSet());
        Set<String> opened = origins.stream().map(Origin::path).collect(Collectors.toSet());
        for (Origin input : origins) {
            boolean isGiven = given.contains(input.artifact().file());
            if (input.role() == Origin.Role.INPUT && (isGiven || !narrowed)) {
                List<String> archives = input.resources().keySet().stream()
                        .filter(path -> isArchive(path, input))
                        .toList();
                checkArchives(
                        input,
                        archives.stream()
                                .filter(path -> !wasOpened(path, input, opened))
                                .toList(),
                        omissions);
                if (isGiven && input.classes().isEmpty() && (archives.isEmpty() || !input.isFolder())) {
                    omissions.add(
                            input.artifact().label(),
                            archives.isEmpty() ? "holds no class" : "holds no class of its own");
                }
                nameDisguisedClasses(input, omissions);
            }
        }
    }

    /** Beside classes, a zip is a resource like any other. */
    private static boolean isArchive(String path, Origin input) {
        return Archives.hasArchiveName(path)
                || path.endsWith(".ear")
                || path.endsWith(".rar")
                || (path.endsWith(".zip") && input.classes().isEmpty());
    }

    /** The jars of a plain folder are inputs themselves, even one that an earlier input has brought under another name. */
    private static boolean wasOpened(String path, Origin input, Set<String> opened) {
        boolean isInput = input.isFolder()
                && Archives.hasArchiveName(path)
                && (input.classes().isEmpty() || !path.contains("/"));
        return isInput || opened.contains(input.path() + '/' + path);
    }

    private static void checkArchives(Origin input, List<String> unopened, Omissions omissions) {
        if (unopened.isEmpty()) {
            return;
        }

        Optional<String> code =
                unopened.stream().filter(path -> !path.endsWith(".zip")).findFirst();
        if (code.isPresent() && (input.classes().isEmpty() || input.name().endsWith(".ear"))) {
            throw new InputException(
                    input.artifact().label(),
                    code.get() + " in it was not opened; to audit the archives inside, unpack it and name them");
        }
        omissions.add(
                some(unopened, input), "an archive that java does not open there; to audit it, name it as an input");
    }

    private static String some(List<String> paths, Origin input) {
        return paths.get(0) + (paths.size() == 1 ? "" : " and " + (paths.size() - 1) + " more") + " in "
                + input.artifact().label();
    }

    /** Lombok and Java agents rename their classes, for a loader of their own. A few files of each ending tell. */
    private static void nameDisguisedClasses(Origin input, Omissions omissions) {
        Map<String, List<Entry>> byEnding = new TreeMap<>();
        input.resources().forEach((path, entry) -> {
            if (entry.size() <= LARGEST_SAMPLE && !path.endsWith("module-info.class")) {
                int dot = path.lastIndexOf('.');
                byEnding.computeIfAbsent(
                                dot > path.lastIndexOf('/') ? path.substring(dot) : "", ending -> new ArrayList<>())
                        .add(entry);
            }
        });
        List<String> classes = byEnding.values().stream()
                .filter(files -> files.stream().limit(SAMPLES).anyMatch(UnreadCode::isClassFile))
                .flatMap(List::stream)
                .filter(UnreadCode::isClassFile)
                .map(Entry::path)
                .toList();
        if (!classes.isEmpty()) {
            omissions.add(
                    some(classes, input), "class files under other names, which only a special class loader reads");
        }
    }

    private static boolean isClassFile(Entry entry) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(entry.read());
            return bytes.limit() >= HEADER_BYTES
                    && bytes.getInt() == MAGIC
                    && Integer.compareUnsigned(bytes.getInt(), OLDEST_VERSION) >= 0;
        } catch (InputException damagedResource) {
            // No verdict rests on it.
            return false;
        }
    }
}
