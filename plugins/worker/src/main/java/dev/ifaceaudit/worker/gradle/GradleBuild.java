package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.protocol.GradleModules;
import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.protocol.GradleModules.Edge;
import dev.ifaceaudit.protocol.GradleModules.Graph;
import dev.ifaceaudit.protocol.GradleOverride;
import dev.ifaceaudit.protocol.Host;
import dev.ifaceaudit.repair.Build;
import dev.ifaceaudit.repair.Edit;
import dev.ifaceaudit.repair.FileChange;
import dev.ifaceaudit.repair.Move;
import dev.ifaceaudit.scan.Project;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A Gradle build as the search for a repair sees it. An edit is made twice: on the text of a file, for the user to paste,
 * and as an override with the same effect, under which Gradle resolves the build anew.
 */
public final class GradleBuild implements Build {
    private final Host host;
    private final Map<String, List<String>> releases;
    private final Texts texts;
    private final List<GradleOverride> overrides;
    private final List<Edit> edits;
    private final List<Decisions> graphs;

    public GradleBuild(GradleModules modules, Host host) {
        this(modules, host, new HashMap<>(), new Texts(), List.of(), List.of());
    }

    private GradleBuild(
            GradleModules modules,
            Host host,
            Map<String, List<String>> releases,
            Texts texts,
            List<GradleOverride> overrides,
            List<Edit> edits) {
        this.host = host;
        this.releases = releases;
        this.texts = texts;
        this.overrides = overrides;
        this.edits = edits;
        graphs = modules.audited().stream()
                .map(graph -> new Decisions(asWritten(graph), modules.catalogs(), texts))
                .toList();
    }

    @Override
    public Project project() {
        return GradleProject.of(graphs);
    }

    /** A task may resolve only the configurations of its own project. */
    @Override
    public Project neighbours() {
        return Project.NONE;
    }

    @Override
    public List<Edit> edits() {
        return edits;
    }

    @Override
    public List<FileChange> changes() {
        return texts.changes();
    }

    @Override
    public Optional<Build> with(Move move, List<String> modules) {
        GradleBuild moved = this;
        for (int index = 0; index < graphs.size(); index++) {
            Component project = graphs.get(index).requests().root();
            if (!project.scripts().isEmpty() && (modules.isEmpty() || modules.contains(Requests.nameOf(project)))) {
                moved = new GradleMoves(moved, index).make(move).orElse(moved);
            }
        }
        return moved == this ? Optional.empty() : Optional.of(moved);
    }

    @Override
    public List<String> releasesOf(Coordinates artifact) {
        return releases.computeIfAbsent(artifact.key(), host::releasesOf);
    }

    Decisions graph(int index) {
        return graphs.get(index);
    }

    Texts texts() {
        return texts;
    }

    /** Has Gradle resolve the build with further edits. */
    GradleBuild edited(Texts later, List<Edit> made, List<GradleOverride> effects) {
        List<GradleOverride> all =
                Stream.concat(overrides.stream(), effects.stream()).toList();
        List<Edit> more = edits;
        for (Edit edit : made) {
            more = edit.after(more);
        }
        Host.Resolution resolution = host.resolve(all);
        if (resolution instanceof Host.Resolution.Resolved resolved) {
            return new GradleBuild(resolved.modules(), host, releases, later, all, more);
        }
        throw new InputException("Gradle", ((Host.Resolution.Refused) resolution).reason());
    }

    /** Gradle tells what was asked for before a substitution, but the edited file of that project asks for the new version. */
    private Graph asWritten(Graph graph) {
        return new Graph(
                graph.components().stream()
                        .map(it -> Requests.isProject(it)
                                ? new Component(
                                        it.id(),
                                        it.kind(),
                                        it.files(),
                                        it.edges().stream().map(this::asWritten).toList(),
                                        it.scripts())
                                : it)
                        .toList(),
                graph.unpacked());
    }

    private Edge asWritten(Edge edge) {
        String requested = edge.requested();
        for (GradleOverride override : overrides) {
            if (override instanceof GradleOverride.Substitute change
                    && edge.selected().startsWith(change.module() + ":")
                    && change.from().equals(requested)) {
                requested = change.to();
            }
        }
        return new Edge(edge.selected(), requested, edge.strict(), edge.constraint());
    }
}
