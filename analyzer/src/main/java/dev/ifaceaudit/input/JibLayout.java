package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.input.Installation.Part;
import dev.ifaceaudit.input.Origin.Role;
import dev.ifaceaudit.text.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The folder that Jib puts into an image, {@code /app} by default, wherever it has been copied to. */
final class JibLayout {
    static final String CLASS_PATH = "jib-classpath-file";
    private static final String MAIN_CLASS = "jib-main-class-file";
    private static final String EXPLODED = "classes";
    private static final String PACKAGED = "classpath/*";
    private static final List<String> OWN = List.of("resources", EXPLODED, PACKAGED);

    private JibLayout() {}

    /** Null for any other input. */
    static @Nullable Installation read(Path root, Archives archives, Omissions omissions) {
        Path file = root.resolve(CLASS_PATH);
        if (!Files.isRegularFile(file)) {
            return null;
        }
        Archive folder = archives.open(root);
        List<String> entries = List.of(textOf(folder, CLASS_PATH).split(":", -1));
        String home = homeIn(entries, file);
        List<Part> parts = new ArrayList<>();
        Launch.Host host = Launch.Host.ITSELF;
        for (String entry : entries) {
            String path = entry.startsWith(home) ? entry.substring(home.length()) : "..";
            if (List.of(path.split("/", -1)).contains("..") || path.startsWith("/")) {
                // That path means something else on this machine.
                omissions.add(entry + ", named in " + CLASS_PATH, "it lies elsewhere in the image");
                host = Launch.Host.CONTAINER;
                continue;
            }
            for (String found : expand(path, folder)) {
                Path part = resolve(root, found, file);
                if (Files.exists(part)) {
                    parts.add(new Part(part, OWN.contains(path) ? Role.INPUT : Role.BUNDLED, true));
                } else if (!OWN.contains(path)) {
                    omissions.add(found + ", named in " + CLASS_PATH, "no such file");
                }
            }
        }
        if (parts.stream().noneMatch(part -> part.role() == Role.INPUT)) {
            throw new InputException(
                    file, "the application's classes are not beside it; give a copy of the image's " + home);
        }
        nameUnlisted(root, folder, parts, omissions);
        return new Installation(parts, new Launch(textOf(folder, MAIN_CLASS), List.of(), host), null);
    }

    /** The folder's path in the image, with a final slash. Extra entries come first, so the last that fits is Jib's. */
    private static String homeIn(List<String> entries, Path file) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            for (String own : List.of(EXPLODED, PACKAGED)) {
                String entry = entries.get(i);
                if (entry.endsWith("/" + own)) {
                    return entry.substring(0, entry.length() - own.length());
                }
            }
        }
        throw new InputException(file, "not a class path of Jib's: it names neither " + EXPLODED + " nor " + PACKAGED);
    }

    private static List<String> expand(String path, Archive folder) {
        if (!path.equals("*") && !path.endsWith("/*")) {
            return List.of(path);
        }
        return jarsIn(folder, path.substring(0, path.length() - 1));
    }

    private static List<String> jarsIn(Archive folder, String prefix) {
        return folder.entries().stream()
                .map(Entry::path)
                .filter(path -> path.startsWith(prefix)
                        && path.indexOf('/', prefix.length()) < 0
                        && path.toLowerCase(Locale.ROOT).endsWith(".jar"))
                .toList();
    }

    private static Path resolve(Path root, String path, Path list) {
        try {
            return root.resolve(path);
        } catch (InvalidPathException e) {
            throw new InputException(list, "one of its entries is not a path (" + e.getReason() + ")", e);
        }
    }

    private static void nameUnlisted(Path root, Archive folder, List<Part> parts, Omissions omissions) {
        List<Path> listed = parts.stream().map(Part::file).toList();
        for (String jar : jarsIn(folder, "libs/")) {
            if (!listed.contains(root.resolve(jar))) {
                omissions.add(jar, CLASS_PATH + " does not name it");
            }
        }
    }

    private static String textOf(Archive folder, String name) {
        Entry entry = folder.find(name);
        return entry == null ? "" : TextFile.decode(entry.read()).strip();
    }
}
