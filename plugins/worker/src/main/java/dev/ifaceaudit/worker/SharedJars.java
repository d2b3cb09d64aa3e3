package dev.ifaceaudit.worker;

import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ScanRequest;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parsed jars of a build's gates. Modules have most libraries in common, and each would else pay for them again. */
final class SharedJars {
    private record Stamp(File file, long size, long modified) {}

    private final Map<Path, List<Stamp>> read = new HashMap<>();
    private @Nullable JarStore store;
    private @Nullable Path jdk;
    private @Nullable Path cache;

    /** A store never reads a file twice, so it is replaced once the build has rewritten something that it has read. */
    JarStore storeFor(Project project, ScanRequest common) {
        Map<Path, List<Stamp>> wanted = new HashMap<>();
        project.modules().forEach(module -> module.classPath().forEach(entry -> wanted.put(entry, stampsOf(entry))));
        common.deployment().provided().forEach(entry -> wanted.put(entry, stampsOf(entry)));
        boolean changed = wanted.entrySet().stream()
                .anyMatch(entry -> !entry.getValue().equals(read.getOrDefault(entry.getKey(), entry.getValue())));
        if (changed || !Objects.equals(jdk, common.jdkHome()) || !Objects.equals(cache, common.cache())) {
            drop();
        }
        if (store == null) {
            store = common.openStore();
            jdk = common.jdkHome();
            cache = common.cache();
        }
        read.putAll(wanted);
        return store;
    }

    void awaitCache() {
        if (store != null) {
            store.awaitCache();
        }
    }

    /** Gives back the memory and closes the files. */
    void drop() {
        if (store != null) {
            store.close();
        }
        store = null;
        read.clear();
    }

    private static List<Stamp> stampsOf(Path entry) {
        try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
            return files.map(Path::toFile)
                    .map(file -> new Stamp(file, file.length(), file.lastModified()))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            // The scan says what is wrong with it.
            return List.of();
        }
    }
}
