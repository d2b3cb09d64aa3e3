package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.frameworks.Quarkus;
import dev.ifaceaudit.input.Installation.Part;
import dev.ifaceaudit.input.Origin.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Quarkus's fast-jar: a folder, in which a runner jar starts a loader over the jars of an index. */
final class QuarkusLayout {
    private static final String RUNNER = "quarkus-run.jar";
    private static final String INDEX = "quarkus/quarkus-application.dat";
    private static final String TRANSFORMED = "quarkus/transformed-bytecode.jar";
    private static final String GENERATED = "quarkus/generated-bytecode.jar";
    private static final String OWN = "app/";
    private static final String BOOT = "lib/boot/";
    private static final String MAIN = "lib/main/";

    private QuarkusLayout() {}

    /** Takes the folder or its runner jar; null for any other input. */
    static @Nullable Installation read(Path input, Archives archives, Omissions omissions) {
        if (Files.isDirectory(input)) {
            return Files.isRegularFile(input.resolve(INDEX))
                    ? read(input, runnerIn(input, archives), archives, omissions)
                    : null;
        }
        Archive jar = archives.open(input);
        return isRunner(jar) ? read(folderOf(input), jar, archives, omissions) : null;
    }

    private static Installation read(Path root, Archive runner, Archives archives, Omissions omissions) {
        Archive folder = archives.open(root);
        Entry file = folder.find(INDEX);
        if (file == null) {
            throw new InputException(
                    runner.description(),
                    "only launches a Quarkus application, and " + INDEX
                            + " is not beside it; give the whole quarkus-app folder");
        }
        QuarkusIndex index = QuarkusIndex.parse(file.read(), root.resolve(INDEX));
        List<Part> parts = new ArrayList<>();
        // The loader asks java's first for the packages of these.
        for (Path jar : ManifestClassPath.of(runner)) {
            parts.add(new Part(required(jar, runner.description()), Role.BUNDLED, true));
        }
        for (String jar : index.jars()) {
            // Other names may be those of resources, which the index lists too.
            if (jar.startsWith(OWN) || jar.startsWith(MAIN) || roleOf(jar) == Role.GENERATED || exists(root, jar)) {
                parts.add(new Part(required(root.resolve(jar), root.resolve(INDEX)), roleOf(jar), false));
            }
        }
        nameUnlisted(root, folder, parts, omissions);
        return new Installation(
                parts,
                new Launch(index.mainClass(), Launch.of(runner).openedPackages(), Launch.Host.ITSELF),
                index.jars().contains(TRANSFORMED) ? root.resolve(TRANSFORMED) : null);
    }

    private static Role roleOf(String jar) {
        if (jar.equals(GENERATED) || jar.equals(TRANSFORMED)) {
            return Role.GENERATED;
        }
        return jar.startsWith(OWN) ? Role.INPUT : Role.BUNDLED;
    }

    private static boolean exists(Path root, String jar) {
        return Files.isRegularFile(root.resolve(jar));
    }

    private static Path required(Path jar, Object list) {
        if (!Files.isRegularFile(jar)) {
            throw new InputException(
                    list,
                    "names " + jar + ", which is not there. Quarkus opens its jars by the names that they had in the"
                            + " build; restore the file, or build the application again");
        }
        return jar;
    }

    private static void nameUnlisted(Path root, Archive folder, List<Part> parts, Omissions omissions) {
        Set<Path> listed = parts.stream().map(part -> realPath(part.file())).collect(Collectors.toSet());
        for (Entry entry : folder.entries()) {
            String path = entry.path();
            if (path.endsWith(".jar")
                    && (path.startsWith(OWN) || path.startsWith(MAIN) || path.startsWith(BOOT))
                    && !listed.contains(realPath(root.resolve(path)))) {
                omissions.add(path, "Quarkus does not load a jar that was added after the build");
            }
        }
    }

    /** Its name can be configured. */
    private static Archive runnerIn(Path root, Archives archives) {
        if (exists(root, RUNNER)) {
            return archives.open(root.resolve(RUNNER));
        }
        return archives.open(root).entries().stream()
                .map(Entry::path)
                .filter(path -> path.endsWith(".jar") && !path.contains("/"))
                .map(path -> archives.open(root.resolve(path)))
                .filter(QuarkusLayout::isRunner)
                .findFirst()
                .orElseThrow(() -> new InputException(root, "a Quarkus application without its " + RUNNER));
    }

    private static boolean isRunner(Archive jar) {
        return jar.attribute("Main-Class").equals(Quarkus.LAUNCHER);
    }

    /** The launcher goes by the real place of a runner jar that was named through a link. */
    private static Path folderOf(Path runner) {
        Path folder = (Files.isSymbolicLink(runner) ? realPath(runner) : runner).getParent();
        return folder == null ? Path.of(".") : folder;
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw new InputException(file, "cannot open it (" + e.getMessage() + ")", e);
        }
    }
}
