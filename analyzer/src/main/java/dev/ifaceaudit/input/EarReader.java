package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.frameworks.Servlets;
import dev.ifaceaudit.input.Origin.Role;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the modules of an ear, packed or unpacked, and what each sees. Servers differ on whether a module sees the other
 * jar modules without a {@code Class-Path}. Most allow it, so it does here.
 */
final class EarReader {
    private static final String DESCRIPTOR = "META-INF/application.xml";

    private final Archive ear;
    private final Archives archives;
    private final Layouts layouts;
    private final @Nullable XmlFile descriptor;

    /** The archives in it by path, and the folders that are named like one. */
    private final Set<String> members = new LinkedHashSet<>();

    private final Map<String, Archive> opened = new HashMap<>();
    private final Map<String, List<Origin>> roots = new LinkedHashMap<>();

    private EarReader(Archive ear, Archives archives, Layouts layouts) {
        this.ear = ear;
        this.archives = archives;
        this.layouts = layouts;
        for (Entry entry : ear.entries()) {
            String member = memberAt(entry.path());
            if (member != null) {
                members.add(member);
            }
        }
        Entry file = ear.find(DESCRIPTOR);
        descriptor = file == null ? null : XmlFile.read(ear.description(), file);
    }

    /**
     * Null if the archive is no ear, or has no module.
     *
     * @throws InputException if its descriptor is malformed, or names a module that is absent
     */
    static @Nullable Ear read(Archive archive, Archives archives, Layouts layouts) {
        return mayBeEar(archive) ? new EarReader(archive, archives, layouts).read() : null;
    }

    /** The descriptor is optional, and a jar may keep a framework's configuration under its name. */
    private static boolean mayBeEar(Archive archive) {
        if (archive.name().endsWith(".ear")) {
            return true;
        }
        Entry file = archive.find(DESCRIPTOR);
        return file != null
                && archive.entries().stream()
                        .map(Entry::path)
                        .noneMatch(path -> path.endsWith(".class") && !path.matches(".*\\.[jw]ar/.*|.*WEB-INF/.*"))
                && new String(file.read(), StandardCharsets.ISO_8859_1).contains("module");
    }

    private @Nullable Ear read() {
        List<String> libraries = libraries();
        List<String> wars = declared("web-uri", ".war");
        List<String> jars = descriptor == null
                ? members.stream()
                        .filter(path -> path.endsWith(".jar") && !libraries.contains(path) && isModule(open(path)))
                        .toList()
                : Stream.of("ejb", "java")
                        .flatMap(element -> declared(element, "").stream())
                        .toList();
        if (wars.isEmpty() && jars.isEmpty()) {
            return null;
        }
        Stream.concat(wars.stream(), jars.stream())
                .forEach(module -> roots.put(module, layouts.expand(open(module), Role.INPUT)));
        List<String> common = Stream.of(libraries, declared("connector", ".rar"), jars)
                .flatMap(List::stream)
                .toList();

        List<Ear.Part> parts = new ArrayList<>();
        for (String module : Stream.concat(wars.stream(), jars.stream()).toList()) {
            List<String> seen = new ArrayList<>(libraries);
            seen.add(module);
            seen.addAll(common);
            List<Origin> shared = withClassPaths(seen).stream()
                    .filter(path -> !wars.contains(path))
                    .flatMap(path -> rootsOf(path).stream())
                    .toList();
            parts.add(new Ear.Part(module, rootsOf(module), shared));
        }
        return new Ear(
                ear.name(),
                parts,
                roots.values().stream().flatMap(List::stream).toList(),
                members.stream().filter(path -> !roots.containsKey(path)).toList());
    }

    private List<String> libraries() {
        List<String> named = descriptor == null ? List.of() : descriptor.texts("library-directory");
        String folder = named.isEmpty() ? "lib" : named.get(0).replaceAll("^\\.?/+|/+$", "");
        // An empty element says that there is no such folder.
        return members.stream()
                .filter(path -> !folder.isEmpty()
                        && path.endsWith(".jar")
                        && path.startsWith(folder + "/")
                        && path.indexOf('/', folder.length() + 1) < 0)
                .toList();
    }

    /** The modules of one kind: those that the descriptor lists or, without one, those of that ending. */
    private List<String> declared(String element, String ending) {
        if (descriptor == null) {
            return members.stream().filter(path -> path.endsWith(ending)).toList();
        }
        List<String> paths = descriptor.texts(element).stream()
                .map(path -> path.replaceAll("^\\.?/+|/+$", ""))
                .toList();
        for (String path : paths) {
            if (!members.contains(path) && !isFolder(path)) {
                throw new InputException(
                        ear.description(), DESCRIPTOR + " names the module " + path + ", which is not in it");
            }
        }
        return paths;
    }

    private static boolean isModule(Archive jar) {
        return jar.find("META-INF/ejb-jar.xml") != null
                || jar.find("META-INF/application-client.xml") != null
                || !jar.attribute("Main-Class").isEmpty()
                || jar.entries().stream()
                        .anyMatch(entry -> entry.path().endsWith(".class")
                                && Servlets.namesEnterpriseBean(new String(entry.read(), StandardCharsets.ISO_8859_1)));
    }

    /** Each member once, followed by those that its manifest names. */
    private Set<String> withClassPaths(List<String> paths) {
        Set<String> all = new LinkedHashSet<>();
        Deque<String> pending = new ArrayDeque<>(paths);
        while (!pending.isEmpty()) {
            String path = pending.pop();
            if (all.add(path)) {
                String[] urls = open(path).attribute("Class-Path").split("\\s+", -1);
                for (int i = urls.length - 1; i >= 0; i--) {
                    String entry = resolve(path, urls[i]);
                    if (members.contains(entry)) {
                        pending.push(entry);
                    }
                }
            }
        }
        return all;
    }

    /** Empty for what is no relative URL. */
    private static String resolve(String member, String url) {
        try {
            URI relative = URI.create(url);
            if (url.isEmpty() || relative.isAbsolute()) {
                return "";
            }
            Path path = Path.of(member).resolveSibling(relative.getPath()).normalize();
            return path.toString().replace('\\', '/');
        } catch (IllegalArgumentException e) {
            return "";
        }
    }

    private List<Origin> rootsOf(String path) {
        return roots.computeIfAbsent(path, unused -> layouts.bundled(open(path), path.endsWith(".rar")));
    }

    private Archive open(String path) {
        return opened.computeIfAbsent(path, unused -> {
            Entry entry = ear.find(path);
            return entry != null
                    ? archives.openNested(ear, entry)
                    : archives.open(Objects.requireNonNull(ear.file()).resolve(path));
        });
    }

    private boolean isFolder(String path) {
        return ear.isFolder()
                && ear.entries().stream().anyMatch(entry -> entry.path().startsWith(path + "/"));
    }

    /** The archive that an entry is, or the unpacked one that it lies in. */
    private @Nullable String memberAt(String path) {
        for (int end = path.indexOf('/'); end >= 0 && ear.isFolder(); end = path.indexOf('/', end + 1)) {
            if (isMember(path.substring(0, end))) {
                return path.substring(0, end);
            }
        }
        return isMember(path) && !path.contains("WEB-INF/") ? path : null;
    }

    private static boolean isMember(String path) {
        return Archives.hasArchiveName(path) || path.endsWith(".rar");
    }
}
