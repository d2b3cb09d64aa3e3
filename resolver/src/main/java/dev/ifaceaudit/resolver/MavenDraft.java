package dev.ifaceaudit.resolver;

import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.repair.Edit;
import eu.maveniverse.domtrip.Element;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A build on its way through the edits of one move. After each the graph is read again, since one line often moves many artifacts. */
final class MavenDraft {
    /** A move that takes more for each module is none that a team would make. */
    private static final int MAX_EDITS = 12;

    private final MavenBuild start;
    private final List<String> modules;
    private MavenBuild build;

    MavenDraft(MavenBuild start, List<String> modules) {
        this.start = start;
        this.modules = modules;
        build = start;
    }

    /** The one that it started from, if there was nothing to do or no way to do it. */
    MavenBuild build() {
        return build;
    }

    void edit(Line place, Edit edit, BiConsumer<PomEditor, Element> change) {
        build = build.edit(place.file(), place, edit, change);
    }

    void addTo(Path pom, Edit edit, BiConsumer<PomEditor, Element> change) {
        build = build.edit(pom, null, edit, change);
    }

    void rewordLastEdit(Edit reworded) {
        build = build.rewordingLastEdit(reworded);
    }

    void takeBack() {
        build = start;
    }

    /** Edits until no library is left that needs it, the nearest first. If that never comes, all is taken back. */
    void repeat(Predicate<Placed> needsEdit, Consumer<Placed> edit) {
        repeat(
                () -> libraries()
                        .filter(needsEdit)
                        .min(Comparator.comparingInt(placed -> placed.path().size())),
                edit);
    }

    <T> void repeat(Supplier<Optional<T>> toEdit, Consumer<T> edit) {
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
        takeBack();
    }

    Stream<ReactorModule> modules() {
        return modules.stream().map(build.resolved()::moduleNamed);
    }

    Stream<Placed> libraries() {
        return modules().flatMap(build.resolved()::librariesOf);
    }

    /** The names of the modules, with those that others use first. */
    List<String> usedFirst() {
        return modules.stream()
                .sorted(Comparator.comparingLong(start.resolved()::modulesUsedBy))
                .toList();
    }
}
