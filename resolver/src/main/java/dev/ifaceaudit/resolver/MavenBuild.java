package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.repair.Build;
import dev.ifaceaudit.repair.Edit;
import dev.ifaceaudit.repair.FileChange;
import dev.ifaceaudit.repair.Move;
import dev.ifaceaudit.scan.Project;
import eu.maveniverse.domtrip.Element;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A Maven project as the search for a repair sees it. Each edit is made on the text of a POM, which Maven then reads anew. */
public final class MavenBuild implements Build {
    private final ProjectSource source;
    private final EditedPoms poms;
    private final List<Edit> edits;
    private final MavenProject resolved;
    private final Map<Path, PomText> originals;

    MavenBuild(ProjectSource source) {
        this(
                source,
                source.poms(),
                source.read(source.poms()),
                List.of(),
                new HashMap<>(source.poms().texts()));
    }

    private MavenBuild(
            ProjectSource source,
            EditedPoms poms,
            MavenProject resolved,
            List<Edit> edits,
            Map<Path, PomText> originals) {
        this.source = source;
        this.poms = poms;
        this.edits = edits;
        this.originals = originals;
        this.resolved = resolved;
    }

    @Override
    public Project project() {
        return source.projectOf(resolved);
    }

    @Override
    public Project neighbours() {
        return source.watching(resolved::neighbours);
    }

    @Override
    public List<Edit> edits() {
        return source.hasFiles()
                ? edits
                : edits.stream().map(edit -> edit.at(null)).toList();
    }

    @Override
    public List<FileChange> changes() {
        return poms.texts().entrySet().stream()
                .filter(edited -> source.hasFiles())
                .map(edited -> originalOf(edited.getKey()).changeTo(edited.getValue()))
                .toList();
    }

    @Override
    public Optional<Build> with(Move move, List<String> modules) {
        MavenDraft draft = new MavenDraft(this, modules);
        new MavenMoves(draft).make(move);
        return draft.build() == this ? Optional.empty() : Optional.of(draft.build());
    }

    @Override
    public List<String> releasesOf(Coordinates artifact) {
        return source.releasesOf(artifact, resolved.remoteRepositories());
    }

    MavenProject resolved() {
        return resolved;
    }

    /** For an edit whose outcome is known only once it is made. */
    MavenBuild rewordingLastEdit(Edit reworded) {
        List<Edit> all = new ArrayList<>(edits);
        all.add(reworded.at(all.remove(all.size() - 1).line()));
        return new MavenBuild(source, poms, resolved, all, originals);
    }

    /** One more edit: of the element at a place, or without one of the POM's root. */
    MavenBuild edit(Path pom, @Nullable Line place, Edit edit, BiConsumer<PomEditor, Element> change) {
        PomText before = poms.texts().getOrDefault(pom, originalOf(pom));
        PomText after = before.edited(place, change);
        int line = originalOf(pom).lineFor(before, place == null ? before.firstChangeIn(after) : place.number());
        EditedPoms later = poms.with(pom, after);
        return new MavenBuild(
                source,
                later,
                source.read(later),
                edit.at(new Line(pom, line, 0)).after(edits),
                originals);
    }

    private PomText originalOf(Path pom) {
        return originals.computeIfAbsent(pom, PomText::read);
    }
}
