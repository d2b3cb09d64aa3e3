package dev.ifaceaudit.sources;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for a file in ever wider circles: the source roots, the module that built it, the whole repository. */
final class SourceSearch {
    /**
     * What is looked for.
     *
     * @param usualPaths where it would be by convention, relative to the package root
     * @param candidates the files of an index that it could be
     * @param test whether the content bears it out
     */
    record Wanted(List<String> usualPaths, Function<FileIndex, Stream<Path>> candidates, Predicate<Path> test) {}

    private final Repository repository;
    private final Map<String, Boolean> plainPackages = new HashMap<>();

    SourceSearch(Repository repository) {
        this.repository = repository;
    }

    /** False if there is no place at all for sources of a package's folder, as when a published jar is scanned. */
    boolean mayFind(String folder, Provenance from) {
        if (from.module() != null || !repository.sourceRoots().isEmpty()) {
            return true;
        }
        return from.own()
                && (repository.files().hasSources() || plainPackages.computeIfAbsent(folder, this::isPlainPackage));
    }

    private boolean isPlainPackage(String folder) {
        return plainRoots().anyMatch(root -> Disk.hasFolder(root, folder));
    }

    @Nullable
    Path find(Wanted wanted, Provenance from) {
        Path module = from.module();
        if (module == null && !from.own()) {
            // A library's class may share its name with a source here, and is still not compiled from it.
            return null;
        }
        Path found = inSourceRoots(wanted, from);
        if (found == null && module != null) {
            found = first(wanted, usualFiles(wanted, module, from.sourceSet()));
            found = found != null ? found : first(wanted, ranked(wanted, repository.filesOf(module), from));
        }
        if (found == null && from.own()) {
            found = first(wanted, ranked(wanted, repository.files(), from));
            // What is no project is not walked, but javac is run by hand in such folders.
            found = found != null || module != null ? found : first(wanted, plainFiles(wanted));
        }
        return found;
    }

    private @Nullable Path inSourceRoots(Wanted wanted, Provenance from) {
        Stream<Path> files = repository.sourceRoots().stream()
                .flatMap(root -> Stream.concat(
                        below(Stream.of(root), wanted), wanted.candidates().apply(repository.filesOf(root))));
        return first(wanted, files.sorted(likeliestFirst(from)));
    }

    private static Stream<Path> usualFiles(Wanted wanted, Path module, String sourceSet) {
        Path set = module.resolve("src").resolve(sourceSet);
        List<Path> roots = new ArrayList<>(List.of(set.resolve("resources")));
        for (Syntax syntax : Syntax.values()) {
            roots.add(roots.size() - 1, set.resolve(syntax.folder()));
        }
        return below(roots.stream(), wanted);
    }

    private Stream<Path> plainFiles(Wanted wanted) {
        return below(plainRoots(), wanted);
    }

    private Stream<Path> plainRoots() {
        return Stream.of(repository.root().resolve("src"), repository.root());
    }

    private static Stream<Path> below(Stream<Path> roots, Wanted wanted) {
        return roots.flatMap(
                root -> wanted.usualPaths().stream().flatMap(path -> Stream.ofNullable(Disk.file(root, path))));
    }

    private Stream<Path> ranked(Wanted wanted, FileIndex index, Provenance from) {
        return wanted.candidates()
                .apply(index)
                .filter(file -> couldBeCompiled(file, from))
                .sorted(likeliestFirst(from));
    }

    /** A jar may gather the classes of many modules. A module's class folder holds none of its neighbours' or tests'. */
    private boolean couldBeCompiled(Path file, Provenance from) {
        Path module = from.module();
        if (module == null && (from.code() == null || !from.code().startsWith(repository.root()))) {
            // Nothing ties this code to the repository, so an example or a test of the same name proves too little.
            return ("/" + repository.pathOf(file)).contains("/src/") && !isInSet(file, "test");
        }
        if (module == null || from.code() == null || !Files.isDirectory(from.code())) {
            return true;
        }
        Path owner = ProjectLayout.around(file);
        boolean isNeighbour = owner != null && !owner.startsWith(module) && !module.startsWith(owner);
        boolean isTest = from.sourceSet().equals(ProjectLayout.MAIN) && isInSet(file, "test");
        return !isNeighbour && !isTest;
    }

    private Comparator<Path> likeliestFirst(Provenance from) {
        return Comparator.comparing(
                        (Path file) -> from.module() != null && !from.module().equals(ProjectLayout.around(file)))
                .thenComparing(file -> !isInSet(file, from.sourceSet()))
                .thenComparing(file -> isInSet(file, "test"));
    }

    private boolean isInSet(Path file, String sourceSet) {
        return ("/" + repository.pathOf(file)).contains("/src/" + sourceSet + "/");
    }

    private @Nullable Path first(Wanted wanted, Stream<Path> files) {
        // The test reads the file, so a link that leads out of the repository must not get that far.
        return files.filter(file -> repository.admit(file) != null)
                .filter(wanted.test())
                .flatMap(file -> Stream.ofNullable(repository.admit(file)))
                .findFirst()
                .orElse(null);
    }
}
