package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.Limits;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A file under {@code META-INF/services}, read as {@code ServiceLoader} reads it.
 *
 * @param service a binary name
 * @param declared whether it stands for a {@code provides} line of a module descriptor
 */
public record ServiceFile(Origin origin, String service, List<Line> lines, boolean declared) {
    public static final String FOLDER = "META-INF/services/";

    /** A line without its comment and surrounding white space; never empty. */
    public record Line(int number, String provider) {
        /** Whether ServiceLoader accepts the line as a class name. */
        public boolean isWellFormed() {
            return Character.isJavaIdentifierStart(provider.codePointAt(0))
                    && provider.codePoints().allMatch(point -> point == '.' || Character.isJavaIdentifierPart(point));
        }
    }

    /** Where in its root the providers are listed. */
    public String path() {
        return declared ? ModuleInfo.FILE : FOLDER + service;
    }

    public static List<ServiceFile> in(Origin origin) {
        List<ServiceFile> files = new ArrayList<>();
        origin.resources().forEach((path, entry) -> {
            if (path.startsWith(FOLDER) && path.indexOf('/', FOLDER.length()) < 0) {
                if (entry.size() > Limits.SERVICE_FILE_BYTES) {
                    throw InputException.tooLarge(origin, path, Limits.SERVICE_FILE_BYTES, "a service file");
                }
                files.add(new ServiceFile(origin, path.substring(FOLDER.length()), parse(entry.read()), false));
            }
        });
        return files;
    }

    static List<Line> parse(byte[] content) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String line : new String(content, StandardCharsets.UTF_8).lines().toList()) {
            number++;
            int comment = line.indexOf('#');
            String provider = (comment < 0 ? line : line.substring(0, comment)).trim();
            if (!provider.isEmpty()) {
                lines.add(new Line(number, provider));
            }
        }
        return lines;
    }
}
