package dev.ifaceaudit.advice;

import dev.ifaceaudit.input.EmbeddedPom;
import dev.ifaceaudit.input.Origin;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a jar's embedded POM says that it was built against. For one thread. */
final class BuildVersions {
    private final Map<Origin, List<EmbeddedPom>> poms = new HashMap<>();
    private final Map<Origin, Map<String, String>> declared = new HashMap<>();

    /** The artifact and version of {@code other} as {@code jar} declares it; null if unknown, or the one in use. */
    @Nullable
    ArtifactVersion builtAgainst(Origin jar, Origin other) {
        Map<String, String> versions = declared.computeIfAbsent(jar, origin -> {
            EmbeddedPom pom = pomOf(origin);
            return pom == null ? Map.of() : pom.dependencyVersions();
        });
        EmbeddedPom pom = versions.isEmpty() ? null : pomOf(other);
        // The file name goes first: a jar's only POM may be that of a library that it has shaded.
        String artifact = longestPrefix(other, versions.keySet());
        if (artifact == null && pom != null) {
            artifact = pom.artifactId();
        }
        String version = artifact == null ? null : versions.get(artifact);
        return artifact == null || version == null || other.name().equals(artifact + "-" + version + ".jar")
                ? null
                : new ArtifactVersion(artifact, version);
    }

    /** The POM of the jar's own project, as against those of the libraries merged into it. */
    private @Nullable EmbeddedPom pomOf(Origin jar) {
        List<EmbeddedPom> all = poms.computeIfAbsent(jar, EmbeddedPom::in);
        String artifact =
                longestPrefix(jar, all.stream().map(EmbeddedPom::artifactId).toList());
        return all.stream()
                .filter(pom -> all.size() == 1 || pom.artifactId().equals(artifact))
                .findFirst()
                .orElse(null);
    }

    /** The artifact that a jar is named after. An id may hold a number itself, as log4j-1.2-api does. */
    private static @Nullable String longestPrefix(Origin jar, Collection<String> artifacts) {
        String name = jar.name();
        String found = null;
        for (String artifact : artifacts) {
            int version = artifact.length() + 1;
            boolean fits = name.equals(artifact + ".jar")
                    || (name.startsWith(artifact + "-")
                            && version < name.length()
                            && Character.isDigit(name.charAt(version)));
            if (fits && (found == null || artifact.length() > found.length())) {
                found = artifact;
            }
        }
        return found;
    }
}
