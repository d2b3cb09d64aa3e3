package dev.ifaceaudit.reach;

import dev.ifaceaudit.frameworks.Wiring;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.text.TextFile;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** The text of a configuration file without its comments, in which old settings linger. */
final class ConfigurationText {
    /** Larger files are data, not configuration. */
    private static final int LARGEST = 4 << 20;

    private ConfigurationText() {}

    /** Passes on the path and the text of each of the application's own files in an origin. */
    static void forEachOwn(Program program, Origin origin, BiConsumer<String, String> action) {
        program.ownership().resourcesOf(origin).forEach((path, entry) -> {
            if (Wiring.isConfiguration(path) && entry.size() <= LARGEST) {
                action.accept(path, of(path, entry.read()));
            }
        });
    }

    static String of(String path, byte[] content) {
        String text = TextFile.decode(content);
        if (path.endsWith(".xml")) {
            return text.replaceAll("(?s)<!--.*?(-->|\\z)", " ");
        }
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.startsWith("#") && !line.startsWith("!"))
                .collect(Collectors.joining("\n"));
    }
}
