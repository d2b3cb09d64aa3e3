package dev.ifaceaudit.reach;

import dev.ifaceaudit.text.TextFile;
import java.util.stream.Collectors;

/** The text of a configuration file without its comments, in which old settings linger. */
final class ConfigurationText {
    private ConfigurationText() {}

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
