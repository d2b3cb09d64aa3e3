package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.failure.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.jspecify.annotations.Nullable;

/** Finds the artifacts that a release's coordinates stand for: a BOM's, a parent's, or those behind a jar without code. */
public final class Lineups {
    private static final Set<String> RUN_TIME = Set.of(JavaScopes.COMPILE, JavaScopes.RUNTIME);
    private static final Set<String> LIBRARIES = Set.of("jar", "aar");

    private final MavenResolver maven;

    public Lineups(MavenResolver maven) {
        this.maven = maven;
    }

    /**
     * The lineup of each side that is named by coordinates.
     *
     * @param modules the names of the modules, if a side is a project
     * @throws InputException if a repository fails, or has no artifact of a release
     */
    public Map<Coordinates, Lineup> of(List<Coordinates> sides, List<String> modules) {
        Map<Coordinates, Lineup> lineups = new LinkedHashMap<>();
        Map<Coordinates, List<Coordinates>> hollow = new LinkedHashMap<>();
        for (Coordinates side : sides) {
            maven.watching(side, () -> {
                Artifact found = maven.identify(side);
                if (found.getExtension().equals("pom")) {
                    return lineups.put(side, ofPom(side, found, modules));
                }
                List<Coordinates> behind = behind(found, new HashSet<>());
                if (!behind.isEmpty()) {
                    hollow.put(side, behind);
                }
                return lineups.put(side, Lineup.of(side));
            });
        }
        hollow.forEach((side, behind) -> {
            Coordinates other = sides.stream()
                    .filter(it -> !hollow.containsKey(it))
                    .findFirst()
                    .orElse(null);
            addHeirs(side, behind, other, lineups);
        });
        lineups.forEach((side, lineup) -> {
            if (lineup.members().size() > 1 || !lineup.members().contains(side)) {
                maven.admit(lineup);
            }
        });
        return lineups;
    }

    /** Whether the file of a member has no class. */
    public static boolean isHollow(Path file) {
        return EmptyJars.isHollow(file);
    }

    /** What the other side depends on too stays a library, unless the classes can have gone nowhere else. */
    private void addHeirs(
            Coordinates side, List<Coordinates> behind, @Nullable Coordinates other, Map<Coordinates, Lineup> lineups) {
        List<Coordinates> heirs = behind;
        if (other != null && Lineup.of(other).equals(lineups.get(other))) {
            List<Coordinates> libraries = maven.dependenciesOf(other);
            Set<String> known = keysOf(libraries);
            heirs = behind.stream().filter(it -> !known.contains(it.key())).toList();
            if (heirs.isEmpty()) {
                heirs = behind;
                Set<String> wanted = keysOf(behind);
                lineups.put(other, with(other, libraries.stream().filter(it -> wanted.contains(it.key()))));
            }
        }
        maven.notice(side + " holds no classes, so its release is taken to be "
                + heirs.stream().map(Coordinates::artifact).collect(Collectors.joining(", ")));
        lineups.put(side, with(side, heirs.stream()));
    }

    private static Lineup with(Coordinates first, Stream<Coordinates> others) {
        return new Lineup(Stream.concat(Stream.of(first), others).toList(), Map.of());
    }

    /** For a jar without classes, its dependencies of the same group, and so on below those that have none either. */
    private List<Coordinates> behind(Artifact artifact, Set<String> seen) {
        Path file = maven.fileOf(artifact).orElse(null);
        if (file == null || !EmptyJars.isHollow(file)) {
            return List.of();
        }
        List<Coordinates> found = new ArrayList<>();
        for (Dependency dependency : runTimeDependencies(maven.describe(artifact))) {
            Coordinates child = plain(dependency.getArtifact());
            if (isOfGroup(child, artifact.getGroupId()) && isLibrary(dependency) && seen.add(child.key())) {
                found.add(child);
                found.addAll(behind(maven.identify(child), seen));
            }
        }
        return found;
    }

    private Lineup ofPom(Coordinates side, Artifact pom, List<String> projectModules) {
        ArtifactDescriptorResult described = maven.describe(pom);
        List<String> folders = Packagings.modulesOf(described);
        boolean isParent = !folders.isEmpty();
        List<Dependency> managed = described.getManagedDependencies().stream()
                .filter(it -> isOwn(plain(it.getArtifact()), plain(pom), isParent))
                .filter(it -> !it.getScope().equals(JavaScopes.TEST))
                .toList();
        // A POM that gathers dependencies stands for those, as in a scan. A BOM may have inherited some from its
        // parent.
        List<Dependency> declared = runTimeDependencies(described);
        boolean gathers = declared.stream().anyMatch(it -> isOfGroup(plain(it.getArtifact()), pom.getGroupId()));
        if (!isParent && (managed.isEmpty() || gathers)) {
            if (declared.isEmpty()) {
                throw new InputException(
                        side, "a POM that has no run-time dependencies, and manages no artifact of its own group");
            }
            return Lineup.of(side);
        }
        Roster roster = new Roster();
        List<Coordinates> listed = managed.stream()
                .filter(Lineups::isLibrary)
                .map(it -> plain(it.getArtifact()))
                .toList();
        maven.prefetch(listed);
        listed.forEach(member -> roster.add(member, true));
        if (isParent) {
            projectModules.forEach(name -> roster.add(sibling(pom, name), false));
            folders.forEach(folder -> roster.addModule(pom, folder));
        }
        if (roster.members.isEmpty()) {
            throw new InputException(
                    side,
                    "none of its artifacts can be had"
                            + roster.unavailable.entrySet().stream()
                                    .findFirst()
                                    .map(it -> "; " + it.getKey() + ": " + it.getValue())
                                    .orElse(""));
        }
        maven.notice(side + " stands for " + roster.members.size() + " of its artifacts"
                + leftOut(described.getManagedDependencies().size() - managed.size(), "of other projects")
                + leftOut(managed.size() - listed.size(), "with a classifier or another type"));
        return new Lineup(List.copyOf(roster.members.values()), roster.unavailable);
    }

    private static String leftOut(int count, String which) {
        return count == 0 ? "" : "; not compared: " + count + (count == 1 ? " entry " : " entries ") + which;
    }

    /** The artifacts of one release, as they are found. */
    private final class Roster {
        private final Map<String, Coordinates> members = new LinkedHashMap<>();
        private final Map<Coordinates, String> unavailable = new LinkedHashMap<>();
        private final Set<Coordinates> asked = new HashSet<>();

        void add(Coordinates member, boolean isPromised) {
            if (!asked.add(member)) {
                return;
            }
            String absence = maven.absenceOf(member);
            if (absence == null) {
                Coordinates present = plain(maven.identify(member));
                members.putIfAbsent(present.key(), present);
            } else if (maven.hasPom(member)
                    && maven.identify(member).getExtension().equals("pom")) {
                Packagings.modulesOf(maven.describe(maven.identify(member)))
                        .forEach(folder -> addModule(maven.identify(member), folder));
            } else if (isPromised) {
                unavailable.put(member, absence);
            }
        }

        /** A parent lists folders, which by custom bear the name of their artifact, or its end. */
        void addModule(Artifact parent, String folder) {
            String name = folder.replaceFirst("/(pom\\.xml)?$", "").replaceFirst(".*/", "");
            if (members.values().stream().noneMatch(it -> ("-" + it.artifact()).endsWith("-" + name))) {
                Coordinates module = sibling(parent, name);
                asked.remove(module);
                if (!name.equals(parent.getArtifactId())) {
                    add(module, true);
                }
            }
        }
    }

    /** A BOM's own group has several lines of versions, as JUnit's has. What a parent manages at another is a library. */
    private static boolean isOwn(Coordinates entry, Coordinates pom, boolean isParent) {
        boolean sameVersion = entry.version().equals(pom.version());
        return isOfGroup(entry, pom.group()) ? sameVersion || !isParent : sameVersion && isOfGroup(pom, entry.group());
    }

    private static boolean isOfGroup(Coordinates artifact, String group) {
        return (artifact.group() + ".").startsWith(group + ".");
    }

    /** Jars with a classifier hold native code, tests or another build of the same classes. */
    private static boolean isLibrary(Dependency dependency) {
        Artifact artifact = dependency.getArtifact();
        return artifact.getClassifier().isEmpty() && LIBRARIES.contains(artifact.getExtension());
    }

    private static List<Dependency> runTimeDependencies(ArtifactDescriptorResult described) {
        return described.getDependencies().stream()
                .filter(it -> RUN_TIME.contains(it.getScope()) && !it.isOptional())
                .toList();
    }

    private static Coordinates sibling(Artifact parent, String name) {
        return new Coordinates(parent.getGroupId(), name, parent.getBaseVersion(), "", "");
    }

    private static Coordinates plain(Artifact artifact) {
        return new Coordinates(artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion(), "", "");
    }

    private static Set<String> keysOf(Collection<Coordinates> artifacts) {
        return artifacts.stream().map(Coordinates::key).collect(Collectors.toSet());
    }
}
