package dev.ifaceaudit.cli;

import dev.ifaceaudit.resolver.MavenOptions;
import dev.ifaceaudit.resolver.ProjectSource;
import dev.ifaceaudit.scan.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project on published jars. It is resolved with the repository and settings of the Maven that runs the tests. */
record FieldProject(Path pom) {

    Project read() {
        MavenOptions options = new MavenOptions(settings(), null, false, List.of(), properties());
        return ProjectSource.readOnce(pom, options, System.getenv(), notice -> {}, progress -> {});
    }

    FieldScan scan() {
        return FieldScan.of(List.of(pom), List.of(), options());
    }

    /** For a command line. */
    static List<String> options() {
        List<String> options = new ArrayList<>();
        properties().forEach(property -> options.add("-D" + property));
        Path settings = settings();
        if (settings != null) {
            options.add("--settings=" + settings);
        }
        return options;
    }

    private static @Nullable Path settings() {
        Path settings = Path.of(System.getProperty("field.settings", ""));
        return Files.isRegularFile(settings) ? settings : null;
    }

    private static List<String> properties() {
        return Stream.ofNullable(System.getProperty("field.repository"))
                .map(path -> "maven.repo.local=" + path)
                .toList();
    }
}
