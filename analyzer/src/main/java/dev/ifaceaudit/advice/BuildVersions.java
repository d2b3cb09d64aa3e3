package dev.ifaceaudit.advice;

import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.artifacts.Pom;
import dev.ifaceaudit.input.EmbeddedPom;
import dev.ifaceaudit.input.JarPom;
import dev.ifaceaudit.input.Origin;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a jar's POM says that it was built against. For one thread. */
final class BuildVersions {
    private final Map<Origin, Optional<EmbeddedPom>> poms = new HashMap<>();
    private final Map<Origin, Map<String, String>> declared = new HashMap<>();

    /** The artifact and version of {@code other} as {@code jar} declares it; null if unknown, or the one in use. */
    @Nullable
    JarName builtAgainst(Origin jar, Origin other) {
        Map<String, String> versions = declared.computeIfAbsent(jar, origin -> {
            Pom pom = JarPom.of(origin);
            return pom == null ? Map.of() : pom.dependencyVersions();
        });
        EmbeddedPom pom = versions.isEmpty() ? null : pomOf(other);
        // The file name goes first: a jar's only POM may be that of a library that it has shaded.
        JarName named = JarName.among(versions.keySet(), other.name());
        String artifact = named != null ? named.artifactId() : pom == null ? null : pom.artifactId();
        String version = artifact == null ? null : versions.get(artifact);
        return artifact == null
                        || version == null
                        || (named != null && named.version().equals(version))
                ? null
                : new JarName(artifact, version);
    }

    private @Nullable EmbeddedPom pomOf(Origin jar) {
        return poms.computeIfAbsent(jar, origin -> Optional.ofNullable(EmbeddedPom.ofProject(origin)))
                .orElse(null);
    }
}
