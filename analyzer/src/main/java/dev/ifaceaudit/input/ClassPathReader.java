package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.frameworks.Servlets;
import dev.ifaceaudit.frameworks.Wiring;
import dev.ifaceaudit.input.Origin.Role;
import dev.ifaceaudit.work.Workers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts inputs and libraries in the order in which a JVM would search them. */
public final class ClassPathReader {
    private final Archives archives;
    private final Layouts layouts;
    private final Workers workers;
    private final Omissions omissions;

    private final Set<Path> inputFiles = new HashSet<>();
    private final Set<Path> offClassPath = new HashSet<>();
    private final Set<Path> seen = new HashSet<>();
    private final Map<Path, Root> roots = new HashMap<>();
    private final List<Origin> origins = new ArrayList<>();

    /** The entries of a {@code Class-Path} that an index switches off, each with the jar that has the index. */
    private final Deque<Map.Entry<Path, String>> switchedOff = new ArrayDeque<>();

    /** A file as it was opened, or why it would not. */
    private record Root(
            Path file,
            List<Origin> origins,
            List<Path> manifestEntries,
            @Nullable InputException failure) {}

    public ClassPathReader(Archives archives, Layouts layouts, Workers workers, Omissions omissions) {
        this.archives = archives;
        this.layouts = layouts;
        this.workers = workers;
        this.omissions = omissions;
    }

    /**
     * Opens one class path.
     *
     * @throws InputException if an input is absent, or an archive is unreadable
     */
    public List<Origin> read(List<Path> inputs, List<Path> libraries) {
        List<Path> files = new ArrayList<>();
        List<Installation> installations = new ArrayList<>();
        for (Path input : workers.map(inputs, file -> ForeignLayouts.admit(file, archives))) {
            Installation installation = Installation.of(input, archives, omissions);
            if (installation == null) {
                List<Path> own = withJarsInside(input);
                own.forEach(file -> inputFiles.add(identity(file)));
                files.addAll(own);
            } else {
                installations.add(installation);
                installation.parts().forEach(part -> addPart(part, files));
            }
        }
        files.addAll(libraries);
        for (Root root : workers.map(files, this::open)) {
            roots.put(root.file(), root);
        }
        follow(files);
        followSwitchedOff();
        libraries.forEach(this::noticeForgottenWildcard);
        List<Origin> placed = origins;
        for (Installation installation : installations) {
            placed = installation.applyTo(placed);
        }
        return placed;
    }

    private void addPart(Installation.Part part, List<Path> files) {
        files.add(part.file());
        if (!part.onClassPath()) {
            offClassPath.add(part.file());
        }
    }

    /** Opens a container's class path, on which a folder supplies its classes and then the jars at its top. */
    public List<Origin> readContainer(List<Path> entries) {
        List<Path> files = new ArrayList<>();
        for (Path entry : entries) {
            // Without a part of its container, a sound war would be red.
            Archive archive = archives.open(entry);
            files.add(entry);
            if (archive.isFolder()) {
                archive.entries().stream()
                        .map(Entry::path)
                        .filter(path -> path.endsWith(".jar") && !path.contains("/"))
                        .forEach(jar -> files.add(entry.resolve(jar)));
                if (archive.find(Servlets.TOMCAT) != null) {
                    Servlets.TOMCAT_BOOTSTRAP.stream()
                            .map(jar -> identity(entry).resolve(jar).normalize())
                            .filter(Files::isRegularFile)
                            .forEach(files::add);
                }
            }
        }
        List<Origin> container = read(List.of(), files);
        if (!entries.isEmpty()
                && container.stream().allMatch(origin -> origin.classes().isEmpty())) {
            throw new InputException(entries.get(0), "no class of a container; name the folder that has its jars");
        }
        return container;
    }

    /** As for java, a folder on the class path supplies its class files and none of its jars. */
    private void noticeForgottenWildcard(Path library) {
        if (!Files.isDirectory(library) || inputFiles.contains(identity(library))) {
            return;
        }
        Archive folder = archives.open(library);
        List<Path> jars = folder.entries().stream()
                .map(Entry::path)
                .filter(path -> path.endsWith(".jar") && !path.contains("/"))
                .map(library::resolve)
                .toList();
        if (!folder.hasClassFiles() && jars.stream().anyMatch(jar -> !seen.contains(identity(jar)))) {
            String reason = "holds jars but no classes; to read the jars, write " + library + File.separator + "*";
            omissions.add(library, reason, "class path entry " + library + " " + reason);
        }
    }

    /** A folder of jars stands for all of them. Deep in a class folder, a jar is only a resource. */
    private List<Path> withJarsInside(Path input) {
        List<Path> files = new ArrayList<>(List.of(input));
        if (!Files.isDirectory(input)) {
            return files;
        }
        Archive folder = archives.open(input);
        if (Layouts.isPlainFolder(folder) && layouts.earIn(folder).isEmpty()) {
            boolean hasClasses = folder.hasClassFiles();
            for (Entry entry : folder.entries()) {
                if (Archives.hasArchiveName(entry.path())
                        && !(hasClasses && entry.path().contains("/"))) {
                    files.add(input.resolve(entry.path()));
                }
            }
            files.subList(1, files.size()).sort(Comparator.comparingInt(Wiring::rankOf));
        }
        return files;
    }

    private void follow(List<Path> files) {
        Deque<Path> pending = new ArrayDeque<>(files);
        while (!pending.isEmpty()) {
            Path file = pending.pop();
            if (seen.add(identity(file))) {
                add(roots.computeIfAbsent(file, this::open), pending);
            }
        }
    }

    /** What nothing else brings comes last and is marked, so that one finding names the index, and none each use. */
    private void followSwitchedOff() {
        for (Map.Entry<Path, String> next = switchedOff.poll(); next != null; next = switchedOff.poll()) {
            int known = origins.size();
            String indexedJar = next.getValue();
            follow(List.of(next.getKey()));
            origins.subList(known, origins.size()).replaceAll(origin -> origin.cutOffBy(indexedJar));
        }
    }

    private void applyIndex(Archive archive, List<Path> classPath) {
        List<Path> indexed = classPath.isEmpty() ? null : ManifestClassPath.indexed(archive, layouts.release());
        if (indexed != null) {
            classPath.stream()
                    .filter(entry -> !indexed.contains(entry))
                    .forEach(entry -> switchedOff.add(Map.entry(entry, archive.name())));
            classPath.retainAll(indexed);
        }
    }

    private Root open(Path file) {
        try {
            Archive archive = archives.open(file);
            Role role = inputFiles.contains(identity(file)) ? Role.INPUT : Role.LIBRARY;
            List<Path> further = offClassPath.contains(file) ? List.of() : ManifestClassPath.of(archive);
            return new Root(file, layouts.expand(archive, role), further, null);
        } catch (InputException e) {
            return new Root(file, List.of(), List.of(), e);
        }
    }

    private void add(Root root, Deque<Path> pending) {
        Path file = root.file();
        boolean isInput = inputFiles.contains(identity(file));
        InputException failure = root.failure();
        if (failure != null) {
            boolean exists = Files.exists(file);
            if (isInput || Files.isDirectory(file) || (exists && Archives.looksLikeArchive(file))) {
                throw failure;
            }
            String reason = exists ? "not an archive" : "no such file";
            omissions.add(
                    file, reason, "skipped class path entry " + file + ": " + reason + (exists ? "" : " or folder"));
            return;
        }
        origins.addAll(root.origins());
        reportPassedOver(archives.open(file), isInput);
        if (isInput) {
            layouts.earIn(archives.open(file)).ifPresent(this::reportUnread);
        }
        List<Path> present = new ArrayList<>();
        for (Path entry : root.manifestEntries()) {
            if (Files.exists(entry)) {
                present.add(entry);
            } else if (isInput) {
                // Published libraries often name neighbours that only their own distribution has; those stay quiet.
                omissions.add(
                        entry.getFileName() + ", named in the Class-Path of " + file.getFileName(),
                        "no such file",
                        "skipped " + entry + ", named in the Class-Path of " + file + ": no such file or folder");
            }
        }
        applyIndex(archives.open(file), present);
        Collections.reverse(present);
        present.forEach(pending::push);
    }

    private void reportUnread(Ear ear) {
        for (String path : ear.unread()) {
            omissions.add(path + " in " + ear.name(), "no module, no library, and in no Class-Path of the ear");
        }
    }

    private void reportPassedOver(Archive archive, boolean isInput) {
        List<String> paths = archive.passedOver();
        if (paths.isEmpty()) {
            return;
        }
        String named = paths.get(0) + (paths.size() == 1 ? "" : " and " + (paths.size() - 1) + " more");
        if (archive.isFolder() && isInput) {
            throw new InputException(archive.description(), "cannot list " + named);
        }
        String reason = archive.isFolder() ? "cannot be listed" : "no JVM looks for code under such a name";
        omissions.add(
                named + " in " + archive.name(),
                reason,
                "skipped " + named + " in " + archive.description() + ": " + reason);
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }
}
