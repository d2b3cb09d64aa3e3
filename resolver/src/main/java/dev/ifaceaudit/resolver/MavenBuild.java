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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A Maven project as the search for a repair sees it. Each edit is made on the text of a POM, which Maven then reads anew. */
public final class MavenBuild implements Build {
    private final ProjectSource source;
    private final EditedPoms poms;
    private final List<Edit> edits;
    private final MavenProject model;
    private final Map<Path, PomText> originals;

    MavenBuild(ProjectSource source) {
        this(source, source.poms(), List.of(), new HashMap<>(source.poms().texts()));
    }

    private MavenBuild(ProjectSource source, EditedPoms poms, List<Edit> edits, Map<Path, PomText> originals) {
        this.source = source;
        this.poms = poms;
        this.edits = edits;
        this.originals = originals;
        model = source.read(poms);
    }

    @Override
    public Project project() {
        return source.projectOf(model);
    }

    @Override
    public Project neighbours() {
        return source.watching(model::neighbours);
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
        MavenBuild moved = new MavenMoves(this, modules).make(move);
        return moved == this ? Optional.empty() : Optional.of(moved);
    }

    @Override
    public List<String> releasesOf(Coordinates artifact) {
        return source.releasesOf(artifact, model.remoteRepositories());
    }

    MavenProject model() {
        return model;
    }

    /** One more edit, of the element at a place. */
    MavenBuild edit(Line place, Edit edit, BiConsumer<PomEditor, Element> change) {
        return edit(place.file(), place, edit, change);
    }

    /** One more edit, which adds to a POM. */
    MavenBuild edit(Path pom, Edit edit, BiConsumer<PomEditor, Element> change) {
        return edit(pom, null, edit, change);
    }

    /** For an edit whose outcome is known only once it is made. */
    void amendLastEdit(UnaryOperator<Edit> amendment) {
        edits.set(edits.size() - 1, amendment.apply(edits.get(edits.size() - 1)));
    }

    private MavenBuild edit(Path pom, @Nullable Line place, Edit edit, BiConsumer<PomEditor, Element> change) {
        PomText before = poms.texts().getOrDefault(pom, originalOf(pom));
        PomText after = before.edited(place, change);
        int line = originalOf(pom).lineFor(before, place == null ? before.firstChangeIn(after) : place.number());
        List<Edit> more = new ArrayList<>(edits);
        Edit placed = edit.at(new Line(pom, line, 0));
        more.replaceAll(earlier -> earlier.isContinuedBy(placed) ? earlier.goingOn(placed) : earlier);
        if (more.equals(edits)) {
            more.add(placed);
        }
        return new MavenBuild(source, poms.with(pom, after), more, originals);
    }

    private PomText originalOf(Path pom) {
        return originals.computeIfAbsent(pom, PomText::read);
    }
}
