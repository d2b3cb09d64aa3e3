package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds what the inputs hold that no class loader would see as a class, so that none of it passes for audited. */
public final class UnreadCode {
    private static final int MAGIC = 0xCAFEBABE;

    /** A universal binary of macOS has the same magic, and then a small count where a class has its version. */
    private static final int OLDEST_VERSION = 45;

    private static final int HEADER_BYTES = 8;
    private static final int LARGEST_SAMPLE = 1 << 20;
    private static final int SAMPLES = 3;

    private UnreadCode() {}

    /** Names each input that gave no class or has disguised ones, and refuses one whose code lies in unopened archives. */
    public static void check(List<Origin> origins, Omissions omissions) {
        for (Origin input : origins) {
            if (input.role() == Origin.Role.INPUT) {
                if (input.classes().isEmpty()) {
                    checkEmpty(input, origins, omissions);
                }
                nameDisguisedClasses(input, omissions);
            }
        }
    }

    private static void checkEmpty(Origin input, List<Origin> origins, Omissions omissions) {
        List<String> archives = input.resources().keySet().stream()
                .filter(path -> Archives.hasArchiveName(path) || path.endsWith(".ear") || path.endsWith(".rar"))
                .toList();
        Set<String> opened = archives.isEmpty()
                ? Set.of()
                : origins.stream().map(Origin::path).collect(Collectors.toSet());
        for (String archive : archives) {
            // The jars of a folder are inputs themselves, even one that an earlier input has already brought.
            boolean isRead = Archives.hasArchiveName(archive)
                    && (input.isFolder() || opened.contains(input.path() + '/' + archive));
            if (!isRead) {
                throw new InputException(
                        input.artifact().label(),
                        archive + " in it was not opened; to audit the archives inside, unpack it and name them");
            }
        }
        if (archives.isEmpty() || !input.isFolder()) {
            omissions.add(
                    input.artifact().label(),
                    archives.isEmpty() ? "holds no class" : "holds no class but its libraries'");
        }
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
        List<Entry> classes = byEnding.values().stream()
                .filter(files -> files.stream().limit(SAMPLES).anyMatch(UnreadCode::isClassFile))
                .flatMap(List::stream)
                .filter(UnreadCode::isClassFile)
                .toList();
        if (!classes.isEmpty()) {
            omissions.add(
                    classes.get(0).path() + (classes.size() == 1 ? "" : " and " + (classes.size() - 1) + " more")
                            + " in " + input.artifact().label(),
                    "class files under other names, which only a special class loader reads");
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
