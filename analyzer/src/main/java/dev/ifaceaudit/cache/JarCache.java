package dev.ifaceaudit.cache;

import dev.ifaceaudit.bytecode.ParsedJar;
import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.work.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives jars the classes that an earlier run parsed, and keeps what this one has to parse. Safe for several threads. */
public final class JarCache {
    private final CacheFolder folder;
    private final CacheKeys keys;
    private final Workers workers;
    private final IdentityHashMap<ParsedJar, CachedJar> jars = new IdentityHashMap<>();
    private final Queue<Supplier<?>> writes = new ConcurrentLinkedQueue<>();

    private JarCache(CacheFolder folder, CacheKeys keys, Workers workers) {
        this.folder = folder;
        this.keys = keys;
        this.workers = workers;
    }

    /** Null if there can be none there. */
    public static @Nullable JarCache open(Path home, int targetRelease, Workers workers) {
        CacheFolder folder = CacheFolder.open(home.resolve("jars"), CacheFolder.MOST_BYTES);
        CacheKeys keys = folder == null ? null : CacheKeys.forRelease(targetRelease);
        return folder == null || keys == null ? null : new JarCache(folder, keys, workers);
    }

    /** A thread reads a whole jar, so the largest go first. */
    public void restore(List<ParsedJar> wanted, Symbols symbols) {
        List<CachedJar> largestFirst = cached(wanted);
        largestFirst.sort(
                Comparator.comparingInt(cached -> -cached.jar.classes().size()));
        workers.map(largestFirst, cached -> cached.restore(symbols));
    }

    /** Writes beside the rest of the scan, much of which takes one thread. */
    public void keep(List<ParsedJar> parsed) {
        List<CachedJar> grown = cached(parsed);
        grown.removeIf(cached -> !cached.hasGrown());
        if (!grown.isEmpty()) {
            writes.add(workers.start(() -> {
                grown.forEach(CachedJar::write);
                folder.trim();
                return grown;
            }));
        }
    }

    @SuppressWarnings("ReturnValueIgnored") // Asking for the result is the wait.
    public void awaitWrites() {
        for (Supplier<?> write = writes.poll(); write != null; write = writes.poll()) {
            write.get();
        }
    }

    private synchronized List<CachedJar> cached(List<ParsedJar> parsed) {
        List<CachedJar> cached = new ArrayList<>();
        parsed.forEach(jar -> cached.add(jars.computeIfAbsent(jar, CachedJar::new)));
        return cached;
    }

    /** A jar and its file. The file has the classes that any run has needed, so it may lack some that other jars masked. */
    private final class CachedJar {
        final ParsedJar jar;
        private boolean restored;
        private volatile @Nullable String key;
        private volatile int classesOnDisk;

        CachedJar(ParsedJar jar) {
            this.jar = jar;
        }

        synchronized CachedJar restore(Symbols symbols) {
            if (!restored) {
                restored = true;
                String name = keys.of(jar);
                List<@Nullable ParsedClass> classes = name == null
                        ? null
                        : folder.read(
                                name, in -> ClassDecoder.read(in, jar.classes().size(), symbols));
                if (classes != null) {
                    jar.adopt(classes);
                    classesOnDisk = countOf(classes);
                }
                key = name;
            }
            return this;
        }

        boolean hasGrown() {
            return key != null && countOf(jar.soundClasses()) > classesOnDisk;
        }

        /** It takes no lock, for which the next program would wait. At worst a file is written twice. */
        void write() {
            List<@Nullable ParsedClass> classes = jar.soundClasses();
            if (countOf(classes) > classesOnDisk) {
                classesOnDisk = countOf(classes);
                folder.write(Objects.requireNonNull(key), out -> ClassEncoder.write(classes, out));
            }
        }
    }

    private static int countOf(List<@Nullable ParsedClass> classes) {
        return classes.size() - Collections.frequency(classes, null);
    }
}
