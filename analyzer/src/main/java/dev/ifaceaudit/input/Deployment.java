package dev.ifaceaudit.input;

import java.nio.file.Path;
import java.util.List;

/**
 * How a program is started, beyond its class path.
 *
 * @param provided the container's or host's jars, which are in a parent loader
 * @param modulePath as on {@code java}. If it has entries, the inputs are on it too
 * @param addModules further root modules, as on {@code java}
 * @param preview whether the JVM's preview features are on
 */
public record Deployment(List<Path> provided, List<Path> modulePath, List<String> addModules, boolean preview) {
    public static final Deployment PLAIN = new Deployment(List.of(), List.of(), List.of(), false);

    public Deployment {
        provided = List.copyOf(provided);
        modulePath = List.copyOf(modulePath);
        addModules = List.copyOf(addModules);
    }
}
