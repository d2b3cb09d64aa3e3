package dev.ifaceaudit.sources;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.sources.SourceSearch.Wanted;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives a class, a member or a service provider its file in the repository, and its line there. */
final class Sources {
    private static final String SERVICES = "META-INF/services/";
    private static final int OUTLINES_KEPT = 64;

    private record Key(
            String className, Artifact artifact, @Nullable String source) {
        /** For a map. The record's own equals and hashCode take longer to link than all the lookups. */
        String text() {
            return className + '\0' + artifact.name() + '\0' + artifact.file() + '\0' + source;
        }
    }

    private final Repository repository;
    private final Provenances provenances;
    private final SourceSearch search;
    private final Map<String, Optional<Path>> files = new HashMap<>();
    private final Map<Path, Optional<Outline>> outlines = new LinkedHashMap<>(OUTLINES_KEPT, 1, true);

    Sources(Repository repository, Provenances provenances) {
        this.repository = repository;
        this.provenances = provenances;
        search = new SourceSearch(repository);
    }

    /** The place as it was, if its source is not in the repository. */
    Location locate(Location place, @Nullable Location target) {
        String className = place.className();
        Artifact artifact = place.artifact();
        String source = place.source();
        if (className == null || artifact == null) {
            return place;
        }
        if (source != null && source.startsWith(SERVICES)) {
            return provider(place, new Key(className, artifact, source), source);
        }
        Path file = fileOf(place);
        Outline outline = file == null ? null : outline(file);
        if (file == null || outline == null) {
            return place;
        }
        // The lines of a class that Kotlin copied from an inline function are those of another file.
        boolean sameFile = source == null || Disk.lastName(source).equals(Disk.name(file));
        int codeLine = sameFile ? Objects.requireNonNullElse(place.line(), 0) : 0;
        return place.at(repository.pathOf(file), Lines.of(outline, place, codeLine, target));
    }

    /** Null if the class's source is not in the repository. */
    @Nullable
    Outline outlineOf(Location place) {
        Path file = fileOf(place);
        return file == null ? null : outline(file);
    }

    /** The source of a place's class; null if it is not in the repository. */
    @Nullable
    Path fileOf(Location place) {
        String className = place.className();
        Artifact artifact = place.artifact();
        if (className == null || artifact == null) {
            return null;
        }
        Key key = new Key(className, artifact, place.source());
        return files.computeIfAbsent(key.text(), text -> findClass(key)).orElse(null);
    }

    private Optional<Path> findClass(Key key) {
        Provenance from = provenances.of(key.artifact());
        int dot = key.className().lastIndexOf('.');
        String packageName = key.className().substring(0, Math.max(0, dot));
        if (!search.mayFind(folderOf(packageName), from)) {
            return Optional.empty();
        }
        String simpleName = key.className().substring(dot + 1);
        String outermost = simpleName.indexOf('$') > 0 ? simpleName.substring(0, simpleName.indexOf('$')) : simpleName;
        Predicate<Path> inPackage = file -> {
            Outline outline = outline(file);
            return outline != null && outline.isInPackage(packageName);
        };
        Predicate<Path> declares = inPackage.and(file -> declares(file, simpleName));
        Predicate<Path> makes = declares.or(file -> isImplicit(file, outermost) && inPackage.test(file));

        List<Wanted> attempts = new ArrayList<>();
        if (key.source() != null) {
            List<String> named = List.of(Disk.lastName(key.source()));
            attempts.add(inFiles(packageName, named, makes));
            // An annotation may have named the class, or a later release may have dropped it from the file.
            attempts.add(inFiles(packageName, named, inPackage));
        }
        if (key.source() == null || simpleName.contains("$$inlined$")) {
            attempts.add(inFiles(packageName, likelyFileNames(outermost), makes));
            String folderName = packageName.substring(packageName.lastIndexOf('.') + 1);
            attempts.add(new Wanted(
                    List.of(), index -> index.sourcesIn(folderName).mayHold(packageName, this::admitted), declares));
        }
        for (Wanted wanted : attempts) {
            Path found = search.find(wanted, from);
            if (found != null) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    private static List<String> likelyFileNames(String className) {
        List<String> names = new ArrayList<>();
        for (Syntax syntax : Syntax.values()) {
            names.add(className + syntax.extension());
        }
        if (className.endsWith("Kt")) {
            names.add(className.substring(0, className.length() - 2) + ".kt");
        }
        return names;
    }

    private boolean declares(Path file, String simpleName) {
        Outline outline = outline(file);
        return outline != null && !outline.file().nested().leading(simpleName).isEmpty();
    }

    /** Kotlin's top-level functions and Groovy's scripts make classes that are named after their files. */
    private static boolean isImplicit(Path file, String className) {
        String name = Disk.name(file);
        return name.equals(className + ".groovy") || name.replace(".kt", "Kt").equalsIgnoreCase(className);
    }

    private Wanted inFiles(String packageName, List<String> names, Predicate<Path> test) {
        return new Wanted(
                names.stream().map(name -> folderOf(packageName) + name).toList(),
                index -> names.stream().flatMap(name -> index.named(name).mayHold(packageName, this::admitted)),
                test);
    }

    private static String folderOf(String packageName) {
        return packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    }

    /** The line is looked up anew, since a build may merge service files. */
    private Location provider(Location place, Key key, String source) {
        String name = Disk.lastName(source);
        Wanted wanted = new Wanted(
                List.of(SERVICES + name),
                index -> index.named(name).files().stream(),
                file -> repository.pathOf(file).endsWith(source) && lineNaming(file, key.className()) > 0);
        Path file = search.find(wanted, provenances.of(key.artifact()));
        return file == null ? place : place.at(repository.pathOf(file), lineNaming(file, key.className()));
    }

    private static int lineNaming(Path serviceFile, String provider) {
        String text = Files.isRegularFile(serviceFile) ? Disk.text(serviceFile) : null;
        return Objects.requireNonNullElse(text, "")
                        .lines()
                        .map(line -> line.split("#", 2)[0].trim())
                        .toList()
                        .indexOf(provider)
                + 1;
    }

    /** A link that leads out of the repository is not read. */
    private @Nullable Outline admitted(Path file) {
        return repository.admit(file) == null ? null : outline(file);
    }

    private @Nullable Outline outline(Path file) {
        Optional<Outline> outline = outlines.computeIfAbsent(file, Sources::read);
        if (outlines.size() > OUTLINES_KEPT) {
            outlines.remove(outlines.keySet().iterator().next());
        }
        return outline.orElse(null);
    }

    private static Optional<Outline> read(Path file) {
        Syntax syntax = Syntax.ofFile(Disk.name(file));
        String text = syntax != null && Files.isRegularFile(file) ? Disk.text(file) : null;
        return syntax == null || text == null ? Optional.empty() : Optional.of(new Outline(text, syntax));
    }
}
