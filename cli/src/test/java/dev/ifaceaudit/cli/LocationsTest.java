package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Maven project of two modules, one with a space in its folder's name, after an upgrade that breaks it. */
class LocationsTest {
    private static final String DISK_FILE = "web app/src/main/java/app/Disk.java";
    private static final String DISK = """
            package app;

            /** The class Disk. */
            @SuppressWarnings("class Disk")
            public class Disk
                    implements api.Store {
                private int size;

                public Disk(int size) {
                    this.size = size;
                }

                void run(api.Pool pool) {
                    new core.Jobs().start(pool);
                    pool.drain();
                    new bind.Mapper().read(pool);
                    api.Task task = () -> {};
                }

                public void close() {}
            }
            """;
    private static final String JOBS_FILE = "core/src/main/java/core/Jobs.java";
    private static final String JOBS = """
            package core;

            public class Jobs {
                public void start(api.Pool pool) {
                    System.gc();
                    pool.drain();
                }
            }
            """;
    private static final String POM = """
            <project>
              <artifactId>web-app</artifactId>
              <dependencies>
                <dependency><artifactId>api</artifactId></dependency>
                <dependency><artifactId>bind</artifactId></dependency>
              </dependencies>
            </project>
            """;
    private static final List<String> PLACES =
            List.of(DISK_FILE + ":5", DISK_FILE + ":15", DISK_FILE + ":17", JOBS_FILE + ":6", "web app/pom.xml:5");

    private static final Classes OLD_API = Classes.compile(
            "package api; public interface Store { void close(); }",
            "package api; public interface Task { void run(); }",
            "package api; public class Pool { public void drain() {} }");
    private static final Classes NEW_API = Classes.compile(
            "package api; public interface Store { void close(); void flush(); }",
            "package api; public interface Task { void run(); void stop(); }",
            "package api; public class Pool {}");
    private static final Classes BIND = Classes.compile(
            List.of(OLD_API), "package bind; public class Mapper { public void read(api.Pool p) { p.drain(); } }");
    private static final Classes CORE = Classes.compile(List.of(OLD_API), JOBS);
    private static final Classes APP = Classes.compile(List.of(OLD_API, BIND, CORE), DISK);

    @TempDir
    Path root;

    @TempDir
    Path elsewhere;

    private String libraries;

    @BeforeEach
    void build() throws IOException {
        write("pom.xml", "<project><modules><module>core</module><module>web app</module></modules></project>");
        write("core/pom.xml", "<project><artifactId>core</artifactId></project>");
        write("web app/pom.xml", POM);
        write(JOBS_FILE, JOBS);
        write(DISK_FILE, DISK);
        write("core/src/main/java/app/Disk.java", "package app; class Disk {}");
        write("core/src/test/java/bind/Mapper.java", "package bind; class Mapper {}");
        CORE.folder(root.resolve("core/target/classes"));
        APP.folder(root.resolve("web app/target/classes"));
        libraries = String.join(
                File.pathSeparator,
                root.resolve("core/target/classes").toString(),
                NEW_API.jar(elsewhere.resolve("api-2.0.jar")).toString(),
                BIND.jar(elsewhere.resolve("bind-1.0.jar")).toString());
    }

    @Test
    void everyFormatPointsAtTheFileAndLine() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of("scan", "web app/target/classes", "-cp", libraries, "-v"));
        for (String format : List.of("json", "sarif", "github", "gitlab", "markdown")) {
            command.addAll(List.of("--report", format + "=" + elsewhere.resolve(format)));
        }
        Process scan = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(elsewhere.resolve("text").toFile())
                .start();
        assertThat(scan.waitFor()).as(report("text")).isOne();

        assertThat(report("text")).contains(PLACES);
        assertThat(report("markdown")).contains(PLACES);
        assertThat(report("github").lines().map(line -> line.replaceAll("::error file=(.*?),line=(\\d+),.*", "$1:$2")))
                .containsExactlyInAnyOrderElementsOf(PLACES);
        assertThat(each(json("gitlab"), it -> it.at("/location/path").asText() + ":" + it.at("/location/lines/begin")))
                .containsExactlyInAnyOrderElementsOf(PLACES);
        assertThat(each(json("json").get("findings"), it -> place(it.get("subject"))))
                .containsExactlyInAnyOrderElementsOf(PLACES);
        JsonNode results = json("sarif").at("/runs/0/results");
        assertThat(each(results, it -> sarifPlace(it.at("/locations/0")))).containsExactlyInAnyOrderElementsOf(PLACES);
        assertThat(each(results, it -> sarifPlace(it.at("/relatedLocations/0"))))
                .containsOnly("web app/pom.xml:4");
    }

    @Test
    void withoutDebugInformationTheSourceGivesTheLines() {
        Classes.compile(List.of("-g:none"), List.of(OLD_API, BIND, CORE), DISK)
                .folder(root.resolve("web app/target/classes"));
        assertThat(each(scan().get("findings"), it -> place(it.get("subject"))))
                .contains(DISK_FILE + ":5", DISK_FILE + ":15");
    }

    @Test
    void fingerprintsOweNothingToTheSources() throws IOException {
        JsonNode located = scan();
        Files.delete(root.resolve(DISK_FILE));
        JsonNode unlocated = scan();
        assertThat(unlocated.findValuesAsText("path")).doesNotContain(DISK_FILE);
        assertThat(unlocated.findValuesAsText("fingerprint"))
                .hasSize(5)
                .isEqualTo(located.findValuesAsText("fingerprint"));
    }

    @Test
    void aChangeLandsOnItsDeclarationOrOnWhatIsLeft() throws IOException {
        String after = """
                package core;

                public interface Queue {
                    void take(int count);

                    void take(long count);
                }
                """;
        write("core/src/main/java/core/Queue.java", after);
        Path old = CORE.plus(Classes.compile(
                        "package core; public interface Queue { void take(int n); void take(); class Slot {} }",
                        "package core; public class Gone {}"))
                .jar(elsewhere.resolve("core-1.0.jar"));
        Path built = Classes.compile(after).folder(root.resolve("core/target/classes"));
        JsonNode issues = Run.of("diff", old, built, "-f", "gitlab").json();
        assertThat(each(
                        issues,
                        it -> it.get("description").asText().split(" ")[0] + " "
                                + it.at("/location/path").asText() + ":" + it.at("/location/lines/begin")))
                .containsExactlyInAnyOrder(
                        "core.Gone core/pom.xml:1",
                        "core.Queue$Slot core/src/main/java/core/Queue.java:3",
                        "core.Queue.take() core/src/main/java/core/Queue.java:3",
                        "core.Queue.take(long) core/src/main/java/core/Queue.java:6");
    }

    @Test
    void aSourceRootIsSearchedFirstAndMustExist() throws IOException {
        write("web app/target/generated/app/Disk.java", DISK);
        Files.delete(root.resolve(DISK_FILE));
        assertThat(scan("--source-root=" + root.resolve("web app/target/generated"))
                        .findValuesAsText("path"))
                .contains("web app/target/generated/app/Disk.java");
        Run.of("scan", root, "--source-root", root.resolve("absent")).assertFailed(2, "absent: no such folder");
    }

    private JsonNode scan(String... options) {
        List<Object> words = new ArrayList<>(
                List.of("scan", root.resolve("web app/target/classes"), "-cp", libraries, "-f", "json"));
        words.addAll(List.of(options));
        return Run.of(words.toArray()).json();
    }

    private static String place(JsonNode subject) {
        JsonNode place = subject.has("path") ? subject : subject.path("dependency");
        return place.path("path").asText() + ":" + place.get("line");
    }

    private static String sarifPlace(JsonNode location) {
        return URI.create(location.at("/physicalLocation/artifactLocation/uri").asText())
                        .getPath() + ":" + location.at("/physicalLocation/region/startLine");
    }

    private static List<String> each(JsonNode array, Function<JsonNode, String> text) {
        return StreamSupport.stream(array.spliterator(), false).map(text).toList();
    }

    private String report(String format) throws IOException {
        return Files.readString(elsewhere.resolve(format));
    }

    private JsonNode json(String format) throws IOException {
        return new ObjectMapper().readTree(report(format));
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }
}
