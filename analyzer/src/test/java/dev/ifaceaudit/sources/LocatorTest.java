package dev.ifaceaudit.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.Problem;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.findings.ScanReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which file a class is given, in each layout. */
class LocatorTest {
    private static final String DISK = "package a;\n\nclass Disk {}\n";

    @TempDir
    Path root;

    private Path working;
    private final List<Path> libraries = new ArrayList<>();
    private final List<Path> sourceRoots = new ArrayList<>();

    @BeforeEach
    void startAtTheRoot() {
        working = root;
    }

    @Test
    void theInputsOwnModuleAndSourceSetWin() throws IOException {
        touch(
                "pom.xml",
                "api/pom.xml",
                "app/pom.xml",
                "app/target/classes/a/Disk.class",
                "app/target/test-classes/a/Disk.class");
        write(DISK, "api/src/main/java/a/Disk.java", "app/src/main/java/a/Disk.java", "app/src/test/java/a/Disk.java");
        assertThat(disk("app/target/classes")).isEqualTo("app/src/main/java/a/Disk.java:3");
        assertThat(disk("app/target/test-classes")).isEqualTo("app/src/test/java/a/Disk.java:3");
        assertThat(disk("app/target/app-1.jar")).isEqualTo("app/src/main/java/a/Disk.java:3");
        assertThat(disk("dist/app-1.jar")).isEqualTo("api/src/main/java/a/Disk.java:3");
    }

    @Test
    void aGeneratedClassLandsOnItsBuildFile() throws IOException {
        touch("pom.xml", "api/pom.xml", "app/pom.xml", "app/target/classes/a/Disk.class");
        write(DISK, "api/src/main/java/a/Disk.java", "app/src/test/java/a/Disk.java", "app/target/gen/a/Disk.java");
        assertThat(disk("app/target/classes")).isEqualTo("app/pom.xml");
        sourceRoots.add(Path.of("app/target/gen"));
        assertThat(disk("app/target/classes")).isEqualTo("app/target/gen/a/Disk.java:3");
    }

    @Test
    void amongFilesOfOneNameAScalaFileMayDeclareAPackageAbove() throws IOException {
        touch("build.sbt", "app/pom.xml", "app/target/classes/a/b/Disk.class");
        write("package a.c\nclass Disk", "app/src/main/scala/one/Stores.scala");
        write("package a\npackage b {\nclass Disk }", "app/src/main/scala/two/Stores.scala");
        assertThat(place("app/target/classes", subject("a.b.Disk", "classes", "a/b/Stores.scala")))
                .isEqualTo("app/src/main/scala/two/Stores.scala:3");
    }

    @Test
    void kotlinIsFoundByItsPackageInAnyFolder() throws IOException {
        touch("settings.gradle.kts", "app/build/classes/kotlin/main/a/Disk.class");
        write("package b\nclass Disk", "app/src/main/kotlin/Stores.kt");
        write("package a\nclass Tape", "app/src/main/kotlin/aa/Stores.kt");
        write("package a\r\n\r\nclass Disk", "app/src/main/kotlin/build/Stores.kt");
        assertThat(place("app/build/classes/kotlin/main", subject("a.Disk", "main", "a/Stores.kt")))
                .isEqualTo("app/src/main/kotlin/build/Stores.kt:3");
    }

    @Test
    void aClassWithoutDebugInformationIsFoundByItsDeclaration() throws IOException {
        touch("pom.xml", "target/classes/a/Disk.class");
        write("package a;\nclass Tape {}\nclass Disk {\n class Cache {} }", "src/main/java/a/Tape.java");
        assertThat(place("target/classes", subject("a.Disk$Cache", "classes", null)))
                .isEqualTo("src/main/java/a/Tape.java:4");
    }

    @Test
    void pathsStartAtTheGitRootWhereverTheScanDoes() throws IOException {
        touch(".git/HEAD", "java/app/pom.xml", "java/app/target/classes/a/Disk.class");
        write(DISK, "java/app/src/main/java/a/Disk.java");
        working = root.resolve("java/app");
        assertThat(disk("target/classes")).isEqualTo("java/app/src/main/java/a/Disk.java:3");
        working = root.getParent();
        assertThat(disk(root + "/java/app/target/classes")).isEqualTo("java/app/src/main/java/a/Disk.java:3");
    }

    @Test
    void noPathGoesThroughALink() throws IOException {
        touch("repo/.git/HEAD", "repo/app/pom.xml", "repo/app/target/classes/a/Disk.class");
        write(DISK, "repo/shared/main/java/a/Disk.java");
        write("package a; class Tape {}", "outside/Tape.java");
        Files.createSymbolicLink(root.resolve("repo/app/src"), Path.of("../shared"));
        Files.createSymbolicLink(root.resolve("repo/shared/loop"), Path.of(".."));
        Files.createSymbolicLink(root.resolve("repo/shared/main/java/a/Tape.java"), root.resolve("outside/Tape.java"));
        working = Files.createSymbolicLink(root.resolve("link"), Path.of("repo"));
        assertThat(disk("app/target/classes")).isEqualTo("shared/main/java/a/Disk.java:3");
        assertThat(place("app/target/classes", subject("a.Tape", "classes", "a/Tape.java")))
                .isEqualTo("app/pom.xml");
    }

    @Test
    void aLibraryHasSourcesOnlyIfAModuleBuiltIt() throws IOException {
        touch("pom.xml", "app/pom.xml", "app/target/classes/a/Main.class", "lib/target/classes/a/Disk.class");
        write("<project><artifactId>core</artifactId></project>", "lib/pom.xml");
        write(DISK, "lib/src/main/java/a/Disk.java", "app/src/main/java/a/Disk.java");
        libraries.addAll(List.of(Path.of("lib/target/classes"), Path.of("app/target/lib/other-1.jar")));
        for (String origin : List.of("classes", "core-1.0-SNAPSHOT.jar")) {
            assertThat(place("app/target/classes", subject("a.Disk", origin, "a/Disk.java")))
                    .isEqualTo("lib/src/main/java/a/Disk.java:3");
        }
        assertThat(place("app/target/classes", subject("a.Disk", "other-1.jar", "a/Disk.java")))
                .isEqualTo("app/pom.xml");
    }

    @Test
    void aJarFromElsewhereIsNotTakenForAnExampleOrATest() throws IOException {
        touch("repo/pom.xml", "disk.jar");
        write(DISK, "repo/examples/a/Disk.java", "repo/src/test/java/a/Disk.java");
        working = root.resolve("repo");
        assertThat(disk("../disk.jar")).isEqualTo("pom.xml");
        write(DISK, "repo/src/main/java/a/Disk.java");
        assertThat(disk("../disk.jar")).isEqualTo("src/main/java/a/Disk.java:3");
    }

    @Test
    void aProviderLandsOnItsLineOfTheServiceFile() throws IOException {
        String file = "META-INF/services/a.Store";
        touch("pom.xml", "target/classes/" + file);
        write("# a.Disk\na.Tape\n a.Disk # new\n", "src/main/resources/" + file);
        assertThat(place("target/classes", subject("a.Disk", "classes", file)))
                .isEqualTo("src/main/resources/" + file + ":3");
    }

    @Test
    void aFolderThatIsNoProjectIsNotWalked() throws IOException {
        touch("app.jar");
        write(DISK, "projects/old/src/main/java/a/Disk.java");
        assertThat(disk("app.jar")).isEqualTo("app.jar");
        write(DISK, "src/a/Disk.java");
        assertThat(disk("app.jar")).isEqualTo("src/a/Disk.java:3");
    }

    @Test
    void withoutABuildFileSomeFileThatExistsStandsIn() throws IOException {
        touch("classes/a/Disk.class", "LICENSE", "README.md");
        assertThat(disk("classes")).isEqualTo("classes/a/Disk.class");
        touch(".git/HEAD");
        assertThat(disk("classes")).isEqualTo("README.md");
    }

    @Test
    void aNameFromAJarLeadsToNoOtherFile() throws IOException {
        touch("pom.xml", "target/classes/x");
        write(DISK, "Disk.java");
        assertThat(place("target/classes", subject("\0/../.Disk", "classes", "../../../Disk.java")))
                .isEqualTo("pom.xml");
    }

    @Test
    void aWalkEndsAtItsLimit() throws IOException {
        touch("a/A.java", "a/b/c/B.java");
        FileIndex index = new FileIndex(root, 3);
        assertThat(index.isComplete()).isFalse();
        assertThat(index.named("A.java").files()).hasSize(1);
        assertThat(index.named("B.java").files()).isEmpty();
    }

    private String disk(String input) {
        return place(input, subject("a.Disk", Disk.lastName(input), "a/Disk.java"));
    }

    private Location subject(String className, String origin, String source) {
        return Location.ofClass(className, Artifact.named(origin))
                .inSource(source, null)
                .asDeclaration();
    }

    /** The subject lies in the library or the input of its name, if there is one. */
    private String place(String input, Location named) {
        Artifact code = Artifact.at(working.resolve(input), null);
        Artifact artifact = Stream.concat(
                        libraries.stream().map(library -> Artifact.at(working.resolve(library), null)),
                        Stream.of(code, named.artifact()))
                .filter(it -> it.name().equals(named.origin()))
                .findFirst()
                .orElseThrow();
        Location subject = new Location(named.className(), null, null, artifact, named.position());
        Problem problem = new Problem(Rule.MISSING_CLASS, "", subject, null, Explanation.of(null, List.of(), false));
        OwnCode own = new OwnCode(List.of(code), List.of(), false);
        ScanReport report =
                new ScanReport(17, own, new Coverage(1, 0, 0, 0, List.of()), List.of(new Finding(problem, "f")));
        RunFiles run = new RunFiles(
                working,
                List.of(code.file()),
                Map.of(),
                sourceRoots.stream().map(working::resolve).toList(),
                null);
        return String.valueOf(Locator.locate(report, run, line -> {})
                .items()
                .get(0)
                .finding()
                .subject()
                .place());
    }

    private void touch(String... paths) throws IOException {
        write("", paths);
    }

    private void write(String text, String... paths) throws IOException {
        for (String path : paths) {
            Files.createDirectories(root.resolve(path).getParent());
            Files.writeString(root.resolve(path), text);
        }
    }
}
