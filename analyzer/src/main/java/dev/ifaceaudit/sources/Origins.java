package dev.ifaceaudit.sources;

import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.artifacts.Pom;
import dev.ifaceaudit.findings.DiffReport;
import dev.ifaceaudit.findings.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Leads from the name of a jar or folder, which is all that a finding has, to the module that built it. */
final class Origins {
    private final Repository repository;
    private final List<Path> inputs = new ArrayList<>();
    private final Set<Path> folders = new HashSet<>();
    private final List<Path> libraries = new ArrayList<>();
    private final List<String> ownNames;

    /** What a release has dropped bears the old jar's name, and belongs to the module of the new one. */
    private final Map<String, String> successors;

    private final Map<String, List<Provenance>> byName = new HashMap<>();
    private @Nullable Map<String, Path> modulesByArtifact;

    Origins(Repository repository, RunFiles run, Report report) {
        this.repository = repository;
        ownNames = report.scan().ownCode().origins();
        successors = report instanceof DiffReport diff && diff.api() != null
                ? Map.of(Disk.lastName(diff.oldName()), Disk.lastName(diff.newName()))
                : Map.of();
        run.inputs().forEach(input -> inputs.add(RunFiles.resolve(input)));
        inputs.stream().filter(Files::isDirectory).forEach(folders::add);
        run.libraries().forEach(library -> libraries.add(RunFiles.resolve(library)));
    }

    List<Path> inputs() {
        return inputs;
    }

    /** Those of that name that hold an entry, in class path order. Every Maven module has a {@code classes}. */
    List<Provenance> holding(String origin, String entry) {
        List<Provenance> named = byName.computeIfAbsent(successors.getOrDefault(origin, origin), this::named);
        List<Provenance> holders = named.size() == 1
                ? named
                : named.stream().filter(it -> holds(it.code(), entry)).toList();
        return holders.isEmpty() ? named : holders;
    }

    private List<Provenance> named(String origin) {
        List<Provenance> found = new ArrayList<>();
        for (Path input : inputs) {
            // An input may be a folder of jars.
            Path code =
                    Disk.name(input).equals(origin) ? input : folders.contains(input) ? Disk.file(input, origin) : null;
            if (code != null) {
                found.add(provenance(code, origin, code.equals(input) || ownNames.contains(origin)));
            }
        }
        for (Path library : libraries) {
            if (Disk.name(library).equals(origin)) {
                found.add(provenance(library, origin, false));
            }
        }
        return found.isEmpty()
                ? List.of(new Provenance(null, moduleNamedLike(origin), ownNames.contains(origin)))
                : found;
    }

    private Provenance provenance(Path code, String origin, boolean own) {
        Path real = Disk.real(code);
        Path module = ProjectLayout.builderOf(real);
        boolean builtHere = module != null && module.startsWith(repository.root());
        return new Provenance(real, builtHere ? module : moduleNamedLike(origin), own);
    }

    /** A module's jar also arrives from the local Maven repository, or inside a war. */
    private @Nullable Path moduleNamedLike(String jar) {
        if (modulesByArtifact == null) {
            modulesByArtifact = new HashMap<>();
            for (Path module : repository.files().modules()) {
                Path pom = Disk.file(module, "pom.xml");
                modulesByArtifact.putIfAbsent(
                        pom == null
                                ? Disk.name(module)
                                : Pom.parse(Objects.requireNonNullElse(Disk.text(pom), ""))
                                        .artifactId(),
                        module);
            }
        }
        return modulesByArtifact.get(JarName.of(jar).artifactId());
    }

    private static boolean holds(@Nullable Path code, String entry) {
        if (code == null || !Files.isRegularFile(code)) {
            return code != null && Disk.file(code, entry) != null;
        }
        try (ZipFile jar = new ZipFile(code.toFile())) {
            return jar.getEntry(entry) != null;
        } catch (IOException e) {
            return false;
        }
    }
}
