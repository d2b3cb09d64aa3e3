package dev.ifaceaudit.sources;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files below a folder, by name, but for hidden folders and what builds write. */
final class FileIndex {
    private final Map<String, SourceGroup> byName = new HashMap<>();
    private final Map<String, SourceGroup> sourcesByFolder = new HashMap<>();
    private final Set<Path> modules = new LinkedHashSet<>();
    private final boolean complete;

    /** Looks at no more than {@code limit} entries, the shallow ones first. It follows no link to a folder. */
    FileIndex(Path top, int limit) {
        Deque<Path> folders = new ArrayDeque<>(List.of(top));
        int left = limit;
        while (left > 0 && !folders.isEmpty()) {
            Path folder = folders.removeFirst();
            List<Path> entries = Disk.list(folder, left);
            left -= entries.size();
            for (Path entry : entries) {
                String name = Disk.name(entry);
                if (name.startsWith(".") || name.equals("node_modules")) {
                    continue;
                }
                if (!isFolder(entry)) {
                    add(folder, entry, name);
                } else if (!ProjectLayout.isOutputFolder(entry)) {
                    folders.addLast(entry);
                }
                if (ProjectLayout.isBuildFile(name) || (name.equals("src") && ProjectLayout.isModule(folder))) {
                    modules.add(folder);
                }
            }
        }
        complete = left > 0;
    }

    boolean isComplete() {
        return complete;
    }

    boolean hasSources() {
        return !sourcesByFolder.isEmpty();
    }

    /** Some may be links, or no regular files. */
    SourceGroup named(String name) {
        return byName.getOrDefault(name, new SourceGroup());
    }

    /** The source files of every folder of that name. */
    SourceGroup sourcesIn(String folderName) {
        return sourcesByFolder.getOrDefault(folderName, new SourceGroup());
    }

    /** Shallow ones first. */
    Set<Path> modules() {
        return modules;
    }

    private void add(Path folder, Path file, String name) {
        byName.computeIfAbsent(name, unused -> new SourceGroup()).add(file);
        if (Syntax.ofFile(name) != null) {
            sourcesByFolder
                    .computeIfAbsent(Disk.name(folder), unused -> new SourceGroup())
                    .add(file);
        }
    }

    private static boolean isFolder(Path entry) {
        return Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
    }
}
