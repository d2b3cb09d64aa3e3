package dev.ifaceaudit.input;

import dev.ifaceaudit.frameworks.Android;
import dev.ifaceaudit.input.Origin.Role;
import dev.ifaceaudit.work.Workers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one archive or folder into the roots that it puts on a class path, once for all programs. Content decides the
 * layout, not the name. Safe for several threads.
 */
public final class Layouts {
    private static final String BOOT = "BOOT-INF/";
    private static final String WEB = "WEB-INF/";
    private static final String BOOT_LOADER = "org/springframework/boot/loader/";

    private final Archives archives;
    private final int release;
    private final Workers workers;
    private final Map<Archive, List<Origin>> libraries = new ConcurrentHashMap<>();
    private final Map<Archive, List<Origin>> applications = new ConcurrentHashMap<>();
    private final Map<Archive, Optional<Ear>> ears = new ConcurrentHashMap<>();

    public Layouts(Archives archives, int release, Workers workers) {
        this.archives = archives;
        this.release = release;
        this.workers = workers;
    }

    /** A war or Boot jar is opened up only as an input: on a class path, java would see just its root. */
    List<Origin> expand(Archive archive, Role role) {
        Optional<Ear> ear = role == Role.INPUT ? earIn(archive) : Optional.empty();
        if (ear.isPresent()) {
            return ear.get().roots();
        }
        String application = role == Role.INPUT ? applicationFolder(archive) : null;
        Map<Archive, List<Origin>> roots = application == null ? libraries : applications;
        // Nested jars are opened on other threads, so no lock may be held meanwhile.
        if (!roots.containsKey(archive)) {
            roots.putIfAbsent(archive, application == null ? library(archive) : application(archive, application));
        }
        List<Origin> asInput = Objects.requireNonNull(roots.get(archive));
        return role == Role.INPUT
                ? asInput
                : asInput.stream().map(Origin::asLibrary).toList();
    }

    /** What an input holds, if it is an ear. One within another is not opened. */
    Optional<Ear> earIn(Archive archive) {
        if (archive.file() != null && !ears.containsKey(archive)) {
            ears.putIfAbsent(archive, Optional.ofNullable(EarReader.read(archive, archives, this)));
        }
        return ears.getOrDefault(archive, Optional.empty());
    }

    /** The ears that some of these roots came from, in their order. */
    public List<Ear> earsAmong(List<Origin> origins) {
        Map<Origin, Ear> byRoot = new HashMap<>();
        ears.values().stream()
                .flatMap(Optional::stream)
                .forEach(ear -> ear.roots().forEach(root -> byRoot.put(root.whole(), ear)));
        return origins.stream()
                .flatMap(origin -> Stream.ofNullable(byRoot.get(origin.whole())))
                .distinct()
                .toList();
    }

    /** A library of an ear; a connector keeps its code in jars at its top. */
    List<Origin> bundled(Archive library, boolean isConnector) {
        List<Origin> origins = new ArrayList<>(List.of(root(library, "", library, Role.BUNDLED)));
        origins.addAll(bundled(library, isConnector ? jarsIn(library, "") : List.of()));
        return origins;
    }

    private List<Origin> library(Archive archive) {
        if (isJmod(archive)) {
            return List.of(root(archive, "classes/", archive, Role.INPUT));
        }
        Entry androidClasses = archive.find("classes.jar");
        if (androidClasses != null && isAar(archive)) {
            List<Origin> origins = new ArrayList<>();
            Origin classes = root(archives.openNested(archive, androidClasses), "", archive, Role.INPUT);
            Entry symbols = archive.find(Android.SYMBOLS);
            origins.add(symbols == null ? classes : classes.withResource(symbols));
            origins.addAll(bundled(archive, jarsIn(archive, "libs/")));
            return origins;
        }
        return List.of(root(archive, "", archive, Role.INPUT));
    }

    /** Whether this is a folder whose jars are inputs in their own right, unlike those of an unpacked application. */
    static boolean isPlainFolder(Archive archive) {
        return archive.isFolder() && applicationFolder(archive) == null && archive.find("AndroidManifest.xml") == null;
    }

    /** A jar with classes of its own may carry a classes.jar as a mere resource. */
    private static boolean isAar(Archive archive) {
        return archive.find("AndroidManifest.xml") != null || (!archive.isFolder() && !archive.hasClassFiles());
    }

    int release() {
        return release;
    }

    private static boolean isJmod(Archive archive) {
        Path file = archive.file();
        return file != null
                && archive.find("classes/module-info.class") != null
                && Archives.head(file).equals("JM\1\0");
    }

    private static @Nullable String applicationFolder(Archive archive) {
        String found = null;
        for (Entry entry : archive.entries()) {
            String path = entry.path();
            if (holdsCode(path, BOOT)) {
                return BOOT;
            }
            if (holdsCode(path, WEB)) {
                found = WEB;
            }
        }
        return found;
    }

    private static boolean holdsCode(String path, String folder) {
        return path.startsWith(folder)
                && ((path.startsWith("classes/", folder.length()) && path.endsWith(".class"))
                        || (path.startsWith("lib", folder.length()) && path.endsWith(".jar")));
    }

    private List<Origin> application(Archive archive, String folder) {
        String classes = folder + "classes/";
        OriginBuilder own = new OriginBuilder(archive, release);
        OriginBuilder launcher = new OriginBuilder(archive, release);
        boolean rootIsOwn = folder.equals(WEB) && runsFromRoot(archive);
        for (Entry entry : archive.entries()) {
            String path = entry.path();
            if (path.startsWith(classes)) {
                own.add(path.substring(classes.length()), entry);
            } else if (path.startsWith(folder) || path.startsWith("META-INF/")) {
                // Repackaging leaves the application's META-INF at the root; web.xml lies beside the classes.
                if (!path.endsWith(".class")
                        && !(path.startsWith(ServiceFile.FOLDER) && archive.find(classes + path) != null)) {
                    own.add(path, entry);
                }
            } else if (path.startsWith(BOOT_LOADER) || folder.equals(BOOT)) {
                launcher.add(path, entry);
            } else if (rootIsOwn) {
                own.add(path, entry);
            }
        }
        List<Entry> jars = jarsIn(archive, folder + "lib/");
        if (archive.isFolder()) {
            orderByIndex(archive, folder, jars);
        }
        jars.addAll(jarsIn(archive, folder + "lib-provided/"));
        Set<Entry> opened = new HashSet<>(jars);
        NestingProbe.check(
                archive.entries().stream()
                        .filter(entry -> !opened.contains(entry))
                        .toList(),
                1);

        List<Origin> origins = new ArrayList<>();
        origins.add(own.build(
                archive,
                Role.INPUT,
                new Launch("", Launch.of(archive).openedPackages(), hostOf(archive, folder, jars))));
        origins.addAll(bundled(archive, jars));
        // The root of a Boot jar is on java's own class path, which Boot's loader asks first.
        origins.add(folder.equals(BOOT) ? 0 : origins.size(), launcher.build(archive, Role.LIBRARY, Launch.NONE));
        return folder.equals(BOOT)
                ? origins
                : origins.stream().map(origin -> origin.in(Loader.WAR)).toList();
    }

    /** Boot's other launchers, and those of thin jars, fetch libraries from elsewhere. */
    private static Launch.Host hostOf(Archive archive, String folder, List<Entry> jars) {
        String launcher = archive.attribute("Main-Class");
        if (folder.equals(WEB) || launcher.endsWith(".PropertiesLauncher")) {
            return Launch.Host.CONTAINER;
        }
        return launcher.endsWith(".JarLauncher") && !jars.isEmpty() ? Launch.Host.ITSELF : Launch.Host.UNKNOWN;
    }

    /**
     * A container serves the root of a war as files. It is code if java starts there, or if it has the only classes, as
     * in a jar that carries a web folder.
     */
    private static boolean runsFromRoot(Archive archive) {
        String main = archive.attribute("Main-Class").replace('.', '/');
        if (!main.isEmpty()) {
            return !main.startsWith(BOOT_LOADER);
        }
        return archive.entries().stream()
                .map(Entry::path)
                .noneMatch(path -> path.startsWith(WEB + "classes/") && path.endsWith(".class"));
    }

    /** Boot's loader obeys classpath.idx only when the application is unpacked. */
    private static void orderByIndex(Archive archive, String folder, List<Entry> jars) {
        String named = archive.attribute("Spring-Boot-Classpath-Index");
        Entry index = archive.find(named.isEmpty() ? folder + "classpath.idx" : named);
        if (index != null) {
            String text = new String(index.read(), StandardCharsets.UTF_8);
            // Jars that the index omits (position -1) come first, as they do for the loader.
            jars.sort(Comparator.comparingInt(jar -> text.indexOf('"' + jar.path() + '"')));
        }
    }

    private static List<Entry> jarsIn(Archive archive, String folder) {
        List<Entry> jars = new ArrayList<>();
        for (Entry entry : archive.entries()) {
            String path = entry.path();
            if (path.startsWith(folder) && path.endsWith(".jar") && path.indexOf('/', folder.length()) < 0) {
                jars.add(entry);
            }
        }
        return jars;
    }

    private List<Origin> bundled(Archive outer, List<Entry> jars) {
        return workers.map(jars, jar -> {
            Archive inner = archives.openNested(outer, jar);
            return root(inner, "", inner, Role.BUNDLED);
        });
    }

    private Origin root(Archive archive, String prefix, Archive named, Role role) {
        NestingProbe.check(archive.entries(), archive.file() == null ? 2 : 1);
        OriginBuilder builder = new OriginBuilder(archive, release);
        for (Entry entry : archive.entries()) {
            String path = entry.path();
            if (path.startsWith(prefix)) {
                builder.add(path.substring(prefix.length()), entry);
            }
        }
        return builder.build(named, role, Launch.of(archive));
    }
}
