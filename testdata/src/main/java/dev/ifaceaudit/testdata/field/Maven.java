package dev.ifaceaudit.testdata.field;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Has the {@code mvn} on the PATH fetch pinned coordinates, with the user's settings and local repository. */
public final class Maven {
    static final String CLASS_PATH = "target/classpath.txt";
    static final String DEPENDENCY_PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1";
    private static final String COPY = DEPENDENCY_PLUGIN + ":copy";

    private Maven() {}

    /** The file of {@code GROUP:ARTIFACT:VERSION[:TYPE[:CLASSIFIER]]}. */
    public static Path jar(String coordinates) {
        return jars(List.of(coordinates)).get(0);
    }

    /** The files in the order given. Dependencies are not followed; one call of Maven fetches all that is missing. */
    public static synchronized List<Path> jars(List<String> coordinates) {
        Path repository = repository();
        List<Artifact> artifacts = coordinates.stream().map(Artifact::parse).toList();
        String missing = artifacts.stream()
                .distinct()
                .filter(artifact -> !Files.isRegularFile(artifact.fileIn(repository)))
                .map(artifact -> "<artifactItem>" + artifact.toXml() + "</artifactItem>")
                .collect(Collectors.joining("\n"));
        if (!missing.isEmpty()) {
            fetch(missing);
        }
        return artifacts.stream().map(artifact -> artifact.fileIn(repository)).toList();
    }

    /** The file of an artifact, and those of all that it needs to run. */
    public static List<Path> withDependencies(String coordinates) {
        Path project =
                Path.of("target", "class-paths", coordinates.replace(':', '_')).toAbsolutePath();
        if (!Files.exists(project.resolve(CLASS_PATH))) {
            run(
                    project,
                    "<dependencies><dependency>" + Artifact.parse(coordinates).toXml() + "</dependency></dependencies>",
                    DEPENDENCY_PLUGIN + ":build-classpath",
                    "-Dmdep.outputFile=" + CLASS_PATH);
        }
        return classPathIn(project);
    }

    /** The POM of {@code com.acme:NAME:VERSION}, with further elements. */
    public static String pom(String name, String version, String elements) {
        return "<project><modelVersion>4.0.0</modelVersion><groupId>com.acme</groupId><artifactId>" + name
                + "</artifactId><version>" + version + "</version>" + elements + "</project>";
    }

    /** Runs goals on a project {@code com.acme:app:1} whose POM has these further elements. */
    static void run(Path project, String elements, String... goals) {
        try {
            Files.writeString(Files.createDirectories(project).resolve("pom.xml"), pom("app", "1", elements));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        runIn(project, goals);
    }

    /** Runs goals on the project in a folder. */
    static void runIn(Path project, String... goals) {
        List<String> command = new ArrayList<>(List.of(File.separatorChar == '\\' ? "mvn.cmd" : "mvn", "-q", "-B"));
        command.add("-Dmaven.repo.local=" + repository());
        command.addAll(settingsOptions());
        command.addAll(List.of(goals));
        Finished maven = Finished.run(command, project);
        if (maven.status() != 0) {
            throw new IllegalStateException("Maven failed in " + project + ":\n" + maven.output());
        }
    }

    /** The jars that the real Maven gives a project of one module. */
    public static List<Path> classPathOf(Path project) {
        runIn(project, DEPENDENCY_PLUGIN + ":build-classpath", "-Dmdep.outputFile=" + CLASS_PATH);
        return classPathIn(project);
    }

    /** What {@code build-classpath} left in a module, without other modules' folders. */
    static List<Path> classPathIn(Path module) {
        try {
            return Stream.of(Files.readString(module.resolve(CLASS_PATH)).split(File.pathSeparator))
                    .map(Path::of)
                    .filter(Files::isRegularFile)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> settingsOptions() {
        String settings = System.getProperty("field.settings", "");
        return new File(settings).isFile() ? List.of("--settings", settings) : List.of();
    }

    private static void fetch(String items) {
        try {
            Path project = Files.createTempDirectory("iface-audit-fetch");
            run(
                    project,
                    "<build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId><configuration>"
                            + "<artifactItems>" + items + "</artifactItems></configuration></plugin></plugins></build>",
                    COPY);
            // The copies only served to fill the local repository.
            try (Stream<Path> files = Files.walk(project)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path repository() {
        String usual =
                Path.of(System.getProperty("user.home"), ".m2", "repository").toString();
        return Path.of(System.getProperty("field.repository", usual)).toAbsolutePath();
    }
}
