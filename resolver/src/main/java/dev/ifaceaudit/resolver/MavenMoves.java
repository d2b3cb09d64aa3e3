package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Decision.Kind;
import dev.ifaceaudit.build.Exclusion.Means;
import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.repair.Edit;
import dev.ifaceaudit.repair.Edit.Action;
import dev.ifaceaudit.repair.Move;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.InputLocation;

/** Writes one move into the POMs, in as few edits as it takes. Those of versions are left to {@link MavenVersions}. */
record MavenMoves(MavenDraft draft) {
    void make(Move move) {
        if (move instanceof Move.SetVersion set) {
            new MavenVersions(draft).setVersion(set);
        } else if (move instanceof Move.SetBom set) {
            new MavenVersions(draft).setBom(set.bom(), set.version());
        } else if (move instanceof Move.Unpin unpin) {
            new MavenVersions(draft).unpinFamily(unpin.artifact());
        } else if (move instanceof Move.Add add) {
            add(add.artifact());
        } else if (move instanceof Move.Remove remove) {
            draft.repeat(placed -> placed.is(remove.artifact()), this::remove);
        } else if (move instanceof Move.Replace replace) {
            draft.repeat(placed -> placed.is(replace.artifact()), placed -> replace(placed, replace.sibling()));
            add(replace.sibling());
        } else if (move instanceof Move.Unexclude unexclude) {
            unexclude(unexclude.exclusion().artifact());
        }
    }

    /** Each module may have an exclusion of its own, and one may stand behind another. */
    private void unexclude(Coordinates artifact) {
        draft.repeat(
                () -> draft.modules()
                        .flatMap(draft.build().resolved()::exclusionsOf)
                        .filter(exclusion -> exclusion.artifact().key().equals(artifact.key())
                                && exclusion.means() != Means.TEST_SCOPE)
                        .findFirst(),
                exclusion -> draft.edit(
                        exclusion.line(), Edit.undoing(exclusion), (editor, id) -> editor.remove(id.parentElement())));
    }

    /** To the modules that others use first, since they hand it on. */
    private void add(Coordinates artifact) {
        for (String name : draft.usedFirst()) {
            ReactorModule module = draft.build().resolved().moduleNamed(name);
            if (draft.build().resolved().librariesOf(module).noneMatch(placed -> placed.is(artifact))) {
                add(artifact, module);
            }
        }
    }

    private void add(Coordinates artifact, ReactorModule module) {
        Predicate<Dependency> named = known -> artifact.key().equals(known.getGroupId() + ":" + known.getArtifactId())
                && artifact.classifier().equals(Objects.requireNonNullElse(known.getClassifier(), ""));
        Predicate<Dependency> ofTests = named.and(known -> "test".equals(known.getScope()));
        Optional<Dependency> forTests =
                module.model().getDependencies().stream().filter(ofTests).findFirst();
        Optional<InputLocation> scope = forTests.map(known -> known.getLocation("scope"))
                .filter(place -> module.pom().equals(Lineage.fileOf(place)));
        if (scope.isPresent()) {
            String sentence = "Remove the scope test of " + artifact.key() + ", which is needed at run time";
            draft.edit(
                    new Line(
                            module.pom(),
                            scope.get().getLineNumber(),
                            scope.get().getColumnNumber()),
                    Edit.of(Action.ADD, artifact, null, forTests.get().getVersion(), sentence),
                    PomEditor::remove);
            return;
        }
        // Only a scope of the module's own overrules one that it inherits.
        boolean confined = forTests.isPresent()
                || Lineage.managedBy(module.model()).stream().anyMatch(ofTests);
        boolean managed = Lineage.managedBy(module.model()).stream()
                .anyMatch(named.and(known -> artifact.version().equals(known.getVersion())));
        Edit edit = Edit.of(Action.ADD, artifact, null, artifact.version(), "Add " + artifact);
        draft.addTo(
                module.pom(),
                edit,
                (editor, root) -> editor.addDependency(root, managed ? artifact.withVersion("") : artifact, confined));
    }

    private void remove(Placed placed) {
        Coordinates artifact = placed.artifact();
        Optional<Line> declared = placed.declaration();
        if (declared.isPresent()) {
            Edit edit = Edit.of(Action.REMOVE, artifact, artifact.version(), null, "Remove " + artifact);
            draft.edit(declared.get(), edit, (editor, id) -> editor.remove(id.parentElement()));
        } else {

            placed.bringer()
                    .ifPresent(line -> draft.edit(
                            line,
                            Edit.excluding(artifact),
                            (editor, id) -> editor.exclude(id.parentElement(), artifact)));
        }
    }

    private void replace(Placed placed, Coordinates sibling) {
        Coordinates artifact = placed.artifact();
        Optional<Line> declared = placed.declaration();
        if (declared.isEmpty()) {
            remove(placed);
            return;
        }
        boolean keepsVersion =
                placed.decision().kind() == Kind.DECLARED && artifact.version().equals(sibling.version());
        Edit edit = Edit.of(
                Action.REPLACE,
                artifact,
                artifact.version(),
                sibling.toString(),
                "Replace " + artifact + " with " + sibling);
        draft.edit(declared.get(), edit, (editor, id) -> {
            editor.set(id, sibling.artifact());
            if (!keepsVersion) {
                editor.setVersion(id, sibling.version());
            }
        });
    }
}
