package dev.ifaceaudit.sources;

import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The folder that paths in a report start from, and the files in it. Nothing is walked until it is asked for. */
final class Repository {
    private static final int MAX_ENTRIES = 200_000;

    /** A Git repository with no build file at its top may be a home folder. */
    private static final int MAX_ENTRIES_WITHOUT_BUILD = 20_000;

    private final Path root;
    private final boolean isGit;
    private final List<Path> sourceRoots = new ArrayList<>();
    private final Consumer<Phrase> notices;
    private final Map<Path, FileIndex> indexes = new HashMap<>();
    private final Map<Path, String> paths = new HashMap<>();

    Repository(RunFiles run, Consumer<Phrase> notices) {
        this.notices = notices;
        run.sourceRoots().forEach(folder -> sourceRoots.add(Disk.real(folder)));
        Path module = null;
        for (Path input : run.inputs()) {
            module = module == null ? ProjectLayout.builderOf(Disk.real(input)) : module;
        }
        root = chooseRoot(Disk.real(run.workingFolder()), sourceRoots.isEmpty() ? null : sourceRoots.get(0), module);
        isGit = Files.exists(root.resolve(".git"));
    }

    /** The working folder's repository, unless the code plainly belongs to another. */
    private static Path chooseRoot(Path working, @Nullable Path sources, @Nullable Path module) {
        Path here = gitRoot(working);
        Path code = sources != null ? sources : module;
        if (code == null || (here != null && code.startsWith(here))) {
            return here == null ? working : here;
        }
        Path there = gitRoot(code);
        if (there != null) {
            return there;
        }
        if (module == null || module.startsWith(working)) {
            return here == null ? working : here;
        }
        Path top = module;
        for (Path above = ProjectLayout.around(top); above != null; above = ProjectLayout.around(top)) {
            top = above;
        }
        return top;
    }

    /** In a worktree or a submodule, {@code .git} is a file. */
    private static @Nullable Path gitRoot(Path start) {
        Path folder = start;
        while (folder != null && !Files.exists(folder.resolve(".git"))) {
            folder = folder.getParent();
        }
        return folder;
    }

    Path root() {
        return root;
    }

    List<Path> sourceRoots() {
        return sourceRoots;
    }

    boolean isGit() {
        return isGit;
    }

    /** The file that a path leads to, if that is a regular one in the repository or in a source root. */
    @Nullable
    Path admit(@Nullable Path file) {
        Path real = file == null ? null : Disk.real(file);
        boolean within =
                real != null && (real.startsWith(root) || sourceRoots.stream().anyMatch(real::startsWith));
        return within && Files.isRegularFile(real) ? real : null;
    }

    /** The module of this repository that a jar or folder lies in. */
    @Nullable
    Path moduleAround(Path path) {
        Path module = ProjectLayout.around(path);
        return module != null && module.startsWith(root) ? module : null;
    }

    String pathOf(Path file) {
        return paths.computeIfAbsent(file, this::relative);
    }

    private String relative(Path file) {
        // On Windows no relative path leads to another drive.
        Path shown = root.getRoot().equals(file.getRoot()) ? root.relativize(file) : file;
        return shown.toString().replace(File.separatorChar, '/');
    }

    /** All files; none if the root is just some folder, with no sign of a project. */
    FileIndex files() {
        return filesOf(root);
    }

    FileIndex filesOf(Path folder) {
        return indexes.computeIfAbsent(folder, this::walk);
    }

    private FileIndex walk(Path folder) {
        boolean isProject = sourceRoots.contains(folder) || ProjectLayout.isModule(folder);
        FileIndex index = new FileIndex(folder, isProject ? MAX_ENTRIES : isGit() ? MAX_ENTRIES_WITHOUT_BUILD : 0);
        if (isProject && !index.isComplete()) {
            notices.accept(Phrase.of(
                    folder + " is too large to search whole for sources; name their folders with ",
                    Option.SOURCE_ROOT,
                    ""));
        }
        return index;
    }
}
