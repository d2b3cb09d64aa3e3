package dev.ifaceaudit.cli;

import com.sun.net.httpserver.HttpExchange;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Maven repository in a folder, with a local repository and settings beside it that know no other. */
final class FolderRepository {
    static {
        // Given to the Maven that runs these tests, it would win over the settings, and all would share that
        // repository.
        System.clearProperty("maven.repo.local");
    }

    private final Path folder;

    FolderRepository(Path folder) {
        this.folder = folder;
        settings(mirror(url()));
    }

    String url() {
        return folder.resolve("remote").toUri().toString();
    }

    Path settings() {
        return folder.resolve("settings.xml");
    }

    /** Replaces all of the settings but the local repository. */
    void settings(String xml) {
        write(
                settings(),
                "<settings><localRepository>" + folder.resolve("local") + "</localRepository>\n" + xml + "</settings>");
    }

    static String mirror(String url) {
        return "<mirrors><mirror><id>shelf</id><mirrorOf>*</mirrorOf><url>" + url + "</url></mirror></mirrors>";
    }

    static String profiles(String... profiles) {
        return "<profiles>" + String.join("", profiles) + "</profiles>";
    }

    /** An active profile with one repository. */
    static String profile(String id, String url, String policies) {
        return "<profile><id>" + id + "</id><activation><activeByDefault>true</activeByDefault></activation>"
                + "<repositories><repository><id>" + id + "</id><url>" + url + "</url>" + policies
                + "</repository></repositories></profile>";
    }

    /** A dependency on {@code acme:ARTIFACT:VERSION}, with further elements. */
    static String on(String artifactAndVersion, String... more) {
        return "<dependency>" + identity(artifactAndVersion) + String.join("", more) + "</dependency>";
    }

    static String needing(String... dependencies) {
        return "<dependencies>" + String.join("", dependencies) + "</dependencies>";
    }

    static String managing(String... dependencies) {
        return "<dependencyManagement>" + needing(dependencies) + "</dependencyManagement>";
    }

    /** Publishes a jar of the group "acme" with its POM. */
    void publish(String artifactAndVersion, Classes classes, String... dependencies) {
        pom(artifactAndVersion, needing(dependencies));
        classes.jar(file(artifactAndVersion, ".jar"));
    }

    void pom(String artifactAndVersion, String xml) {
        write(
                file(artifactAndVersion, ".pom"),
                "<project><modelVersion>4.0.0</modelVersion>" + identity(artifactAndVersion) + xml + "</project>");
    }

    /** Writes the list of an artifact's versions. */
    void list(String artifact, String... versions) {
        write(
                folder.resolve(Path.of("remote", "acme", artifact, "maven-metadata.xml")),
                Stream.of(versions)
                        .map(version -> "<version>" + version + "</version>")
                        .collect(Collectors.joining(
                                "", "<metadata><versioning><versions>", "</versions></versioning></metadata>")));
    }

    Path file(String artifactAndVersion, String ending) {
        String[] parts = artifactAndVersion.split(":");
        return folder.resolve(Path.of("remote", "acme", parts[0], parts[1], parts[0] + "-" + parts[1] + ending));
    }

    /** Answers as a repository on the web would. */
    void answer(HttpExchange exchange) throws IOException {
        Path file = folder.resolve("remote" + exchange.getRequestURI().getPath());
        if (Files.isRegularFile(file) && !exchange.getRequestURI().isAbsolute()) {
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
        } else {
            exchange.sendResponseHeaders(404, -1);
        }
        exchange.close();
    }

    Run run(Object... arguments) {
        return Run.of(Stream.concat(Stream.of(arguments), Stream.of("--settings", settings()))
                .toArray());
    }

    static void write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String identity(String artifactAndVersion) {
        String[] parts = artifactAndVersion.split(":");
        return "<groupId>acme</groupId><artifactId>" + parts[0] + "</artifactId><version>" + parts[1] + "</version>";
    }
}
