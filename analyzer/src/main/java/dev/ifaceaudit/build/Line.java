package dev.ifaceaudit.build;

import java.io.Serializable;
import java.nio.file.Path;

/**
 * A line of one of the user's build files, counted from 1. The path is absolute.
 *
 * @param column tells apart the elements of one line; 0 for the line as a whole
 */
public record Line(Path file, int number, int column) implements Serializable {
    /** Whether it is in a script, a version catalog or a properties file, so that advice must speak Gradle's terms. */
    public boolean isOfGradle() {
        return file.toString().matches("(?s).*\\.(gradle|kts|toml|properties)");
    }

    /** What the file is to a person, without an article. */
    public String document() {
        return isOfGradle() ? "build" : "POM";
    }

    /** What the file calls a name that stands for a version. */
    public String termForProperty() {
        String name = file.toString();
        return name.endsWith(".toml")
                ? "catalog version"
                : name.matches("(?s).*\\.(gradle|kts)") ? "variable" : "property";
    }
}
