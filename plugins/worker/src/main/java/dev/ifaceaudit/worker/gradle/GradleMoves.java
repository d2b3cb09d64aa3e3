package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.protocol.GradleModules;
import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.repair.Move;
import dev.ifaceaudit.repair.Releases;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides which lines of one project a move takes. */
final class GradleMoves {
    private static final Pattern LONE_EXCLUSION = Pattern.compile("\\s*exclude\\b[^{};]*[^{};,(\\s]\\s*;?\\s*");

    private final int index;
    private final Set<String> pinned = new HashSet<>();
    private GradleBuild build;

    /** {@code index} is that of the project among those that are audited. */
    GradleMoves(GradleBuild build, int index) {
        this.build = build;
        this.index = index;
    }

    /** Empty if the move changes nothing, or does not get where it should. */
    Optional<GradleBuild> make(Move move) {
        GradleBuild start = build;
        boolean arrives = true;
        if (move instanceof Move.SetVersion set) {
            arrives = setVersion(set);
        } else if (move instanceof Move.SetBom set) {
            step(draft -> decisions()
                    .requests()
                    .find(set.bom().key())
                    .ifPresent(bom -> decisions()
                            .versionsOf(bom, set.bom())
                            .forEach(written -> draft.rewrite(written, set.bom(), set.version()))));
        } else if (move instanceof Move.Unpin unpin) {
            arrives = unpinned(unpin.artifact())
                    .filter(version -> setVersion(new Move.SetVersion(unpin.artifact(), version)))
                    .isPresent();
        } else if (move instanceof Move.Add add) {
            step(draft -> draft.add(add.artifact()));
        } else if (move instanceof Move.Remove remove) {
            step(draft -> draft.exclude(remove.artifact()));
        } else if (move instanceof Move.Replace replace) {
            step(draft -> draft.replace(replace.artifact(), replace.sibling()));
        } else if (move instanceof Move.Unexclude undo) {
            step(draft -> unexclude(undo.exclusion(), draft));
        }
        return arrives && build != start ? Optional.of(build) : Optional.empty();
    }

    /** First on the lines that are there, then by new ones for the members that have not come along. */
    private boolean setVersion(Move.SetVersion move) {
        Map<String, String> targets = new LinkedHashMap<>();
        targets.put(move.artifact().key(), move.version());
        libraries()
                .filter(move::takesAlong)
                .forEach(member -> targetOf(member, move.version())
                        .ifPresent(target -> targets.putIfAbsent(member.key(), target)));
        step(draft -> astray(targets).forEach(member -> rewrite(member, targets, draft, !move.here())));
        // One pin may be enough, as it brings the others or their platform.
        step(draft -> astray(targets).limit(1).forEach(member -> pin(member, targets, draft)));
        step(draft -> astray(targets).forEach(member -> pin(member, targets, draft)));
        return astray(targets).findAny().isEmpty();
    }

    private Optional<String> targetOf(Coordinates member, String version) {
        List<String> listed = build.releasesOf(member);
        return listed.isEmpty() || listed.contains(version)
                ? Optional.of(version)
                : new Releases(member.version(), listed).nearest(version);
    }

    private Stream<Coordinates> astray(Map<String, String> targets) {
        return targets.entrySet().stream()
                .flatMap(target -> decisions().requests().find(target.getKey()).stream()
                        .filter(library -> !library.id().endsWith(":" + target.getValue())
                                || decisions().isOutbid(library, target.getValue()))
                        .flatMap(library -> Stream.ofNullable(Requests.coordinatesOf(library))));
    }

    private void rewrite(Coordinates member, Map<String, String> targets, GradleDraft draft, boolean onSharedLines) {
        String version = Objects.requireNonNull(targets.get(member.key()));
        Component library = decisions().requests().find(member.key()).orElseThrow();
        Path own = decisions().requests().root().scripts().get(0).toPath();
        decisions()
                .versionsOf(library, member)
                .filter(written -> onSharedLines
                        || (written.name() == null && written.line().file().equals(own)))
                .forEach(written -> draft.rewrite(written, member, version));
        Decision decision = decisions().on(library, member);
        Decision.Bom bom = decision.bom();
        if (!onSharedLines
                || bom == null
                || !decision.of().equals(member)
                || decisions().hasOwnVersion(member.key())) {
            return;
        }
        SpringManagement.Entry managed = decisions().spring().of(member.key());
        if (managed != null && bom.property() != null && movesAsOne(bom.property(), member)) {
            if (managed.steering() != null) {
                draft.rewrite(managed.steering(), member, version);
            } else {
                draft.setProperty(bom.property(), member, version);
            }
        } else if (managed == null && bom.isOfFamily() && decision.kind() == Decision.Kind.MANAGED) {
            List<String> listed = build.releasesOf(bom.coordinates());
            decisions().requests().find(bom.coordinates().key()).stream()
                    .filter(platform -> listed.isEmpty() || listed.contains(version))
                    .flatMap(platform -> decisions().versionsOf(platform, bom.coordinates()))
                    .forEach(written -> draft.rewrite(written, bom.coordinates(), version));
        }
    }

    /** Only then is it known what another value of the property does. */
    private boolean movesAsOne(String property, Coordinates member) {
        List<String> steered = decisions().spring().steeredBy(property);
        return libraries()
                .filter(library -> steered.contains(library.key()))
                .allMatch(library -> library.version().equals(member.version()));
    }

    private void pin(Coordinates member, Map<String, String> targets, GradleDraft draft) {
        String version = Objects.requireNonNull(targets.get(member.key()));
        // A line that was added cannot overrule a rule, and no member needs two.
        if (decisions().ruleFor(member).isEmpty() && pinned.add(member.key())) {
            draft.pin(member, version, JarName.VERSIONS.compare(version, member.version()) <= 0);
        }
    }

    /** The version that it would have if the project named none. */
    private Optional<String> unpinned(Coordinates artifact) {
        return decisions()
                .requests()
                .find(artifact.key())
                .flatMap(library -> Optional.ofNullable(
                                decisions().on(library, artifact).bom())
                        .map(Decision.Bom::version)
                        .or(() -> decisions().requests().overruled(library).stream()
                                .map(DependencyChain.Overruled::version)
                                .max(JarName.VERSIONS)));
    }

    /** Where the line holds more than the exclusion, or is another project's, a dependency of one's own gets round it. */
    private void unexclude(Exclusion exclusion, GradleDraft draft) {
        List<Statement> rules = decisions()
                .scriptsOf(decisions().requests().root())
                .all(Statement.Role.EXCLUSION)
                .toList();
        List<Statement> alike = rules.stream()
                .filter(rule -> rules.stream()
                        .anyMatch(it -> it.line().equals(exclusion.line())
                                && it.module().equals(rule.module())))
                .toList();
        if (!alike.isEmpty()
                && alike.stream()
                        .allMatch(rule -> LONE_EXCLUSION
                                .matcher(build.texts().at(rule.line()))
                                .matches())) {
            draft.unexclude(exclusion, alike);
        } else {
            draft.add(exclusion.artifact());
        }
    }

    private Stream<Coordinates> libraries() {
        return decisions()
                .requests()
                .components()
                .filter(component -> component.kind() == GradleModules.Kind.LIBRARY)
                .flatMap(component -> Stream.ofNullable(Requests.coordinatesOf(component)));
    }

    private void step(Consumer<GradleDraft> edits) {
        GradleDraft draft = new GradleDraft(build, decisions());
        edits.accept(draft);
        build = draft.resolve();
    }

    private Decisions decisions() {
        return build.graph(index);
    }
}
