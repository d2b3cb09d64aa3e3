package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.ParsedJar;
import dev.ifaceaudit.bytecode.parse.ClassParser;
import dev.ifaceaudit.bytecode.parse.Depth;
import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.bytecode.parse.Signatures;
import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.cache.JarCache;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.input.Archives;
import dev.ifaceaudit.input.ClassPathReader;
import dev.ifaceaudit.input.Ear;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.input.Layouts;
import dev.ifaceaudit.input.Loader;
import dev.ifaceaudit.input.Omissions;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.work.Workers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What any number of programs for one JDK share: that JDK, open archives, parsed jars, their symbols, and threads. A
 * file is read once, so a change to it goes unseen until another store is opened. Safe for several threads.
 */
public final class JarStore implements AutoCloseable {
    private final Archives archives;
    private final Map<Origin, ParsedJar> jars = new HashMap<>();
    private final Map<String, ParsedClass> jdkClasses = new HashMap<>();
    private final Jdk jdk;
    private final Workers workers;
    private final Layouts layouts;
    private final @Nullable JarCache cache;
    private @Nullable Symbols symbols;
    private @Nullable Signatures signatures;
    private @Nullable ClassParser jdkParser;

    /**
     * Opens an empty store.
     *
     * @param jdkHome the JDK that will run the code; null for the one that runs the scan
     * @param threads how many may work at once, on all programs together
     * @param cacheHome where parsed jars are kept from one run to the next; null for nowhere
     * @throws UsageException if there is no JDK there
     */
    public JarStore(@Nullable Path jdkHome, int threads, @Nullable Path cacheHome) {
        this.archives = new Archives(cacheHome != null);
        try {
            this.jdk = Jdk.open(jdkHome, archives);
        } catch (RuntimeException | Error e) {
            archives.close();
            throw e;
        }
        this.workers = new Workers(threads);
        this.layouts = new Layouts(archives, jdk.release(), workers);
        this.cache = cacheHome == null ? null : JarCache.open(cacheHome, jdk.release(), workers);
    }

    /** Without a cache. */
    public JarStore(@Nullable Path jdkHome, int threads) {
        this(jdkHome, threads, null);
    }

    public Workers workers() {
        return workers;
    }

    /**
     * The roots of inputs and libraries, in the order in which a JVM would search them.
     *
     * @throws InputException if an input is absent, or an archive is unreadable
     */
    public List<Origin> classPath(List<Path> inputs, List<Path> libraries, Omissions omissions) {
        return new ClassPathReader(archives, layouts, workers, omissions).read(inputs, libraries);
    }

    /**
     * The roots of a container's jars, in the loader that is the parent of all others.
     *
     * @throws InputException if an archive is unreadable
     */
    public List<Origin> provided(List<Path> entries, Omissions omissions) {
        return new ClassPathReader(archives, layouts, workers, omissions)
                .readContainer(entries).stream()
                        .map(origin -> origin.in(Loader.PROVIDED))
                        .toList();
    }

    /** The ears that some of these roots came from. */
    public List<Ear> earsAmong(List<Origin> origins) {
        return layouts.earsAmong(origins);
    }

    public int jdkRelease() {
        return jdk.release();
    }

    public Jdk jdk() {
        return jdk;
    }

    /** Before the first program is read, so that the tables of symbols start at their size. */
    synchronized void expect(int classes) {
        if (symbols == null) {
            symbols = new Symbols(classes);
        }
    }

    synchronized Symbols symbols() {
        expect(0);
        return Objects.requireNonNull(symbols);
    }

    synchronized ParsedJar parsed(Origin origin) {
        return jars.computeIfAbsent(origin.whole(), jar -> ParsedJar.of(jar, symbols()));
    }

    /** Parses those of the class files that neither an earlier program nor the cache has, in parallel. */
    void parse(List<Definition> files) {
        Map<Origin, Integer> counts = new LinkedHashMap<>();
        files.forEach(file -> counts.merge(file.origin(), 1, Integer::sum));
        // The cache gives a jar whole, so one that others mostly mask would only fill the heap.
        List<ParsedJar> wanted = counts.entrySet().stream()
                .filter(count ->
                        count.getValue() * 2 >= count.getKey().whole().classes().size())
                .map(count -> parsed(count.getKey()))
                .toList();
        Symbols shared = symbols();
        if (cache != null) {
            cache.restore(wanted, shared);
        }
        workers.mapPerThread(files, () -> {
            ClassParser parser = new ClassParser(shared);
            return winner -> winner.file().parse(parser);
        });
        if (cache != null) {
            cache.keep(wanted);
        }
    }

    /** Waits until what has been parsed is in the cache. Closing does so too. */
    public void awaitCache() {
        if (cache != null) {
            cache.awaitWrites();
        }
    }

    synchronized Signatures signatures() {
        if (signatures == null) {
            signatures = new Signatures(symbols());
        }
        return signatures;
    }

    /** The declarations of a class of the JDK; null if it has none of that name. */
    synchronized @Nullable ParsedClass jdkClass(String name) {
        ParsedClass parsed = jdkClasses.get(name);
        byte[] bytes = parsed == null ? jdk.read(name) : null;
        if (bytes != null) {
            jdkParser = jdkParser == null ? new ClassParser(symbols()) : jdkParser;
            parsed = jdkParser.parse(bytes, Depth.HEADERS);
            jdkClasses.put(name, parsed);
        }
        return parsed;
    }

    /** Ends the threads and closes the files. Its programs can then no longer be audited. */
    @Override
    public void close() {
        try (archives;
                jdk;
                workers) {
            awaitCache();
        }
    }
}
