package dev.ifaceaudit.input;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.input.Origin.Role;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An application that a build has laid out in a folder, with a file that says what its launcher opens.
 *
 * @param parts in the order in which they are searched
 * @param launch how it is started, whatever the manifests of its parts say
 * @param rewritten a jar whose classes the build has changed, and which are loaded in place of their originals
 */
record Installation(
        List<Part> parts, Launch launch, @Nullable Path rewritten) {
    /**
     * A jar or class folder of it.
     *
     * @param onClassPath whether java's own loader reads it, and so obeys its manifest
     */
    record Part(Path file, Role role, boolean onClassPath) {}

    /** Null if the input is no such application. */
    static @Nullable Installation of(Path input, Archives archives, Omissions omissions) {
        Installation quarkus = QuarkusLayout.read(input, archives, omissions);
        return quarkus != null ? quarkus : JibLayout.read(input, archives, omissions);
    }

    /** The class path, in which its parts were opened as plain libraries, with each in its role. */
    List<Origin> applyTo(List<Origin> origins) {
        Map<@Nullable Path, Part> byFile = new HashMap<>();
        parts.forEach(part -> byFile.putIfAbsent(Artifact.at(part.file(), null).file(), part));
        Map<String, Entry> changed = Map.of();
        Set<String> originals = new HashSet<>();
        for (Origin origin : origins) {
            Part part = byFile.get(origin.artifact().file());
            if (part != null && part.file().equals(rewritten)) {
                changed = origin.classes();
            } else if (part != null && rewritten != null) {
                originals.addAll(origin.classes().keySet());
            }
        }
        List<Origin> placed = new ArrayList<>();
        for (Origin origin : origins) {
            Part part = byFile.get(origin.artifact().file());
            if (part == null) {
                placed.add(origin);
            } else if (part.file().equals(rewritten)) {
                placed.add(origin.without(originals).as(part.role(), Launch.NONE));
            } else {
                // A changed class stays its jar's: it is own code if that is, and advice names that jar.
                Origin loaded = part.onClassPath()
                        ? origin
                        : origin.withReplaced(changed).withoutManifest();
                placed.add(loaded.as(part.role(), launchOf(part, origin)));
            }
        }
        return placed;
    }

    private Launch launchOf(Part part, Origin origin) {
        if (part.role() != Role.INPUT) {
            return Launch.NONE;
        }
        return origin.classes().isEmpty() ? new Launch("", List.of(), launch.host()) : launch;
    }
}
