package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.ifaceaudit.testdata.field.Cases;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Workstation;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Docs;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The recipes, taken from their pages and run with a real Maven and Gradle. */
@Tag("field")
@DisabledOnOs(OS.WINDOWS)
class RecipesFieldTest {
    private static final String PAGE = "recipes.md";
    private static final String MAIN = "src/main/java/com/acme/shop/Shop.java";
    private static final Classes STORE_1 = Docs.example("store-api-1.0");
    private static final Classes STORE_2 = Docs.example("store-api-2.0");
    private static final Classes DISK = Docs.example("app", STORE_1);

    /** The plugins that older Mavens choose unaided cannot build for Java 17. */
    private static final String PLUGINS = """
            <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
              <configuration><release>17</release></configuration></plugin>
            <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
            """;

    private static final String GRADLE_BUILD = """
            apply(plugin = "java")
            repositories { mavenCentral() }
            dependencies {
                "implementation"("com.fasterxml.jackson.dataformat:jackson-dataformat-yaml:2.13.5")
                "implementation"("org.yaml:snakeyaml:2.0")
            }
            """;

    @TempDir
    static Path home;

    /** The plugins are installed here, and deployed from here. */
    private static Workstation team;

    @TempDir
    Path folder;

    private Path project;
    private Workstation shell;

    @BeforeAll
    static void installAndDeploy() throws IOException {
        team = new Workstation(home, Main.class.getName());
        team.publish("store-api", "1.0", STORE_1.toJarBytes());
        team.publish("store-api", "2.0", STORE_2.toJarBytes());
        team.publish("disk", "1.0", DISK.toJarBytes());
        inACheckout(
                team,
                home,
                "./install.sh --prefix ../prefix --plugins\nURL='" + deployed() + "'\n"
                        + Docs.block("install.md", "Your own repository", "sh"));
    }

    @AfterAll
    static void closeTheTeams() throws IOException {
        team.close();
    }

    @BeforeEach
    void startAProject() {
        project = folder.resolve("a project");
        shell = team;
    }

    @AfterEach
    void close() throws IOException {
        if (shell != team) {
            shell.close();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theManualsMavenBuildIsRedAndThenMended(boolean fromTheTeamsRepository) throws IOException {
        Path pom = writeYamlReader();
        String more = "<build><plugins>" + PLUGINS + mavenPlugin() + "</plugins></build>";
        if (fromTheTeamsRepository) {
            shell = new Workstation(folder, Main.class.getName());
            more += "<pluginRepositories><pluginRepository><id>team</id><url>" + deployed()
                    + "</url></pluginRepository></pluginRepositories>";
        }
        Files.writeString(pom, Files.readString(pom).replace("</project>", more + "</project>"));

        assertThat(run("mvn -B verify", 1)).contains("ParserImpl", "pom.xml:16").doesNotContain("\tat ");
        run("mvn -B iface-audit:fix -Diface-audit.apply", 0);
        assertThat(run("mvn -B verify", 0)).contains("0 errors");
    }

    @Tag("gradle")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theManualsGradleBuildIsRedAndThenMended(boolean fromTheTeamsRepository) throws IOException {
        Files.delete(writeYamlReader());
        String[] scripts = Docs.block("gradle-plugin.md", "Set it up", "kotlin").split("\n\n");
        if (fromTheTeamsRepository) {
            shell = new Workstation(folder, Main.class.getName());
            scripts[0] = scripts[0].replace("mavenLocal()", "maven(\"" + deployed() + "\")");
        }
        write("settings.gradle.kts", scripts[0]);
        write("build.gradle.kts", scripts[1] + GRADLE_BUILD);
        String gradle = "gradle --no-daemon -g '" + home.resolve("gradle") + "' " + shell.repositoryOption();

        assertThat(run(gradle + " check", 1))
                .contains("ParserImpl", "build.gradle.kts:7")
                .doesNotContain("\tat ");
        List<String> diff = run(gradle + " ifaceAuditFix", 1)
                .lines()
                .filter(line -> line.matches("[-+] +\"implementation.*"))
                .map(line -> line.substring(1))
                .toList();
        write("build.gradle.kts", scripts[1] + GRADLE_BUILD.replace(diff.get(0), diff.get(1)));
        assertThat(run(gradle + " check", 0)).contains("0 errors");
    }

    @Test
    void theCiScriptsFailOnANewErrorAndLeaveTheirReports() throws IOException {
        JsonNode steps = yaml("GitHub Actions").at("/jobs/audit/steps");
        String github = steps.get(steps.size() - 2).get("run").asText();
        JsonNode job = yaml("GitLab CI").get("iface-audit");
        writeShop("1.0", mavenPlugin());
        run(github, 0);

        writeShop("2.0", mavenPlugin());
        run(github, 1);
        JsonNode results = json(steps.get(steps.size() - 1)
                        .at("/with/sarif_file")
                        .asText())
                .at("/runs/0/results");
        assertThat(results.findValuesAsText("ruleId")).containsExactly("unimplemented-method");
        assertThat(project.resolve(results.findValuesAsText("uri").get(0))).isRegularFile();
        run(job.at("/script/0").asText(), 1);
        run(job.at("/after_script/0").asText(), 0);
        JsonNode issues = json(job.at("/artifacts/reports/codequality").asText());
        assertThat(issues.findValuesAsText("check_name")).containsExactly("unimplemented-method");

        run(Docs.block("baselines.md", "With a plugin", "sh"), 0);
        run(github, 0);
    }

    @Test
    void theReleaseGateStopsABreak() throws IOException {
        String gate = Docs.block("maven-plugin.md", "diff", "sh");
        String store = "src/main/java/com/acme/store/Store.java";
        String build = "<build><plugins>" + PLUGINS + mavenPlugin() + "</plugins></build>";
        write("pom.xml", Maven.pom("store", "1.0", build));
        write(store, Files.readString(Path.of("../example/store-api-1.0/com/acme/store/Store.java")));
        run("mvn -B -q install", 0);

        write(store, Files.readString(Path.of("../example/store-api-2.0/com/acme/store/Store.java")));
        write("pom.xml", Maven.pom("store", "1.1", build));
        assertThat(run(gate, 1)).contains("major");
        write("pom.xml", Maven.pom("store", "2.0", build));
        run(gate, 0);
    }

    @Test
    void theLibraryInstallsAndServesAnotherProjectByEitherName() throws IOException {
        shell = new Workstation(folder, Main.class.getName());
        inACheckout(shell, folder, Docs.block("library.md", "Install it", "sh"));

        writePom(Docs.block("library.md", "Install it", "xml"), "");
        write("src/main/java/CheckApp.java", Docs.block("library.md", "Scan", "java"));
        DISK.jar(project.resolve("app.jar"));
        STORE_2.jar(project.resolve("store-api-2.0.jar"));

        String output = run("""
                mvn -B -q compile dependency:build-classpath -Dmdep.outputFile=classpath.txt
                "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "target/classes:$(cat classpath.txt)" CheckApp
                """, 0);

        assertThat(output).contains(Docs.block("library.md", "Scan", "text"));
        assertThat(json("audit.sarif").findValuesAsText("ruleId")).containsExactly("unimplemented-method");
        assertThat(project.resolve("classpath.txt")).content().doesNotContain("picocli", "testdata", "maven-resolver");

        Path pom = project.resolve("pom.xml");
        Files.writeString(pom, Files.readString(pom).replace("iface-audit-api", "iface-audit-reports"));
        run("mvn -B -q dependency:build-classpath -Dmdep.outputFile=former.txt", 0);
        assertThat(project.resolve("former.txt")).hasSameTextualContentAs(project.resolve("classpath.txt"));
    }

    private static void inACheckout(Workstation shell, Path folder, String script) throws IOException {
        String copy =
                "tar -c --exclude=target --exclude=.git -C '" + Path.of("..").toRealPath() + "' -f - . | tar -xf -\n";
        Finished finished = shell.run(copy + script, folder.resolve("checkout"));
        assertThat(finished.status()).as(finished.output()).isZero();
    }

    private static URI deployed() {
        return home.resolve("deployed").toUri();
    }

    private static String mavenPlugin() {
        return Docs.block("maven-plugin.md", "Set it up", "xml");
    }

    /** The project that the README scans and mends. */
    private Path writeYamlReader() throws IOException {
        Path incident = Cases.folderOf("incidents").resolve("jackson-yaml-snakeyaml2");
        write("src/main/java/Main.java", Files.readString(incident.resolve("Main.java")));
        return Files.copy(incident.resolve("pom.xml"), project.resolve("pom.xml"));
    }

    /** A project that compiles with either version of the store, though its other library works only with 1.0. */
    private void writeShop(String storeVersion, String plugin) throws IOException {
        writePom(dependency("disk", "1.0") + dependency("store-api", storeVersion), plugin);
        write(MAIN, """
                package com.acme.shop;

                public class Shop {
                    public static void main(String[] arguments) {
                        com.acme.store.Store.save(new com.acme.app.DiskStore(), "key", "value");
                    }
                }
                """);
    }

    private static String dependency(String name, String version) {
        return "\n<dependency><groupId>com.acme</groupId><artifactId>" + name + "</artifactId><version>" + version
                + "</version></dependency>";
    }

    private void writePom(String dependencies, String plugin) throws IOException {
        String build = "<build><plugins>" + PLUGINS + plugin + "</plugins></build>";
        write("pom.xml", Maven.pom("shop", "1", "<dependencies>" + dependencies + "</dependencies>" + build));
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(project.resolve(file).getParent());
        Files.writeString(project.resolve(file), text);
    }

    private String run(String script, int expectedStatus) {
        Finished finished = shell.run(script, project);
        assertThat(finished.status()).as(finished.output()).isEqualTo(expectedStatus);
        return finished.output();
    }

    private static JsonNode yaml(String heading) throws IOException {
        return new YAMLMapper().readTree(Docs.block(PAGE, heading, "yaml"));
    }

    private JsonNode json(String file) throws IOException {
        return new ObjectMapper().readTree(project.resolve(file).toFile());
    }
}
