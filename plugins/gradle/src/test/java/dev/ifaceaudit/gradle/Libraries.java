package dev.ifaceaudit.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Maven repository in a folder, of libraries that are compiled from a few lines. */
final class Libraries {
    private final Path folder;
    private int published;

    Libraries(Path folder) {
        this.folder = folder;
    }

    /** For a script's {@code repositories} block. */
    String repository() {
        return "maven { url = uri('" + folder.toUri() + "') }";
    }

    /** Publishes one class of the package {@code GROUP.ARTIFACT}. Its dependencies have the scope runtime. */
    Libraries publish(String coordinates, String type, String source, String... dependencies) throws IOException {
        String[] at = coordinates.split(":", -1);
        Path work = Files.createDirectories(folder.resolve(".work/" + published++));
        Path file = Files.writeString(work.resolve(type + ".java"), "package " + at[0] + "." + at[1] + "; " + source);
        Path classes = work.resolve("classes");
        run("javac", "--release", "17", "-cp", classPath(dependencies), "-d", classes.toString(), file.toString());
        Path jar = jar(coordinates);
        Path version = Files.createDirectories(jar.getParent());
        run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");

        String needs = Stream.of(dependencies)
                .map(each -> "<dependency>" + elements(each) + "<scope>runtime</scope></dependency>")
                .collect(Collectors.joining());
        Files.writeString(
                version.resolve(at[1] + "-" + at[2] + ".pom"),
                "<project><modelVersion>4.0.0</modelVersion>%s<dependencies>%s</dependencies></project>"
                        .formatted(elements(coordinates), needs));
        try (Stream<Path> all = Files.list(version.getParent())) {
            String versions = all.filter(Files::isDirectory)
                    .map(each -> "<version>" + each.getFileName() + "</version>")
                    .collect(Collectors.joining());
            Files.writeString(
                    version.resolveSibling("maven-metadata.xml"),
                    "<metadata><versioning><versions>" + versions + "</versions></versioning></metadata>");
        }
        return this;
    }

    Path jar(String coordinates) {
        String[] at = coordinates.split(":", -1);
        return folder.resolve(String.join("/", at[0].replace('.', '/'), at[1], at[2], at[1] + "-" + at[2] + ".jar"));
    }

    String classPath(String... coordinates) {
        return Stream.of(coordinates).map(each -> jar(each).toString()).collect(Collectors.joining(File.pathSeparator));
    }

    private static String elements(String coordinates) {
        return "<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
                .formatted((Object[]) coordinates.split(":", -1));
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
