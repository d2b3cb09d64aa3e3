package dev.ifaceaudit.resolver;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.List;
import java.util.stream.Stream;

/** The unified diff of a build file. */
public final class Hunks {
    private static final int CONTEXT_LINES = 3;

    private Hunks() {}

    /** The lines have their ends, which a patch must match. */
    public static List<String> between(List<String> before, List<String> after) {
        return UnifiedDiffUtils.generateUnifiedDiff("", "", before, DiffUtils.diff(before, after), CONTEXT_LINES)
                .stream()
                .skip(2)
                .flatMap(line -> line.startsWith("@@") || line.endsWith("\n")
                        ? Stream.of(line.replace("\n", ""))
                        : Stream.of(line, "\\ No newline at end of file"))
                .toList();
    }
}
