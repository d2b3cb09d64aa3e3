package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.Family;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Decision.Kind;
import dev.ifaceaudit.build.Exclusion.Means;
import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.frameworks.Umbrellas;
import dev.ifaceaudit.repair.Edit;
import dev.ifaceaudit.repair.Edit.Action;
import dev.ifaceaudit.repair.Move;
import dev.ifaceaudit.repair.Releases;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.InputLocation;
import org.jspecify.annotations.Nullable;

/**
 * Writes one move into the POMs, in as few edits as it takes. After each edit the graph is read again, since one line
 * often moves many artifacts.
 */
final class MavenMoves {
    /** From this many members of a family on, its BOM is shorter than their pins. */
    private static final int WORTH_A_BOM = 3;

    /** A move that takes more for each module is none that a team would make. */
    private static final int MAX_EDITS = 12;

    private final MavenBuild start;
    private final List<String> modules;
    private MavenBuild build;
    private boolean here;

    MavenMoves(MavenBuild start, List<String> modules) {
        this.start = start;
        this.modules = modules;
        build = start;
    }

    /** The build that it was given, if there is nothing to do or no way to do it. */
    MavenBuild make(Move move) {
        if (move instanceof Move.SetVersion set) {
            setVersion(set.artifact(), set.version(), key -> false);
        } else if (move instanceof Move.SetVersionHere set) {
            here = true;
            setVersion(set.artifact(), set.version(), set.kept());
        } else if (move instanceof Move.SetBom set) {
            setBom(set.bom(), set.version());
        } else if (move instanceof Move.Unpin unpin) {
            unpinFamily(unpin.artifact());
        } else if (move instanceof Move.Add add) {
            add(add.artifact());
        } else if (move instanceof Move.Remove remove) {
            repeat(placed -> isOf(placed, remove.artifact()), this::remove);
        } else if (move instanceof Move.Replace replace) {
            repeat(placed -> isOf(placed, replace.artifact()), placed -> replace(placed, replace.sibling()));
            add(replace.sibling());
        } else if (move instanceof Move.Unexclude unexclude) {
            unexclude(unexclude.exclusion().artifact());
        }
        return build;
    }

    private void setVersion(Coordinates artifact, String version, Predicate<String> kept) {
        Map<Coordinates, String> targets = new HashMap<>();
        libraries()
                .map(Placed::artifact)
                .filter(member -> Family.of(member).equals(Family.of(artifact)) && !kept.test(member.key()))
                .distinct()
                .forEach(
                        member -> targetOf(member, artifact, version).ifPresent(target -> targets.put(member, target)));
        Set<List<?>> stated = new HashSet<>();
        Set<List<?>> pinned = new HashSet<>();
        repeat(placed -> targets.containsKey(placed.artifact()), placed -> {
            String target = Objects.requireNonNull(targets.get(placed.artifact()));
            List<?> place = List.of(placed.module().pom(), placed.artifact());
            // A range elsewhere overrules a declared version, and then only management helps.
            if (stated.add(place) && (here ? stateHere(placed, target) : state(placed, target))) {
                return;
            }
            long members = libraries()
                    .map(Placed::artifact)
                    .distinct()
                    .filter(targets::containsKey)
                    .count();
            Optional<Coordinates> bom =
                    members < WORTH_A_BOM || here ? Optional.empty() : bomOf(placed.artifact(), target);
            if (bom.isPresent() || pinned.add(place)) {
                pin(placed, target, bom.orElse(null));
            }
        });
    }

    private boolean stateHere(Placed placed, String version) {
        Optional<Line> own = placed.declaration()
                .filter(line -> line.file().equals(placed.module().pom()));
        Coordinates artifact = placed.artifact();
        Edit edit = setting(artifact, version, "");
        own.ifPresent(line -> build = build.edit(line, edit, (editor, id) -> {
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
                : new Releases(member.version(), build.releasesOf(member))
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
            Edit edit = moving(
                    artifact,
                    version,
                    "Set the property " + property + " to " + version + ", from " + artifact.version());
            build = build.edit(
                    placed.decisions().topPom(), edit, (editor, root) -> editor.addProperty(root, property, version));
        } else {
            return false;
        }
        return true;
    }

    private void set(Decision decision, Coordinates artifact, String version) {
        String through = decision.property() == null ? "" : ", in the property " + decision.property();
        Edit edit = setting(artifact, version, through);
        build = build.edit(
                Objects.requireNonNull(decision.line()), edit, (editor, element) -> editor.set(element, version));
    }

    private void pin(Placed placed, String version, @Nullable Coordinates bom) {
        Coordinates artifact = placed.artifact();
        Coordinates managed = bom == null ? artifact.withVersion(version) : bom;
        Edit edit = bom != null
                ? edit(
                        Action.ADD,
                        managed.key(),
                        artifact.version(),
                        version,
                        "Import the BOM " + managed.key() + " " + version + ", to move its family from "
                                + artifact.version())
                : moving(
                        artifact, version, "Pin " + artifact.key() + " to " + version + ", from " + artifact.version());
        Path pom = here ? placed.module().pom() : placed.decisions().managingPom(modules.size() > 1);
        build = build.edit(pom, edit, (editor, root) -> editor.manage(root, managed, bom != null));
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
                        && build.releasesOf(bom).contains(version))
                .findFirst()
                .filter(bom ->
                        build.edits().stream().noneMatch(edit -> edit.artifact().equals(bom.key())));
    }

    private void setBom(Coordinates bom, String version) {
        repeat(
                placed -> placed.decision().kind() == Kind.MANAGED
                        && placed.decision().line() != null
                        && Optional.ofNullable(placed.decision().bom())
                                .filter(it -> it.coordinates().equals(bom))
                                .isPresent(),
                placed -> set(placed.decision(), bom, version));
    }

    private void unpinFamily(Coordinates artifact) {
        try {
            repeat(placed -> isPinnedWith(placed, artifact), this::unpin);
        } catch (InputException e) {
            // Some module has the dependency without a version, and counts on the pin.
            build = start;
        }
    }

    /** Each module may have an exclusion of its own, and one may stand behind another. */
    private void unexclude(Coordinates artifact) {
        repeat(
                () -> modules()
                        .flatMap(build.model()::exclusionsOf)
                        .filter(exclusion -> exclusion.artifact().key().equals(artifact.key())
                                && exclusion.means() != Means.TEST_SCOPE)
                        .findFirst(),
                exclusion -> build = build.edit(
                        exclusion.line(),
                        edit(Action.UNEXCLUDE, artifact.key(), null, null, exclusion.undoing()),
                        (editor, id) -> editor.remove(id.parentElement())));
    }

    private static boolean isPinnedWith(Placed placed, Coordinates artifact) {
        return Family.of(placed.artifact()).equals(Family.of(artifact))
                && placed.decision().line() != null
                && placed.decision().states(placed.artifact())
                && (placed.decision().overrides()
                        || (placed.decision().bom() == null && placed.decision().kind() == Kind.PINNED));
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
                set(decision, artifact, bom.version());
            }
            return;
        }
        String sentence =
                "Remove the " + (property == null ? "version" : "property " + property + ", and so the version")
                        + " of " + artifact.key();
        build = build.edit(line, moving(artifact, artifact.version(), sentence), (editor, element) -> {
            if (property == null) {
                editor.removeVersion(element, decision.kind() == Kind.PINNED);
            } else {
                editor.remove(element);
            }
        });
        libraries()
                .filter(now -> isOf(now, artifact))
                .map(now -> now.artifact().version())
                .findFirst()
                .ifPresent(version -> build.amendLastEdit(edit -> moving(
                                artifact,
                                version,
                                sentence + ", which goes from " + artifact.version() + " to " + version)
                        .at(edit.line())));
    }

    /** To the modules that others use first, since they hand it on. */
    private void add(Coordinates artifact) {
        List<String> usedFirst = modules.stream()
                .sorted(Comparator.comparingLong(name -> start.model().modulesUsedBy(name)))
                .toList();
        for (String name : usedFirst) {
            ReactorModule module = build.model().moduleNamed(name);
            if (build.model().librariesOf(module).noneMatch(placed -> isOf(placed, artifact))) {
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
            build = build.edit(
                    new Line(
                            module.pom(),
                            scope.get().getLineNumber(),
                            scope.get().getColumnNumber()),
                    edit(Action.ADD, artifact.key(), null, forTests.get().getVersion(), sentence),
                    PomEditor::remove);
            return;
        }
        // Only a scope of the module's own overrules one that it inherits.
        boolean confined = forTests.isPresent()
                || Lineage.managedBy(module.model()).stream().anyMatch(ofTests);
        boolean managed = Lineage.managedBy(module.model()).stream()
                .anyMatch(named.and(known -> artifact.version().equals(known.getVersion())));
        Edit edit = edit(Action.ADD, artifact.key(), null, artifact.version(), "Add " + artifact);
        build = build.edit(
                module.pom(),
                edit,
                (editor, root) -> editor.addDependency(root, managed ? artifact.withVersion("") : artifact, confined));
    }

    private void remove(Placed placed) {
        Coordinates artifact = placed.artifact();
        Optional<Line> declared = placed.declaration();
        if (declared.isPresent()) {
            Edit edit = edit(Action.REMOVE, artifact.key(), artifact.version(), null, "Remove " + artifact);
            build = build.edit(declared.get(), edit, (editor, id) -> editor.remove(id.parentElement()));
        } else {
            Edit edit = edit(Action.EXCLUDE, artifact.key(), artifact.version(), null, "Exclude " + artifact.key());
            placed.bringer()
                    .ifPresent(line -> build =
                            build.edit(line, edit, (editor, id) -> editor.exclude(id.parentElement(), artifact)));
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
        Edit edit = edit(
                Action.REPLACE,
                artifact.key(),
                artifact.version(),
                sibling.toString(),
                "Replace " + artifact + " with " + sibling);
        build = build.edit(declared.get(), edit, (editor, id) -> {
            editor.set(id, sibling.artifact());
            if (!keepsVersion) {
                editor.setVersion(id, sibling.version());
            }
        });
    }

    /** Edits until no library is left that needs it, the nearest first. If that never comes, all is taken back. */
    private void repeat(Predicate<Placed> needsEdit, Consumer<Placed> edit) {
        repeat(
                () -> libraries()
                        .filter(needsEdit)
                        .min(Comparator.comparingInt(placed -> placed.path().size())),
                edit);
    }

    private <T> void repeat(Supplier<Optional<T>> toEdit, Consumer<T> edit) {
        for (int count = 0; count <= MAX_EDITS * modules.size(); count++) {
            Optional<T> next = toEdit.get();
            if (next.isEmpty()) {
                return;
            }
            MavenBuild before = build;
            edit.accept(next.get());
            if (build == before) {
                break;
            }
        }
        build = start;
    }

    private Stream<ReactorModule> modules() {
        return modules.stream().map(build.model()::moduleNamed);
    }

    private Stream<Placed> libraries() {
        return modules().flatMap(build.model()::librariesOf);
    }

    private static boolean isOf(Placed placed, Coordinates artifact) {
        return placed.artifact().key().equals(artifact.key())
                && placed.artifact().classifier().equals(artifact.classifier());
    }

    private static Edit setting(Coordinates artifact, String version, String through) {
        return moving(
                artifact,
                version,
                "Set " + artifact.key() + " from " + artifact.version() + " to " + version + through);
    }

    private static Edit moving(Coordinates artifact, String version, String sentence) {
        return edit(Action.SET_VERSION, artifact.key(), artifact.version(), version, sentence);
    }

    private static Edit edit(Action action, String key, @Nullable String from, @Nullable String to, String sentence) {
        return new Edit(action, key, from, to, null, sentence + ".");
    }
}
