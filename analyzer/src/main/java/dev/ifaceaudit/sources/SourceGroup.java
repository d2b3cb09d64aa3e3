package dev.ifaceaudit.sources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files that share a name, or the name of their folder. Each is read once to learn its package, however many ask. */
final class SourceGroup {
    private final List<Path> files = new ArrayList<>();
    private @Nullable Map<String, List<Integer>> positionsByPackage;

    void add(Path file) {
        files.add(file);
    }

    List<Path> files() {
        return files;
    }

    /** Those that declare this package or one above it, as a Scala file may, in the order of {@link #files}. */
    Stream<Path> mayHold(String packageName, Function<Path, @Nullable Outline> outlines) {
        if (positionsByPackage == null) {
            positionsByPackage = byPackage(outlines);
        }
        List<Integer> positions = new ArrayList<>();
        for (int end = packageName.length(); end >= 0; end = packageName.lastIndexOf('.', end - 1)) {
            positions.addAll(positionsByPackage.getOrDefault(packageName.substring(0, end), List.of()));
        }
        return positions.stream().sorted().map(files::get);
    }

    private Map<String, List<Integer>> byPackage(Function<Path, @Nullable Outline> outlines) {
        Map<String, List<Integer>> positions = new HashMap<>();
        for (int position = 0; position < files.size(); position++) {
            Outline outline = outlines.apply(files.get(position));
            if (outline != null) {
                positions
                        .computeIfAbsent(outline.packageName(), unused -> new ArrayList<>())
                        .add(position);
            }
        }
        return positions;
    }
}
