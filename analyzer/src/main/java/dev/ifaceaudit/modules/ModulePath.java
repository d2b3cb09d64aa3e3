package dev.ifaceaudit.modules;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.input.Launch;
import dev.ifaceaudit.input.ModuleInfo;
import dev.ifaceaudit.input.Omissions;
import dev.ifaceaudit.input.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The open roots of a launch with a module path, each known to lie on that path, on the class path, or on both. */
public final class ModulePath {
    private final List<List<Origin>> entries = new ArrayList<>();
    private final Set<Origin> classPath = new HashSet<>();
    private final Map<Origin, Origin> origins = new LinkedHashMap<>();

    /** Opens files as a class path. */
    public interface Opener {
        List<Origin> open(List<Path> inputs, List<Path> libraries, Omissions omissions);
    }

    /** The inputs come first. One that can be no module, such as a war or a plain class folder, is on the class path. */
    public ModulePath(List<Path> inputs, List<Path> path, List<Path> libraries, Opener opener, Omissions omissions) {
        // On a module path, the Class-Path of a manifest counts for nothing, so neither do notices about it.
        Omissions unheard = new Omissions(notice -> {});
        List<Path> unnamed = new ArrayList<>();
        for (Path input : inputs) {
            List<Origin> roots = (Files.isDirectory(input) && !holdsOnlyModules(input)
                            ? List.<Path>of()
                            : filesOf(input))
                    .stream()
                            .map(file -> opener.open(List.of(file), List.of(), unheard)
                                    .get(0))
                            .toList();
            if (roots.isEmpty() || roots.stream().anyMatch(ModulePath::isApplication)) {
                unnamed.add(input);
            } else {
                add(roots);
            }
        }
        for (Path entry : path) {
            List<Path> files = Files.exists(entry) ? filesOf(entry) : List.of();
            if (files.isEmpty()) {
                String reason = Files.exists(entry) ? "holds no module" : "no such file or folder";
                omissions.add(entry, reason, "skipped module path entry " + entry + ": " + reason);
            }
            add(files.stream()
                    .map(file -> opener.open(List.of(file), List.of(), unheard)
                            .get(0)
                            .asLibrary())
                    .toList());
        }
        for (Origin origin : opener.open(unnamed, libraries, omissions)) {
            classPath.add(origin.whole());
            origins.putIfAbsent(origin.whole(), origin);
        }
    }

    /** The jars and exploded modules that an entry of a module path stands for. */
    public static List<Path> filesOf(Path entry) {
        if (!Files.isDirectory(entry) || isExploded(entry)) {
            return List.of(entry);
        }
        try (Stream<Path> files = Files.list(entry)) {
            return files.filter(file -> isExploded(file)
                            || (Files.isRegularFile(file) && file.toString().endsWith(".jar")))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(entry, FileProblems.describe(e), e);
        }
    }

    private static boolean isExploded(Path folder) {
        return Files.isRegularFile(folder.resolve(ModuleInfo.FILE));
    }

    private static boolean holdsOnlyModules(Path folder) {
        List<Path> modules = filesOf(folder);
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".class"))
                    .allMatch(file -> modules.stream().anyMatch(file::startsWith));
        } catch (IOException | UncheckedIOException e) {
            // Opening it as a class folder will say what is wrong.
            return false;
        }
    }

    static boolean isApplication(Origin origin) {
        return origin.launch().host() != Launch.Host.UNKNOWN;
    }

    private void add(List<Origin> roots) {
        entries.add(roots.stream().map(Origin::whole).toList());
        roots.forEach(root -> origins.putIfAbsent(root.whole(), root));
    }

    /** Each root once. */
    public List<Origin> origins() {
        return List.copyOf(origins.values());
    }

    /** The whole roots of each entry. */
    List<List<Origin>> entries() {
        return entries;
    }

    boolean isOnlyOnModulePath(Origin origin) {
        return origins.containsKey(origin.whole()) && !classPath.contains(origin.whole());
    }
}
