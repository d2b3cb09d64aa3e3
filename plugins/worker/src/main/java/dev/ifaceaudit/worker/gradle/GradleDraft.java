package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.protocol.GradleOverride;
import dev.ifaceaudit.repair.Edit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The edits of one project that Gradle is to resolve in one go, each with the overrides that stand for it. */
final class GradleDraft {
    private final GradleBuild build;
    private final Decisions decisions;
    private final Dsl dsl;
    private final List<Edit> edits = new ArrayList<>();
    private final Set<GradleOverride> effects = new LinkedHashSet<>();
    private final Set<Object> done = new HashSet<>();
    private Texts texts;

    GradleDraft(GradleBuild build, Decisions decisions) {
        this.build = build;
        this.decisions = decisions;
        texts = build.texts();
        dsl = new Dsl(decisions.requests().root().scripts().get(0).toPath());
    }

    GradleBuild resolve() {
        return edits.isEmpty() ? build : build.edited(texts, edits, List.copyOf(effects));
    }

    /** Changes a version where it is written, and so for everything that takes it from there. */
    void rewrite(Version written, Coordinates artifact, String version) {
        Optional<Texts> later = written.value().equals(version) ? Optional.empty() : texts.setting(written, version);
        if (later.isEmpty() || !done.add(written)) {
            return;
        }
        texts = later.get();
        String what = written.name() == null
                ? artifact.key()
                : "the " + written.line().termForProperty() + " " + written.name();
        edits.add(Edit.moving(artifact, version, "Set " + what + " from " + written.value() + " to " + version)
                .at(written.line()));
        decisions.requests().components().forEach(component -> follow(component, written, version));
        decisions
                .scriptsOf(decisions.requests().root())
                .all(Statement.Role.RULE)
                .filter(rule -> written.equals(rule.version()) && !rule.module().equals("*:*"))
                .forEach(rule -> effects.add(new GradleOverride.Force(rule.module(), version)));
        Optional.ofNullable(written.name()).ifPresent(name -> steer(name, version));
    }

    private void follow(Component component, Version written, String version) {
        Coordinates module = Requests.coordinatesOf(component);
        if (module == null) {
            return;
        }
        if (decisions
                .ruleFor(module)
                .map(Statement::version)
                .filter(written::equals)
                .isPresent()) {
            effects.add(new GradleOverride.Force(module.key(), version));
        }
        for (Requests.Request request : decisions.requests().of(component)) {
            if (decisions
                    .statementOf(request, module.key())
                    .map(Statement::version)
                    .filter(written::equals)
                    .isPresent()) {
                boolean own = request.by().equals(decisions.requests().root());
                effects.add(
                        own
                                ? new GradleOverride.Declare(module.key(), written.value(), version)
                                : new GradleOverride.Substitute(module.key(), written.value(), version));
                if (own && !request.edge().constraint()) {
                    holdAgainstSpring(module.key(), version);
                }
            }
        }
    }

    /** Sets a property of a BOM that Spring's plugin imports. */
    void setProperty(String name, Coordinates artifact, String version) {
        if (done.add(name)) {
            append(
                    dsl.extraProperty(name, version),
                    Edit.moving(artifact, version, "Set the extra property " + name + " to " + version));
            steer(name, version);
        }
    }

    /** Adds a line that moves a version which no line of the build can. */
    void pin(Coordinates artifact, String version, boolean strictly) {
        String module = artifact.key();
        String line;
        String means;
        if (decisions.spring().isApplied()) {
            line = dsl.dependency(module + ":" + version);
            means = "a dependency";
            effects.add(new GradleOverride.Add(module + ":" + version));
            holdAgainstSpring(module, version);
        } else if (decisions.isEnforced(artifact)) {
            line = dsl.force(module, version);
            means = "force";
            effects.add(new GradleOverride.Force(module, version));
        } else {
            line = dsl.constraint(module, version, strictly);
            means = strictly ? "a strict constraint" : "a constraint";
            effects.add(new GradleOverride.Constrain(module, version, strictly));
        }
        append(line, Edit.moving(artifact, version, "Take " + module + " to " + version + " with " + means));
    }

    void add(Coordinates artifact) {
        String notation = declare(artifact);
        append(
                dsl.dependency(notation),
                Edit.of(Edit.Action.ADD, artifact, null, artifact.version(), "Add " + notation));
    }

    void exclude(Coordinates artifact) {
        effects.add(new GradleOverride.Exclude(artifact.key()));
        append(dsl.exclusion(artifact), Edit.excluding(artifact));
    }

    void replace(Coordinates artifact, Coordinates sibling) {
        effects.add(new GradleOverride.Exclude(artifact.key()));
        String sentence = "Replace " + artifact.key() + " by " + sibling;
        append(
                dsl.exclusion(artifact),
                Edit.of(Edit.Action.REPLACE, artifact, artifact.version(), sibling.toString(), sentence));
        texts = texts.appending(dsl.script(), dsl.dependency(declare(sibling)));
    }

    /** Removes lines that hold exclusions of one pattern, and nothing else. */
    void unexclude(Exclusion exclusion, List<Statement> lines) {
        for (Statement statement : lines) {
            texts = texts.without(statement.line());
            effects.add(new GradleOverride.Unexclude(statement.module()));
            edits.add(Edit.undoing(exclusion).at(statement.line()));
        }
    }

    private String declare(Coordinates artifact) {
        String notation = artifact.key() + ":" + artifact.version()
                + (artifact.classifier().isEmpty() ? "" : ":" + artifact.classifier());
        effects.add(new GradleOverride.Add(notation));
        holdAgainstSpring(artifact.key(), artifact.version());
        return notation;
    }

    /** Spring's plugin makes a rule of each version that the project declares, but knows nothing of a candidate. */
    private void holdAgainstSpring(String module, String version) {
        if (decisions.spring().isApplied()) {
            effects.add(new GradleOverride.Force(module, version));
        }
    }

    private void steer(String property, String version) {
        decisions.spring().steeredBy(property).stream()
                .filter(module -> !decisions.hasOwnVersion(module))
                .forEach(module -> effects.add(new GradleOverride.Force(module, version)));
    }

    private void append(String code, Edit edit) {
        texts = texts.appending(dsl.script(), code);
        edits.add(edit.at(texts.endOf(dsl.script())));
    }
}
