package dev.ifaceaudit.sources;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a file for a finding whose subject has no source in the repository. Code hosts refuse one without. */
final class StandIns {
    private static final int MAX_ENTRIES = 1_000;

    private final Repository repository;
    private final List<Path> inputs;
    private final BuildFiles buildFiles;
    private final Path inputModule;
    private final Map<Path, Optional<Path>> firstFiles = new HashMap<>();
    private final Map<@Nullable Path, Optional<Path>> codeShown = new HashMap<>();

    StandIns(Repository repository, List<Path> inputs, Path workingFolder) {
        this.repository = repository;
        this.inputs = inputs.stream().map(Disk::real).toList();
        buildFiles = new BuildFiles(repository);
        inputModule = Stream.concat(
                        inputs.stream().map(StandIns::inRealFolder), Stream.of(workingFolder.resolve("any")))
                .flatMap(input -> Stream.ofNullable(repository.moduleAround(input)))
                .findFirst()
                .orElse(repository.root());
    }

    /** The line that declares the subject's jar or the one that it disagrees with; else a file as a whole. */
    @Nullable
    Place of(Finding finding, Provenance from) {

        // A module that others depend on has its faults in its own build file.
        boolean builtHere = from.own() && from.module() != null;
        for (Artifact jar : finding.problem().artifacts().toList()) {
            Optional<Place> declared =
                    builtHere && jar.equals(finding.subject().artifact()) ? Optional.empty() : declarationOf(jar, from);
            if (declared.isPresent()) {
                return declared.get();
            }
        }
        Path file = buildFiles.nearest(moduleOf(from));
        file = file == null ? withoutBuildFile(finding, from) : file;
        return file == null ? null : new Place(repository.pathOf(file), 0);
    }

    /** Where the module that a subject comes from gets a jar. */
    Optional<Place> declarationOf(Artifact jar, Provenance from) {
        return buildFiles.declarationOf(jar.name(), moduleOf(from));
    }

    /** A link to a jar counts where it lies, not where it leads. */
    private static Path inRealFolder(Path input) {
        Path folder = input.getParent();
        return folder == null ? input : Disk.real(folder).resolve(Disk.name(input));
    }

    private Path moduleOf(Provenance from) {
        return from.own() && from.module() != null ? from.module() : inputModule;
    }

    /** In a Git repository, a file that is likely to be committed. Elsewhere, the code itself. */
    private @Nullable Path withoutBuildFile(Finding finding, Provenance from) {
        Path committed = repository.isGit() ? firstFile(repository.root()) : null;
        if (committed != null) {
            return committed;
        }
        Location subject = finding.subject();
        // Of a release's several jars, any but the one that had the type would mislead.
        if (inputs.size() > 1
                && ChangeKind.byId(finding.rule()).isPresent()
                && from.code() != null
                && Files.isRegularFile(from.code())) {
            return from.code();
        }
        Path code = codeShown.computeIfAbsent(from.code(), this::codeToShow).orElse(null);
        if (code == null || !Files.isDirectory(code)) {
            return code;
        }
        Path classFile = Disk.file(code, String.valueOf(subject.className()).replace('.', '/') + ".class");
        return classFile != null ? classFile : firstFile(code);
    }

    /** The subject's jar or folder, or an input; best one within the root. */
    private Optional<Path> codeToShow(@Nullable Path origin) {
        return Stream.concat(Stream.ofNullable(origin), inputs.stream())
                .sorted(Comparator.comparing(code -> !code.startsWith(repository.root())))
                .filter(code -> Files.isRegularFile(code) || firstFile(code) != null)
                .findFirst();
    }

    /** The README, or else the first file that a walk meets. */
    private @Nullable Path firstFile(Path top) {
        return firstFiles.computeIfAbsent(top, StandIns::walkToFirstFile).orElse(null);
    }

    private static Optional<Path> walkToFirstFile(Path folder) {
        List<Path> entries = Disk.list(folder, MAX_ENTRIES).stream()
                .filter(entry ->
                        !Files.isSymbolicLink(entry) && !Disk.name(entry).equals(".git"))
                .toList();
        return entries.stream()
                .filter(Files::isRegularFile)
                .min(Comparator.comparing(file -> !Disk.name(file).startsWith("README")))
                .or(() -> entries.stream().findFirst().flatMap(StandIns::walkToFirstFile));
    }
}
