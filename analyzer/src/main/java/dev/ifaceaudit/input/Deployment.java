package dev.ifaceaudit.input;

import java.nio.file.Path;
import java.util.List;

/**
 * How a program is started, beyond its class path.
 *
 * @param provided the container's or host's jars, which are in a parent loader
 * @param modulePath as on {@code java}. If it has entries, the inputs are on it too
 * @param addModules further root modules, as on {@code java}
 * @param grants {@code MODULE/PACKAGE=TARGETS} for what the launch exports or opens, {@code MODULE=TARGETS} for what it
 *     lets a module read
 * @param preview whether the JVM's preview features are on
 */
public record Deployment(
        List<Path> provided, List<Path> modulePath, List<String> addModules, boolean preview, List<String> grants) {
    /** Among the added modules, it stands for the whole JDK. */
    public static final String ALL_SYSTEM = "ALL-SYSTEM";

    public static final Deployment PLAIN = new Deployment(List.of(), List.of(), List.of(), false);

    public Deployment {
        provided = List.copyOf(provided);
        modulePath = List.copyOf(modulePath);
        addModules = List.copyOf(addModules);
        grants = List.copyOf(grants);
    }

    public Deployment(List<Path> provided, List<Path> modulePath, List<String> addModules, boolean preview) {
        this(provided, modulePath, addModules, preview, List.of());
    }

    public Deployment withModules(List<Path> path, List<String> added, List<String> granted) {
        return new Deployment(provided, path, added, preview, granted);
    }
}
