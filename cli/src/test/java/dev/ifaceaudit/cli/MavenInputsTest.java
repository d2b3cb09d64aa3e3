package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.managing;
import static dev.ifaceaudit.cli.FolderRepository.needing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The application asks for api 1, and so overrules its driver, which needs api 2. */
class MavenInputsTest {
    private static final Classes API_1 = Classes.compile("package api; public interface Store {}");
    private static final Classes API_2 =
            Classes.compile("package api; public interface Store { static void open() {} }");
    private static final Classes DRIVER = Classes.compile(
            List.of(API_2),
            "package driver; public class Disk implements api.Store { public static void use() { api.Store.open(); } }");
    private static final Classes APP = Classes.compile(
            List.of(API_2, DRIVER),
            "package app; public class Main { public static void main(String[] a) { driver.Disk.use(); } }");

    @TempDir
    Path folder;

    private FolderRepository repository;

    @BeforeEach
    void publish() {
        repository = new FolderRepository(folder);
        repository.publish("api:1", API_1);
        repository.publish("api:2", API_2);
        repository.publish("driver:1", DRIVER, on("api:2"));
        repository.publish("app:1", APP, on("driver:1", "<scope>runtime</scope>"), on("api:1"));
    }

    @Test
    void aFindingSaysHowItsJarsArrived() {
        Run run = repository.run("scan", "acme:app:1");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isOne();
        assertThat(run.out())
                .contains(
                        "driver-1.jar disagrees with api-1.jar",
                        "driver-1.jar arrives by acme:app:1 -> acme:driver:1\n",
                        "api-1.jar arrives by acme:app:1 -> acme:api:1, though acme:driver:1 asks for 2\n");
    }

    @Test
    void theChainsAreInJsonAndLeaveTheFingerprintAlone() {
        Path stored = folder.resolve("report.json");
        JsonNode finding = repository
                .run("scan", "acme:app:1", "-f", "json", "--report", "json=" + stored)
                .json()
                .at("/findings/0");
        assertThat(finding.at("/dependencyChains/1"))
                .hasToString("{\"origin\":\"api-1.jar\",\"path\":[\"acme:app:1\",\"acme:api:1\"],"
                        + "\"overruled\":[{\"version\":\"2\",\"wantedBy\":\"acme:driver:1\"}]}");

        JsonNode ofFiles = Run.of("scan", jar("app:1"), "-cp", jar("driver:1"), "-cp", jar("api:1"), "-f", "json")
                .json()
                .at("/findings/0");
        assertThat(ofFiles.get("fingerprint")).isEqualTo(finding.get("fingerprint"));
        assertThat(ofFiles.has("dependencyChains")).isFalse();
        assertThat(Run.of("diff", stored, stored, "-f", "json").json().at("/findings/0/dependencyChains"))
                .isEqualTo(finding.get("dependencyChains"));
    }

    @Test
    void whatAnApplicationWouldNotGetIsLeftOut() {
        repository.publish("middle:1", Classes.empty(), on("excluded:1"));
        repository.publish(
                "driver:1",
                DRIVER,
                on("api:2"),
                on("tests:1", "<scope>test</scope>"),
                on("container:1", "<scope>provided</scope>"),
                on("extra:1", "<optional>true</optional>"),
                on("native:1", "<type>so</type>"),
                on(
                        "middle:1",
                        "<exclusions><exclusion><groupId>acme</groupId><artifactId>excluded</artifactId>",
                        "</exclusion></exclusions>"));
        Run run = repository.run("scan", "acme:driver:1", "-f", "json");
        assertThat(run.err()).isEmpty();
        assertThat(run.json().at("/summary/libraryClasses").asInt()).isOne();
        assertThat(run.json().get("findings")).isEmpty();
    }

    @Test
    void severalCoordinatesResolveTogether() {
        assertThat(repository.run("scan", "acme:driver:1").status()).isZero();
        assertThat(repository.run("scan", "acme:driver:1", "acme:api:1").out())
                .contains("api-1.jar is named directly, though acme:driver:1 asks for 2");
        assertThat(repository.run("scan", "acme:driver:1", "-cp", "acme:api:1").out())
                .contains("api-1.jar is named directly, though acme:driver:1 asks for 2");
        assertThat(ownCode("acme:api:1", "acme:api:jar:1")).containsExactly("api-1.jar");
        repository.run("scan", "acme:api:1", "acme:api:2").assertFailed(2, "versions of one artifact");
    }

    @Test
    void theClassPathComesBeforeTheDependencies() {
        assertThat(repository.run("scan", "acme:app:1", "-cp", jar("api:2")).status())
                .isZero();
    }

    @Test
    void coordinatesOnTheClassPathBringTheirDependenciesToThatPlace() {
        String driverFirst = "acme:driver:1" + File.pathSeparator + jar("api:1");
        Run run = repository.run("scan", jar("app:1"), "-cp", driverFirst, "-f", "json");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().at("/ownCode/origins")).hasToString("[\"app-1.jar\"]");

        Path list = folder.resolve("classpath.txt");
        FolderRepository.write(list, jar("api:1") + "\nacme:driver:1\n");
        assertThat(repository
                        .run("scan", jar("app:1"), "--classpath-file", list)
                        .out())
                .contains("driver-1.jar disagrees with api-1.jar");
        repository.run("scan", jar("app:1"), "-cp", "acme:gone:1").assertFailed(3, "acme:gone:1: not found");
    }

    @Test
    void coordinatesOnTheClassPathReplaceTheVersionThatAnInputBrings() {
        repository.publish("api:3", Classes.compile("package api; public interface Shelf {}"));
        Run run = repository.run("scan", "acme:app:1", "-cp", "acme:api:3");
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("missing-class", "api.Store");
    }

    @Test
    void eachClassPathOfADiffTakesCoordinates() {
        Path driver = jar("driver:1");
        Run sides = repository.run(
                "diff", driver, driver, "--old-classpath", "acme:api:2", "--new-classpath", "acme:api:1");
        assertThat(sides.status()).as(sides.err()).isOne();
        assertThat(sides.out()).contains("driver-1.jar disagrees with api-1.jar");

        Run shared =
                repository.run("diff", "acme:api:2", "acme:api:1", "--used-by", jar("app:1"), "-cp", "acme:driver:1");
        assertThat(shared.status()).as(shared.err()).isOne();
        assertThat(shared.out()).contains("Store.open()", "driver.Disk");

        Path app = jar("app:1");
        Run mediated = repository.run("diff", app, app, "-cp", "acme:driver:1", "--new-classpath", "acme:api:1");
        assertThat(mediated.status()).as(mediated.err()).isOne();
    }

    @Test
    void aVersionThatTheInputManagesIsNamedWithAWayToScanIt() {
        repository.publish("driver:1", DRIVER, on("api:1"));
        repository.pom("app:1", managing(on("api:2"), on("unused:1")) + needing(on("driver:1")));
        Path stored = folder.resolve("report.json");
        Run red = repository.run("scan", "acme:app:1", "--report", "json=" + stored);
        assertThat(red.status()).isOne();
        assertThat(red.out())
                .containsIgnoringWhitespaces("the POM of acme:app:1 manages other versions", "class path: acme:api:2")
                .doesNotContain("unused");
        assertThat(Run.of("diff", stored, stored, "-f", "json").json().at("/findings/0/dependencyChains/0/managed"))
                .hasToString("[{\"artifact\":\"acme:api:2\",\"managedBy\":\"acme:app:1\"}]");
        assertThat(repository.run("scan", "acme:app:1", "-cp", "acme:api:2").status())
                .isZero();
    }

    @Test
    void managementThatWouldChangeNothingIsNotNamed() {
        repository.publish("driver:1", DRIVER, on("api:1"));
        repository.publish("app:2", APP);
        repository.pom("app:1", managing(on("api:2")) + needing(on("driver:1"), on("api:1")));
        repository.pom("app:2", managing(on("api:[1,2)")) + needing(on("driver:1")));
        for (String app : List.of("acme:app:1", "acme:app:2")) {
            assertThat(repository.run("scan", app).out()).contains("disagrees").doesNotContain("manages");
        }
    }

    @Test
    void aMultiplatformRootIsToldFromAStarter() {
        Classes root = Classes.empty().with("META-INF/kotlin-project-structure-metadata.json", "{}");
        repository.publish("kit:1", root, on("api:1"));
        Run run = repository.run("scan", "acme:kit:1");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("write acme:kit-jvm:1\n").doesNotContain(":pom");

        repository.publish("kit:2", root);
        FolderRepository.write(repository.file("kit:2", ".module"), """
                {"variants": [{"attributes": {"org.jetbrains.kotlin.platform.type": "jvm"},
                               "available-at": {"group": "acme", "module": "kit-desktop", "version": "2"}}]}
                """);
        assertThat(repository.run("scan", "acme:api:1", "-cp", "acme:kit:2").err())
                .contains("write acme:kit-desktop:2\n");
    }

    @Test
    void aDependencyWithoutATypeMayBeAnAar() throws IOException {
        for (String version : List.of("api:1", "api:2")) {
            repository.pom(version, "<packaging>aar</packaging>");
            try (FileSystem aar = FileSystems.newFileSystem(repository.file(version, ".aar"), Map.of("create", true))) {
                Files.writeString(aar.getPath("AndroidManifest.xml"), "<manifest/>");
                Files.move(jar(version), aar.getPath("classes.jar"));
            }
        }
        assertThat(repository.run("scan", "acme:driver:1").status()).isZero();
        assertThat(repository.run("scan", "acme:driver:1", "--offline").status())
                .isZero();
        assertThat(repository.run("scan", "acme:driver:1", "acme:api:1").out())
                .contains("api-1.aar is named directly, though acme:driver:1 asks for 2");
        assertThat(ownCode("acme:api:jar:1:compile")).containsExactly("api-1.aar");

        API_1.jar(jar("api:1"));
        assertThat(repository.run("scan", "acme:app:1").out())
                .contains("api-1.jar arrives by acme:app:1 -> acme:api:1, though acme:driver:1 asks for 2", "1 error");
    }

    @Test
    void aPomStandsForItsDirectDependencies() {
        repository.pom("all:1", "<packaging>pom</packaging>" + needing(on("part:1", "<type>pom</type>")));
        repository.pom("part:1", "<packaging>pom</packaging>" + needing(on("driver:1")));
        repository.pom("bom:1", "<packaging>pom</packaging>");
        assertThat(ownCode("acme:all:1")).containsExactly("driver-1.jar");
        assertThat(ownCode("acme:app:1:pom")).containsExactly("driver-1.jar", "api-1.jar");
        repository.run("scan", "acme:bom:1").assertFailed(3, "acme:bom:1: a POM with no run-time dependencies");
    }

    @Test
    void aStarterIsToldToAskForItsPom() {
        repository.publish("starter:1", Classes.empty().with("META-INF/NOTICE.txt", ""), on("driver:1"));
        Run run = repository.run("scan", "acme:starter:1");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("write acme:starter:1:pom");
        assertThat(ownCode("acme:starter:1:pom")).containsExactly("driver-1.jar");
    }

    @Test
    void thePackagingChoosesTheFile() {
        repository.pom("api:1", "<packaging>bundle</packaging>");
        repository.pom("api:2", "<packaging>pom</packaging>");
        repository.pom("web:1", "<packaging>war</packaging>" + needing(on("bundled:1")));
        API_1.under("WEB-INF/classes/").jar(repository.file("web:1", ".war"));
        API_1.jar(repository.file("api:1", "-tests.jar"));
        assertThat(ownCode("acme:api:1")).containsExactly("api-1.jar");
        assertThat(ownCode("acme:api:2")).containsExactly("api-2.jar");
        assertThat(ownCode("acme:web:1")).containsExactly("web-1.war");
        assertThat(ownCode("acme:api:1:jar:tests")).containsExactly("api-1-tests.jar");
        assertThat(ownCode("acme:api:1:test-jar")).containsExactly("api-1-tests.jar");
    }

    @Test
    void aRelocationIsFollowedAndNamed() {
        repository.pom(
                "former:2",
                "<packaging>pom</packaging><distributionManagement><relocation><artifactId>api</artifactId>"
                        + "</relocation></distributionManagement>");
        Run run = repository.run("scan", "acme:former:2", "-f", "json");
        assertThat(run.json().at("/ownCode/origins/0").asText()).isEqualTo("api-2.jar");
        assertThat(run.err()).isEqualTo("iface-audit: acme:former:2 has moved to acme:api:2\n");
    }

    @Test
    void aRangeMeansItsHighestVersion() {
        FolderRepository.write(
                folder.resolve("remote/acme/api/maven-metadata.xml"),
                "<metadata><versioning><release>2</release><versions><version>1</version><version>2</version>"
                        + "</versions></versioning></metadata>");
        assertThat(ownCode("acme:api:[1,)")).containsExactly("api-2.jar");
        assertThat(ownCode("acme:api:RELEASE", "acme:api:2")).containsExactly("api-2.jar");
        repository.run("scan", "acme:api:[3,)").assertFailed(3, "acme:api:[3,): no repository has such a version");

        repository.publish("driver:2", DRIVER, on("api:[2,)"));
        repository.publish("app:2", APP, on("driver:2"), on("api:[1]"));
        repository.run("scan", "acme:app:2").assertFailed(3, "acme:app:2: no version of acme:api lies in all of");
    }

    @Test
    void aSnapshotsTimeStampPicksThatBuild() {
        API_1.jar(folder.resolve("remote/acme/api/3-SNAPSHOT/api-3-20240101.120000-1.jar"));
        repository.settings(FolderRepository.profiles(FolderRepository.profile("central", repository.url(), "")));
        assertThat(repository
                        .run("show", "api.Store", "acme:api:3-20240101.120000-1")
                        .out())
                .contains("api.Store");
    }

    @Test
    void aPomThatCannotBeReadIsNamed() throws IOException {
        Files.delete(repository.file("api:1", ".pom"));
        FolderRepository.write(repository.file("driver:1", ".pom"), "<project");
        assertThat(repository.run("scan", "acme:app:1").err().lines())
                .containsExactly(
                        "iface-audit: acme:driver:1: its POM is not valid, so its dependencies are left out",
                        "iface-audit: acme:api:1: its POM is missing, so its dependencies are left out");
    }

    @Test
    void eachSideOfADiffHasItsOwnDependencies() {
        repository.publish("app:2", APP, on("driver:1"));
        JsonNode report =
                repository.run("diff", "acme:app:1", "acme:app:2", "-f", "json").json();
        assertThat(report.get("old").asText()).isEqualTo("acme:app:1");
        assertThat(report.at("/findings/0/state").asText()).isEqualTo("fixed");
        assertThat(report.at("/findings/0/dependencyChains/0/path/0").asText()).isEqualTo("acme:app:1");

        Run back = repository.run("diff", "acme:app:2", "acme:app:1");
        assertThat(back.status()).isOne();
        assertThat(back.out()).contains("acme:app:1 -> acme:api:1");
    }

    @Test
    void aConsumersOwnCopyOfTheLibraryHidesNoBreak() {
        repository.publish("app:2", APP, on("driver:1"));
        for (List<?> sides : List.of(List.of("acme:api:2", "acme:api:1"), List.of(jar("api:2"), jar("api:1")))) {
            Run run = repository.run("diff", sides.get(0), sides.get(1), "--used-by", "acme:app:2");
            assertThat(run.status()).as(run.err()).isOne();
            assertThat(run.out()).contains("Store.open()", "driver.Disk");
        }
    }

    @Test
    void aConsumersVersionsAreMediatedAgainstTheRelease() {
        repository.publish(
                "driver:0", Classes.compile("package driver; public class Disk { public static void use() {} }"));
        Run pinned = repository.run("diff", "acme:driver:0", "acme:driver:1", "--used-by", "acme:app:1");
        assertThat(pinned.status()).isOne();
        assertThat(pinned.out()).contains("driver-1.jar disagrees with api-1.jar", "though acme:driver:1 asks for 2");

        repository.publish("app:2", APP, on("driver:0"));
        assertThat(repository
                        .run("diff", "acme:driver:0", "acme:driver:1", "--used-by", "acme:app:2")
                        .status())
                .isZero();
    }

    @Test
    void showAndCompareTakeCoordinates() {
        assertThat(repository.run("show", "api.Store", "acme:driver:1").out()).contains("Disk");
        assertThat(repository
                        .run("compare", "driver.Disk", "api.Store", "acme:driver:1")
                        .out())
                .contains("declares B as a supertype", "api-2.jar");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anExistingFileWinsAndLoadsNoResolver() throws Exception {
        API_1.jar(folder.resolve("acme:app:1"));
        assertThat(classesLoadedBy("scan", "acme:app:1"))
                .contains("dev.ifaceaudit.scan.Scan ")
                .doesNotContain("org.eclipse.aether", "eu.maveniverse", "org.apache.", "org.slf4j", "java.net.Socket ");
        assertThat(classesLoadedBy("scan", "acme:api:1", "--settings", "settings.xml"))
                .contains("org.eclipse.aether", "org.slf4j");
    }

    /** In a JVM of its own, where it also shows that no library writes to standard error. */
    private String classesLoadedBy(String... arguments) throws Exception {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=loaded.txt",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        java.command().addAll(List.of(arguments));
        java.environment().clear();
        Process process = java.directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
        return Files.readString(folder.resolve("loaded.txt")).replaceAll("source: .*", "");
    }

    private List<String> ownCode(String... inputs) {
        Object[] arguments = Stream.concat(Stream.of("scan", "-f", "json"), Stream.of(inputs))
                .toArray();
        return repository
                .run(arguments)
                .json()
                .at("/ownCode/origins")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private Path jar(String artifactAndVersion) {
        return repository.file(artifactAndVersion, ".jar");
    }
}
