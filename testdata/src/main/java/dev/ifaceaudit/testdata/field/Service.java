package dev.ifaceaudit.testdata.field;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The Spring Boot service of three modules, in a folder as {@code mvn compile} leaves it. */
public record Service(Path folder) {
    private static final String MAIN = "com.acme.orders.OrdersApplication";

    /** Takes seconds, so compile once and edit {@linkplain #copyTo copies}. */
    public static Service compiledIn(Path folder) {
        Service service = new Service(Cases.folderOf("service").resolve("project")).copyTo(folder);
        Maven.runIn(folder, "compile");
        return service;
    }

    public Service copyTo(Path target) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(folder.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
            return new Service(target);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes it a Gradle build as well, which applies the plugin to every module. */
    public Service withGradleScripts() {
        return new Service(Cases.folderOf("service").resolve("gradle")).copyTo(folder);
    }

    public Path pom() {
        return folder.resolve("pom.xml");
    }

    /** The classes of every module. */
    public List<Path> classes() {
        return Stream.of("app", "domain", "reports")
                .map(module -> folder.resolve(module + "/target/classes"))
                .toList();
    }

    /** Asks Maven for the jars that the application runs on, with the POMs as they now are. */
    public List<Path> libraries() {
        // Without the phase, Maven would look for the sibling modules in the repository.
        Maven.runIn(
                folder,
                "compile",
                "-Dmaven.main.skip",
                Maven.DEPENDENCY_PLUGIN + ":build-classpath",
                "-DincludeScope=runtime",
                "-Dmdep.outputFile=" + Maven.CLASS_PATH);
        return Maven.classPathIn(folder.resolve("app"));
    }

    /** Starts the service in a JVM of its own. It uses each of its features once, and ends. */
    public Finished run() {
        List<Path> entries =
                Stream.concat(classes().stream(), libraries().stream()).toList();
        return Programs.run(MAIN, entries.get(0), entries.subList(1, entries.size()), List.of(), folder);
    }
}
