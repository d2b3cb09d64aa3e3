package dev.ifaceaudit.sources;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.artifacts.Pom;
import dev.ifaceaudit.findings.OwnCode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Leads from a jar or folder to the module that built it. */
final class Provenances {
    private final Repository repository;
    private final RunFiles run;
    private final OwnCode own;
    private final IdentityHashMap<Artifact, Provenance> known = new IdentityHashMap<>();
    private @Nullable Map<String, Path> modulesByArtifact;

    Provenances(Repository repository, RunFiles run, OwnCode own) {
        this.repository = repository;
        this.run = run;
        this.own = own;
    }

    Provenance of(@Nullable Artifact artifact) {
        return artifact == null ? new Provenance(null, null, false) : known.computeIfAbsent(artifact, this::find);
    }

    private Provenance find(Artifact artifact) {
        Path file = artifact.file();
        if (file == null) {
            return new Provenance(
                    null, moduleNamedLike(artifact.name()), own.origins().contains(artifact.name()));
        }
        Path code = run.successorOf(file);
        boolean isOwn = run.inputs().contains(code) || own.artifacts().stream().anyMatch(it -> code.equals(it.file()));
        Path real = Disk.real(code);
        Path module = ProjectLayout.builderOf(real);
        boolean builtHere = module != null && module.startsWith(repository.root());
        return new Provenance(real, builtHere ? module : moduleNamedLike(Disk.name(code)), isOwn);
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
}
