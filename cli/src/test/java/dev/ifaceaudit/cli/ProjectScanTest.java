package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.identity;
import static dev.ifaceaudit.cli.FolderRepository.managing;
import static dev.ifaceaudit.cli.FolderRepository.needing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static dev.ifaceaudit.cli.ProjectFolder.scope;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Maven project as the input. In it, app uses core, which uses a method that api 2 has and api 1 lacks. */
class ProjectScanTest {
    private static final Classes API_1 = Classes.compile("package api; public class Api {}");
    private static final Classes API_2 =
            Classes.compile("package api; public class Api { public static void call() {} }");
    private static final Classes CORE = Classes.compile(List.of(API_2), """
            package core;
            public class Core implements Runnable {
                public void run() { api.Api.call(); }
                Runnable first() { return () -> api.Api.call(); }
                Runnable second() { return () -> api.Api.call(); }
            }""");
    private static final Classes APP = Classes.compile("package app; public class App {}");

    @TempDir
    Path folder;

    private FolderRepository repository;
    private ProjectFolder project;

    @BeforeEach
    void writeAProjectThatWorks() {
        repository = new FolderRepository(folder);
        repository.publish("api:1", API_1);
        repository.publish("api:2", API_2);
        project = new ProjectFolder(folder.resolve("a project"));
        project.root("", "core", "app");
        project.module("core", CORE, needing(on("api:2")));
        project.module("app", APP, needing(on("core:1")));
    }

    @Test
    void aProjectNeedsNoArgumentAndAModuleFindsTheOthers() throws Exception {
        project.write(".mvn/maven.config", "--settings ../settings.xml");
        project.module("app", APP, needing(on("core:1"), on("api:1")));

        Run whole = runIn(project.root(), "scan");
        assertThat(whole.status()).as(whole.err()).isEqualTo(1);
        assertThat(whole.out())
                .contains(
                        "core/target/classes/ disagrees with api-1.jar",
                        "\n  in module app\n",
                        "in 2 own classes and 2 library classes");
        assertThat(runIn(project.root().resolve("app"), "scan").out())
                .contains("core/target/classes/ disagrees with api-1.jar");
        assertThat(scan(project.root().resolve("core/pom.xml")).out()).contains("0 errors", "1 own class");
    }

    @Test
    void aModulesOptionalDependencyIsNoErrorInItsUsersButOneThatItLacksItselfIs() {
        project.module(
                "core", CORE, needing(on("api:2").replace("</dependency>", "<optional>true</optional></dependency>")));
        Run optional = scan(project.pom());
        assertThat(optional.out()).contains("warning[missing-dependency]");
        assertThat(optional.status()).isZero();

        project.module("core", CORE, "");
        assertThat(scan(project.pom()).status()).isOne();
    }

    @Test
    void aFolderWithoutAPomSaysWhatToDo() throws Exception {
        runIn(folder, "scan").assertFailed(2, "no pom.xml in this folder", "INPUT");
        Path script = Files.writeString(folder.resolve("build.gradle.kts"), "");
        runIn(folder, "scan").assertFailed(2, "gradle installDist");
        Run.of("scan", script).assertFailed(2, "gradle installDist");
    }

    @Test
    void aFaultIsReportedOnceWithItsModulesAndKeepsThemWhenStored() {
        assertThat(scan(project.pom()).status()).isZero();
        project.module("core", CORE, needing(on("api:1")));
        Path stored = folder.resolve("stored.json");

        JsonNode findings = scan(project.pom(), "-f", "json", "--report", "json=" + stored)
                .json()
                .get("findings");

        assertThat(findings)
                .hasSize(3)
                .allSatisfy(finding -> assertThat(finding.get("modules")).hasToString("[\"core\",\"app\"]"));
        assertThat(Run.of("diff", stored, stored, "-f", "json").json().findValues("modules"))
                .isEqualTo(findings.findValues("modules"));
        assertThat(scan(project.pom(), "--baseline", stored).status()).isZero();
        for (String format : List.of("text", "markdown", "html", "sarif", "github", "gitlab")) {
            assertThat(scan(project.pom(), "-f", format).out()).as(format).contains("modules core, app");
        }
    }

    @Test
    void aFaultInALibraryIsAsBadAsInTheModuleThatReachesIt() {
        Classes driver = Classes.compile(
                List.of(API_2),
                "public class Driver { public static void start() { api.Api.call(); } }",
                "class Idle { void rest() { api.Api.call(); } }");
        repository.publish("driver:1", driver, on("api:2"));
        project.root(managing(on("api:1")), "data", "app");
        project.module("data", APP, needing(on("driver:1")));
        project.module(
                "app",
                Classes.compile(List.of(driver), "class User { void use() { Driver.start(); } }"),
                needing(on("data:1")));

        JsonNode findings = scan(project.pom(), "-f", "json").json().get("findings");

        assertThat(findings.findValuesAsText("severity")).containsExactly("error", "note");
        assertThat(findings.findValues("modules"))
                .map(JsonNode::toString)
                .containsExactly("[\"app\"]", "[\"data\",\"app\"]");
        assertThat(findings.at("/0/dependencyChains/1"))
                .hasToString(
                        "{\"origin\":\"api-1.jar\",\"path\":[\"acme:app:1\",\"acme:data:1\",\"acme:driver:1\",\"acme:api:1\"],"
                                + "\"overruled\":[{\"version\":\"2\",\"wantedBy\":\"acme:driver:1\"}]}");
    }

    @Test
    void aModuleWithoutClassesIsJudgedOnWhatItPutsTogether() {
        project.root("", "core", "web");
        project.module("web", "<packaging>war</packaging>" + needing(on("api:1"), on("core:1")));

        APP.jar(project.write("web/target/classes/downloads/client.jar", ""));

        Run run = scan(project.pom());

        assertThat(run.out()).contains("3 errors", "in module web");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void anotherModuleKeepsItsPlaceOnTheClassPath() {
        project.root("", "patch", "core");
        project.module("patch", API_2, "");
        project.module("core", CORE, needing(on("patch:1"), on("api:1")));
        assertThat(scan(project.pom()).status()).isZero();

        project.module("core", CORE, needing(on("api:1"), on("patch:1")));
        assertThat(scan(project.pom()).status()).isEqualTo(1);
        assertThat(scan(project.pom(), "-cp", "acme:api:2").status()).isZero();
    }

    @Test
    void oneModuleHasTheFingerprintsOfItsFlatClassPath() {
        project.root("", "core");
        project.module("core", CORE, needing(on("api:1")));
        Path classes = project.root().resolve("core/target/classes");

        JsonNode flat = Run.of("scan", classes, "-cp", repository.file("api:1", ".jar"), "-f", "json")
                .json();
        JsonNode built = scan(project.pom(), "-f", "json").json();

        for (String field : List.of("fingerprint", "strictFingerprint", "message", "summary", "ownCode")) {
            assertThat(built.findValues(field)).isNotEmpty().isEqualTo(flat.findValues(field));
        }
        assertThat(flat.findValues("modules")).isEmpty();
    }

    @Test
    void theConfigurationIsHeldAgainstTheWholeProject() {
        project.root("", "core", "app", "tool");
        project.module("app", APP, "");
        project.module("tool", APP, "");
        project.module("core", CORE, needing(on("api:1")));
        Path configuration = project.write("iface-audit.yml", """
                contracts:
                  apps:
                    applies-to: {named: app.*}
                    requires: [public api.Api api()]
                ignore:
                  - {rule: missing-method, reason: known}
                """);

        JsonNode report =
                scan(project.pom(), "--config", configuration, "-f", "json").json();

        assertThat(report.findValuesAsText("rule")).containsExactly("contract-violation", "contract-violation");
        assertThat(report.findValues("modules"))
                .map(JsonNode::toString)
                .containsExactlyInAnyOrder("[\"app\"]", "[\"tool\"]");
        assertThat(report.at("/summary/ignored").asInt()).isEqualTo(3);
        assertThat(scan(project.pom(), "--own", "app.**").out()).contains("0 errors", "2 own classes");
        scan(project.pom(), "--own", "none.**").assertFailed(2, "matches no class");
    }

    @Test
    void sourcesWithoutClassesGiveNoVerdict() {
        project.root("", "core", "fresh");
        project.module("fresh", needing(on("core:1")));
        project.write("fresh/src/main/java/package-info.java", "");
        project.write("fresh/src/main/kotlin/Fresh.kt", "");
        assertThat(scan(project.pom()).status()).isZero();

        project.module(
                "fresh",
                "<build><plugins><plugin><artifactId>kotlin-maven-plugin</artifactId></plugin></plugins></build>");
        scan(project.pom()).assertFailed(3, "the module fresh has sources, but no classes", "'mvn compile'");

        project.module("fresh", needing(on("core:1", "<type>test-jar</type>")));
        project.write("core/src/test/java/Fixture.java", "");
        scan(project.pom()).assertFailed(3, "the module core has sources", "'mvn test-compile'");

        project.root("");
        scan(project.pom()).assertFailed(3, "no module has classes", "'mvn compile'");
    }

    @Test
    void classesOlderThanTheirSourcesAreNamed() throws IOException {
        Path source = project.write("core/src/main/java/core/Core.java", "");
        Path compiled = project.root().resolve("core/target/classes/core/Core.class");
        Files.setLastModifiedTime(source, FileTime.fromMillis(2_000));
        assertThat(scan(project.pom()).err()).isEmpty();

        Files.setLastModifiedTime(compiled, FileTime.fromMillis(1_000));
        project.write("core/src/main/java/core/Added.java", "");
        Run run = scan(project.pom());

        assertThat(run.status()).isZero();
        assertThat(run.err())
                .hasLineCount(1)
                .contains("older than their sources", "Added.java", "Core.java", "'mvn compile'");
    }

    @Test
    void aPomThatDoesNotBuildIsNamedWithItsLine() {
        String app = project.root().resolve("app/pom.xml").toString();
        Map.of(
                        "<dependencies>",
                        "Non-parseable POM",
                        "<dependecies/>",
                        "Unrecognised tag: 'dependecies'",
                        needing("<dependency><groupId>acme</groupId><artifactId>api</artifactId></dependency>"),
                        "acme:api:jar is missing",
                        needing(on("api:${typo}")),
                        "${typo}",
                        needing(on("api:1", "<classifier>${os.detected}</classifier>")),
                        "set it with -D",
                        needing(on("api:9")),
                        "acme:api:9: not found in repository 'shelf'",
                        needing(on("api:[5,6)")),
                        "no repository has such a version",
                        managing(on("bom:1", "<type>pom</type>", scope("import"))),
                        "acme:bom:1: not found in repository 'shelf'",
                        ProjectFolder.OF_POMS + ProjectFolder.listing("gone"),
                        "the module 'gone' has no POM",
                        ProjectFolder.OF_POMS + ProjectFolder.listing(".."),
                        "the module '..' contains itself")
                .forEach((xml, problem) -> {
                    project.module("app", xml);
                    scan(project.pom()).assertFailed(3, app + ":3: ", problem);
                });
        project.pom("app", "<parent>" + identity("lost:1") + "</parent><artifactId>app</artifactId>");
        scan(project.pom()).assertFailed(3, app + ":2: acme:lost:1: not found");
        project.pom("app", identity("core:1"));
        scan(project.pom()).assertFailed(3, app + ":2: acme:core:1 is also the module of");
        project.pom("app", "");
        scan(project.pom()).assertFailed(3, app + ":1: ", "is missing");
        project.write("app/pom.xml", "");
        scan(project.pom()).assertFailed(3, app, "Non-readable POM");
    }

    @Test
    void optionsReachMaven() {
        project.module(
                "core",
                CORE,
                "<properties><api>2</api></properties>" + needing(on("api:${api}"))
                        + FolderRepository.profiles(
                                "<profile><id>old</id><properties><api>1</api></properties></profile>"));

        scan(project.pom(), "--offline").assertFailed(3, "acme:api:2", "offline");
        assertThat(scan(project.pom()).status()).isZero();
        assertThat(scan(project.pom(), "--offline").status()).isZero();
        assertThat(scan(project.pom(), "-Pold").status()).isEqualTo(1);
        assertThat(scan(project.pom(), "-Dapi=1").status()).isEqualTo(1);
        Run.of("scan", "acme:api:1", "-P", "old").assertFailed(2, "no input is a POM");
    }

    @Test
    void aPomIsAnInputOfEveryCommand() {
        Path before = CORE.plus(APP)
                .plus(Classes.compile("package core; public class Gone {}"))
                .jar(folder.resolve("old.jar"));

        assertThat(repository.run("show", "Runnable", project.pom()).out()).contains("Core");
        assertThat(repository
                        .run("compare", "core.Core", "java.lang.Runnable", project.pom())
                        .out())
                .startsWith("equal");
        assertThat(repository.run("diff", project.pom(), project.pom()).status())
                .isZero();
        assertThat(repository
                        .run("diff", before, project.pom(), "-f", "json")
                        .json()
                        .get("changes")
                        .findValuesAsText("class"))
                .containsExactly("core.Gone");
        Run upgrade = repository.run("diff", "acme:api:2", "acme:api:1", "--used-by", project.pom());
        assertThat(upgrade.status()).isEqualTo(1);
        assertThat(upgrade.out()).contains("Core.run()");
        assertThat(scan(project.pom(), "-o", project.pom()).status()).isEqualTo(2);
        assertThat(project.pom()).content().startsWith("<project>");
    }

    private Run scan(Object... arguments) {
        return repository.run(
                Stream.concat(Stream.of("scan"), Stream.of(arguments)).toArray());
    }

    private static Run runIn(Path workingFolder, Object... arguments) throws IOException, InterruptedException {
        return Forked.finish(Forked.command(List.of(), Main.class, arguments)
                .directory(workingFolder.toFile())
                .start());
    }
}
