package dev.ifaceaudit.release;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.Composition;
import dev.ifaceaudit.findings.Composition.Move;
import dev.ifaceaudit.findings.Composition.Part;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Nesting;
import dev.ifaceaudit.release.DiffRequest.Member;
import dev.ifaceaudit.release.DiffRequest.Release;
import dev.ifaceaudit.release.Sides.Pair;
import dev.ifaceaudit.scan.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which artifact of a release has a type, and which types went to another. For one thread. */
final class Parts {
    private final Side before;
    private final Side after;
    private final boolean oneEach;
    private final boolean complete;

    Parts(DiffRequest request, Pair<Workspace> releases) {
        before = new Side(request.before(), request, releases.before());
        after = new Side(request.after(), request, releases.after());
        oneEach = before.own.size() == 1 && after.own.size() == 1;
        complete = request.isComplete();
    }

    /** A break is in the artifact that had the type, since its clients meet it; anything else, in the one that has. */
    @Nullable
    String artifactOf(Change change) {
        String type = Names.internal(String.valueOf(change.subject().className()));
        for (Side side : change.isBreak() ? List.of(before, after) : List.of(after, before)) {
            LinkedClass found = side.program.find(type);
            if (found != null && found.isOwn()) {
                return nameOf(side, found);
            }
        }
        return null;
    }

    Composition composition() {
        Set<String> names = new TreeSet<>(before.own);
        names.addAll(oneEach ? Set.of() : after.own);
        return new Composition(
                names.stream()
                        .map(name -> new Part(name, before.own.contains(name), oneEach || after.own.contains(name)))
                        .toList(),
                moves(),
                complete);
    }

    /** A release of one artifact is the same one on both sides, whatever its files are called. */
    private String nameOf(Side side, LinkedClass type) {
        return oneEach && type.isOwn() ? before.own.iterator().next() : side.nameOf(type.origin());
    }

    private List<Move> moves() {
        Map<String, Map<String, List<LinkedClass>>> moved = new TreeMap<>();
        for (LinkedClass old : before.program.classes()) {
            if (old.isOwn() && old.info().isPublic() && old.info().nesting().kind() == Nesting.Kind.TOP_LEVEL) {
                LinkedClass now = after.program.find(old.name());
                if (now != null && !now.isJdk() && !nameOf(before, old).equals(nameOf(after, now))) {
                    moved.computeIfAbsent(nameOf(before, old), from -> new TreeMap<>())
                            .computeIfAbsent(nameOf(after, now), to -> new ArrayList<>())
                            .add(now);
                }
            }
        }
        List<Move> moves = new ArrayList<>();
        moved.forEach((from, targets) -> targets.forEach((to, types) -> moves.add(new Move(
                from,
                to,
                types.stream().map(LinkedClass::toString).sorted().toList(),
                isFollowed(from, types.get(0).origin())))));
        return moves;
    }

    private @Nullable Boolean isFollowed(String from, Origin holder) {
        List<Member> members = after.release.members();
        if (members.isEmpty()) {
            return null;
        }
        return members.stream()
                .filter(member -> oneEach || member.name().equals(from))
                .flatMap(member -> member.needed().stream())
                .anyMatch(file -> absolute(file).equals(holder.artifact().file()));
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** One release, with the names of its roots. */
    private static final class Side {
        private final Release release;
        private final Program program;
        private final Map<@Nullable Path, String> declared = new HashMap<>();
        private final Map<Artifact, String> names = new HashMap<>();
        private final Set<String> own = new TreeSet<>();

        Side(Release release, DiffRequest request, Workspace workspace) {
            this.release = release;
            this.program = workspace.program();
            release.members().forEach(member -> declared.put(absolute(member.file()), member.name()));
            List<Path> uncompared = request.uncomparedIn(release);
            // A member may have no class left, and is still there for its dependencies.
            Stream.concat(
                            workspace.ownCode().artifacts().stream().map(this::nameOf),
                            release.members().stream()
                                    .filter(member -> !uncompared.contains(member.file()))
                                    .map(Member::name))
                    .forEach(own::add);
        }

        String nameOf(Origin origin) {
            return names.computeIfAbsent(origin.artifact(), this::nameOf);
        }

        private String nameOf(Artifact artifact) {
            String guess = artifact.label().endsWith("/")
                    ? artifact.label()
                    : JarName.idsOf(artifact).get(0);
            return declared.getOrDefault(artifact.file(), guess);
        }
    }
}
