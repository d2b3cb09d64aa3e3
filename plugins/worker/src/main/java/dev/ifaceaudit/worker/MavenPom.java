package dev.ifaceaudit.worker;

import dev.ifaceaudit.protocol.Modules;
import dev.ifaceaudit.resolver.MavenOptions;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** A build that the worker resolves itself, as the running Maven would, so that it can try edits of the POMs. */
public record MavenPom(File pom, MavenOptions options, File localRepository) implements Modules {
    MavenOptions allOptions() {
        List<String> properties = new ArrayList<>(options.properties());
        properties.add("maven.repo.local=" + localRepository);
        return new MavenOptions(
                options.settings(), options.globalSettings(), options.offline(), options.profiles(), properties);
    }
}
