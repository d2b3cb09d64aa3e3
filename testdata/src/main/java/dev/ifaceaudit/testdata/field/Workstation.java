package dev.ifaceaudit.testdata.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A shell with {@code iface-audit} and {@code mvn} on its PATH. Its Maven repository links to the user's, to spare
 * downloads, except for this project's and the example's groups: what is installed there stays in the test's folder.
 */
public final class Workstation implements AutoCloseable {
    private static final List<Path> PRIVATE_GROUPS = List.of(Path.of("dev/ifaceaudit"), Path.of("com/acme"));

    private final Path bin;
    private final Path repository;
    private final List<Path> links = new ArrayList<>();

    /** The command is a main class on this JVM's class path, since the runnable jar is built after the tests. */
    public Workstation(Path folder, String mainClass) throws IOException {
        bin = Files.createDirectories(folder.resolve("bin"));
        repository = folder.resolve("repository");
        share(Maven.repository(), Path.of(""));
        String local = repositoryOption();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        addCommand("iface-audit", List.of(java, "-XX:TieredStopAtLevel=1", local, "-cp", classPath, mainClass));
        List<String> maven = new ArrayList<>();
        maven.add(Finished.run(List.of("sh", "-c", "command -v mvn"), folder)
                .output()
                .strip());
        maven.add(local);
        maven.addAll(Maven.settingsOptions());
        addCommand("mvn", maven);
    }

    /** The option by which Maven and Gradle take its repository for the local one. */
    public String repositoryOption() {
        return "-Dmaven.repo.local=" + repository;
    }

    /** Runs a script in a folder, up to its first command that fails. */
    public Finished run(String script, Path folder) {
        String environment = "export PATH=" + quoted(bin.toString()) + ":\"$PATH\""
                + " MAVEN_OPTS=\"-XX:TieredStopAtLevel=1 $MAVEN_OPTS\"\n";
        return Finished.run(List.of("sh", "-ec", environment + script), folder);
    }

    /** Puts a jar without dependencies in the repository, as {@code com.acme:NAME:VERSION}. */
    public void publish(String name, String version, byte[] jar) throws IOException {
        Path folder = Files.createDirectories(repository.resolve(Path.of("com/acme", name, version)));
        Files.write(folder.resolve(name + "-" + version + ".jar"), jar);
        Files.writeString(folder.resolve(name + "-" + version + ".pom"), Maven.pom(name, version, ""));
    }

    /** Removes the links, so that whoever deletes the folder cannot reach the user's repository. */
    @Override
    public void close() throws IOException {
        for (Path link : links) {
            Files.delete(link);
        }
    }

    private void share(Path shared, Path folder) throws IOException {
        Files.createDirectories(repository.resolve(folder));
        try (Stream<Path> children = Files.list(shared.resolve(folder))) {
            for (Path child : children.filter(Files::isDirectory).toList()) {
                Path group = shared.relativize(child);
                if (PRIVATE_GROUPS.stream().noneMatch(kept -> kept.startsWith(group))) {
                    links.add(Files.createSymbolicLink(repository.resolve(group), child));
                } else if (!PRIVATE_GROUPS.contains(group)) {
                    share(shared, group);
                }
            }
        }
    }

    private void addCommand(String name, List<String> words) throws IOException {
        String command = words.stream().map(Workstation::quoted).collect(Collectors.joining(" "));
        Path script = Files.writeString(bin.resolve(name), "#!/bin/sh\nexec " + command + " \"$@\"\n");
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
