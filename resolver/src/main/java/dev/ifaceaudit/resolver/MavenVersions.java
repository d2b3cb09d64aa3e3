package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.Family;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Decision.Kind;
import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.frameworks.Umbrellas;
import dev.ifaceaudit.repair.Edit;
import dev.ifaceaudit.repair.Edit.Action;
import dev.ifaceaudit.repair.Move;
import dev.ifaceaudit.repair.Releases;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The moves that change a version: on the line that states it, through a property, or by a pin or a BOM. */
record MavenVersions(MavenDraft draft) {
    /** From this many members of a family on, its BOM is shorter than their pins. */
    private static final int WORTH_A_BOM = 3;

    void setVersion(Move.SetVersion move) {
        Map<Coordinates, String> targets = new HashMap<>();
        draft.libraries()
                .map(Placed::artifact)
                .filter(move::takesAlong)
                .distinct()
                .forEach(member -> targetOf(member, move.artifact(), move.version())
                        .ifPresent(target -> targets.put(member, target)));
        Set<List<?>> stated = new HashSet<>();
        Set<List<?>> pinned = new HashSet<>();
        draft.repeat(placed -> targets.containsKey(placed.artifact()), placed -> {
            String target = Objects.requireNonNull(targets.get(placed.artifact()));
            List<?> place = List.of(placed.module().pom(), placed.artifact());
            // A range elsewhere overrules a declared version, and then only management helps.
            if (stated.add(place) && (move.here() ? stateHere(placed, target) : state(placed, target))) {
                return;
            }
            long members = draft.libraries()
                    .map(Placed::artifact)
                    .distinct()
                    .filter(targets::containsKey)
                    .count();
            Optional<Coordinates> bom =
                    members < WORTH_A_BOM || move.here() ? Optional.empty() : bomOf(placed.artifact(), target);
            if (bom.isPresent() || pinned.add(place)) {
                pin(placed, target, bom.orElse(null), move.here());
            }
        });
    }

    private boolean stateHere(Placed placed, String version) {
        Optional<Line> own = placed.declaration()
                .filter(line -> line.file().equals(placed.module().pom()));
        Coordinates artifact = placed.artifact();
        Edit edit = setting(artifact, version, "");
        own.ifPresent(line -> draft.edit(line, edit, (editor, id) -> {
            editor.setVersion(id, version);
            // Later releases are not published at the address that it has moved from.
            if (placed.isRelocated()) {
                editor.set(id, artifact.artifact());
                id.parentElement().childElement("groupId").ifPresent(group -> editor.set(group, artifact.group()));
            }
        }));
        return own.isPresent();
    }

    /** Within one minor line, only what has the very same release goes along. */
    private Optional<String> targetOf(Coordinates member, Coordinates artifact, String version) {
        if (member.key().equals(artifact.key())) {
            return Optional.of(version).filter(target -> !target.equals(member.version()));
        }
        boolean sameLine = Family.of(artifact).equals(Family.of(artifact.withVersion(version)));
        return sameLine && !member.version().equals(artifact.version())
                ? Optional.empty()
                : new Releases(member.version(), draft.build().releasesOf(member))
                        .nearest(version)
                        .filter(target -> !target.equals(member.version()));
    }

    /** Sets the version where the user's POM has a place for it. */
    private boolean state(Placed placed, String version) {
        Coordinates artifact = placed.artifact();
        Decision decision = placed.decision();
        Decision.Bom bom = decision.bom();
        if (decision.line() == null || !decision.of().equals(artifact)) {
            return false;
        }
        if (decision.states(artifact)) {
            set(decision, artifact, version);
        } else if (bom != null && bom.isOfFamily()) {
            set(decision, bom.coordinates(), version);
        } else if (bom != null && bom.property() != null) {
            String property = bom.property();
            Edit edit = Edit.moving(
                    artifact,
                    version,
                    "Set the property " + property + " to " + version + ", from " + artifact.version());
            draft.addTo(
                    placed.decisions().topPom(), edit, (editor, root) -> editor.addProperty(root, property, version));
        } else {
            return false;
        }
        return true;
    }

    private void set(Decision decision, Coordinates artifact, String version) {
        String through = decision.property() == null ? "" : ", in the property " + decision.property();
        Edit edit = setting(artifact, version, through);
        draft.edit(Objects.requireNonNull(decision.line()), edit, (editor, element) -> editor.set(element, version));
    }

    private void pin(Placed placed, String version, @Nullable Coordinates bom, boolean here) {
        Coordinates artifact = placed.artifact();
        Coordinates managed = bom == null ? artifact.withVersion(version) : bom;
        Edit edit = bom != null
                ? Edit.of(
                        Action.ADD,
                        managed,
                        artifact.version(),
                        version,
                        "Import the BOM " + managed.key() + " " + version + ", to move its family from "
                                + artifact.version())
                : Edit.moving(
                        artifact, version, "Pin " + artifact.key() + " to " + version + ", from " + artifact.version());
        Path pom = here
                ? placed.module().pom()
                : placed.decisions().managingPom(draft.modules().count() > 1);
        draft.addTo(pom, edit, (editor, root) -> editor.manage(root, managed, bom != null));
    }

    /** By the usual names; and only once, since a BOM need not have every member. */
    private Optional<Coordinates> bomOf(Coordinates member, String version) {
        String project = Family.of(member).project();
        return Stream.of(
                        member.artifact().split("-", 2)[0] + "-bom",
                        project.substring(project.lastIndexOf('.') + 1) + "-bom",
                        "bom")
                .distinct()
                .map(name -> new Coordinates(project, name, version, "pom", ""))
                .filter(bom -> !Umbrellas.contains(member.group())
                        && draft.build().releasesOf(bom).contains(version))
                .findFirst()
                .filter(bom -> draft.build().edits().stream()
                        .noneMatch(edit -> edit.artifact().equals(bom.key())));
    }

    void setBom(Coordinates bom, String version) {
        draft.repeat(
                placed -> placed.decision().kind() == Kind.MANAGED
                        && placed.decision().line() != null
                        && Optional.ofNullable(placed.decision().bom())
                                .filter(it -> it.coordinates().equals(bom))
                                .isPresent(),
                placed -> set(placed.decision(), bom, version));
    }

    void unpinFamily(Coordinates artifact) {
        try {
            draft.repeat(placed -> isPinnedWith(placed, artifact), this::unpin);
        } catch (InputException e) {
            // Some module has the dependency without a version, and counts on the pin.
            draft.takeBack();
        }
    }

    private static boolean isPinnedWith(Placed placed, Coordinates artifact) {
        Decision decision = placed.decision();
        Decision.Bom bom = decision.bom();
        // A property of the parent may give the version of a BOM that has the library.
        boolean steersParent = decision.kind() == Kind.PINNED && bom != null && bom.property() != null;
        return Family.of(decision.of()).equals(Family.of(artifact))
                && decision.line() != null
                && (decision.states(placed.artifact()) || steersParent)
                && (decision.overrides() || (bom == null && decision.kind() == Kind.PINNED));
    }

    private void unpin(Placed placed) {
        Coordinates artifact = placed.artifact();
        Decision decision = placed.decision();
        Decision.Bom bom = decision.bom();
        Line line = Objects.requireNonNull(decision.line());
        String property = decision.property();
        if (property != null && (bom == null || !property.equals(bom.property()))) {
            // A property of the user's own may have other uses, so it stays.
            if (bom != null) {
                set(decision, decision.of(), bom.version());
            }
            return;
        }
        String sentence =
                "Remove the " + (property == null ? "version" : "property " + property + ", and so the version")
                        + " of " + artifact.key();
        draft.edit(line, Edit.moving(artifact, artifact.version(), sentence), (editor, element) -> {
            if (property == null) {
                editor.removeVersion(element, decision.kind() == Kind.PINNED);
            } else {
                editor.remove(element);
            }
        });
        draft.libraries()
                .filter(now -> now.is(artifact))
                .map(now -> now.artifact().version())
                .findFirst()
                .ifPresent(version -> draft.rewordLastEdit(Edit.moving(
                        artifact, version, sentence + ", which goes from " + artifact.version() + " to " + version)));
    }

    private static Edit setting(Coordinates artifact, String version, String through) {
        return Edit.moving(
                artifact,
                version,
                "Set " + artifact.key() + " from " + artifact.version() + " to " + version + through);
    }
}
