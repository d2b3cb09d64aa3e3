package dev.ifaceaudit.sources;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How build tools lay out a project. A module is a folder with a build file, or with {@code src/main}. */
final class ProjectLayout {
    static final String MAIN = "main";

    private static final List<String> BUILD_FILES = List.of(
            "pom.xml", "build.gradle.kts", "build.gradle", "build.sbt", "settings.gradle.kts", "settings.gradle");
    private static final Set<String> OUTPUT_FOLDERS = Set.of("target", "build", "out", "bin");

    private ProjectLayout() {}

    static @Nullable Path buildFile(Path folder) {
        // Large Gradle builds name each script after its module.
        String own = Disk.name(folder) + ".gradle";
        for (List<String> names : List.of(BUILD_FILES, List.of(own + ".kts", own))) {
            for (String name : names) {
                Path file = Disk.file(folder, name);
                if (file != null) {
                    return file;
                }
            }
        }
        return null;
    }

    static boolean isBuildFile(String name) {
        return name.equals("pom.xml")
                || name.endsWith(".gradle")
                || name.endsWith(".gradle.kts")
                || name.equals("build.sbt");
    }

    static boolean isModule(Path folder) {
        return buildFile(folder) != null
                || Files.isDirectory(folder.resolve("src").resolve(MAIN));
    }

    /** The nearest module that a file or folder lies in. */
    static @Nullable Path around(Path path) {
        Path folder = path.getParent();
        while (folder != null && !isModule(folder)) {
            folder = folder.getParent();
        }
        return folder;
    }

    /** A package may be called {@code build} too, so the name alone does not tell. */
    static boolean isOutputFolder(Path folder) {
        Path parent = folder.getParent();
        return OUTPUT_FOLDERS.contains(Disk.name(folder))
                && parent != null
                && (isModule(parent) || Files.isDirectory(parent.resolve("src")));
    }

    /** The module that built a jar or class folder. None built a jar that was only copied to {@code target/lib}. */
    static @Nullable Path builderOf(Path code) {
        Path module = around(code);
        if (module == null) {
            return null;
        }
        Path within = module.relativize(code);
        if (!OUTPUT_FOLDERS.contains(within.getName(0).toString())) {
            return null;
        }
        boolean built = Files.isDirectory(code)
                || within.getNameCount() == 2
                || within.startsWith("build/libs")
                || within.getName(1).toString().startsWith("scala-");
        return built ? module : null;
    }

    /** The source set that a jar or class folder was compiled from, by its name. */
    static String sourceSetOf(Path code) {
        String name = Disk.name(code);
        if (name.equals("test-classes") || name.endsWith("-tests.jar")) {
            return "test";
        }
        // Gradle writes build/classes/LANGUAGE/SET.
        int count = code.getNameCount();
        return count > 3 && code.getName(count - 3).toString().equals("classes") ? name : MAIN;
    }
}
