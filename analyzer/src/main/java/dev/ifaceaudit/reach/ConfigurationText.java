package dev.ifaceaudit.reach;

import dev.ifaceaudit.text.TextFile;
import java.util.stream.Collectors;

/** The text of a configuration file without its comments, in which old settings linger. */
final class ConfigurationText {
    private ConfigurationText() {}

    static String of(String path, byte[] content) {
        String text = TextFile.decode(content);
        if (!path.endsWith(".xml")) {
            return text.lines()
                    .map(String::strip)
                    .filter(line -> !line.startsWith("#") && !line.startsWith("!"))
                    .collect(Collectors.joining("\n"));
        }
        StringBuilder kept = new StringBuilder();
        int at = 0;
        for (int start = text.indexOf("<!--"); start >= 0; start = text.indexOf("<!--", at)) {
            kept.append(text, at, start).append(' ');
            int end = text.indexOf("-->", start);
            at = end < 0 ? text.length() : end;
        }
        return kept.append(text, at, text.length()).toString();
    }
}
