package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.artifacts.Coordinates;
import java.nio.file.Path;

/** Writes statements that can stand at the end of a build script, each on one line. */
record Dsl(Path script) {
    String dependency(String notation) {
        return "dependencies { implementation(" + quoted(notation) + ") }";
    }

    String constraint(String module, String version, boolean strictly) {
        String declaration = strictly
                ? "implementation(" + quoted(module) + ") { version { strictly(" + quoted(version) + ") } }"
                : "implementation(" + quoted(module + ":" + version) + ")";
        return "dependencies { constraints { " + declaration + " } }";
    }

    String force(String module, String version) {
        return "configurations.all { resolutionStrategy.force(" + quoted(module + ":" + version) + ") }";
    }

    String exclusion(Coordinates artifact) {
        String is = isKotlin() ? " = " : ": ";
        return "configurations.all { exclude(group" + is + quoted(artifact.group()) + ", module" + is
                + quoted(artifact.artifact()) + ") }";
    }

    String extraProperty(String name, String value) {
        return (isKotlin() ? "extra[" : "ext[") + quoted(name) + "] = " + quoted(value);
    }

    private String quoted(String text) {
        return isKotlin() ? '"' + text + '"' : "'" + text + "'";
    }

    private boolean isKotlin() {
        return script.toString().endsWith(".kts");
    }
}
