package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Workstation;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The recipes, taken from their pages and run with a real Maven. */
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

    @TempDir
    Path folder;

    private Path project;
    private Workstation shell;

    @BeforeEach
    void publishTheExample() throws IOException {
        project = folder.resolve("a project");
        shell = new Workstation(folder, Main.class.getName());
        shell.publish("store-api", "1.0", STORE_1.toJarBytes());
        shell.publish("store-api", "2.0", STORE_2.toJarBytes());
        shell.publish("disk", "1.0", DISK.toJarBytes());
    }

    @AfterEach
    void close() throws IOException {
        shell.close();
    }

    @Test
    void theMavenBuildFailsOnceAnUpgradeBreaksALibrary() throws IOException {
        String plugin = Docs.block(PAGE, "A Maven build", "xml");

        writeShop("1.0", plugin);
        assertThat(run("mvn -B -q verify", 0)).contains("0 errors");
        writeShop("2.0", plugin);
        assertThat(run("mvn -B -q verify", 1)).contains("DiskStore does not implement Store.flush(boolean)");
    }

    @Test
    void theCiScriptsFailOnANewErrorAndLeaveTheirReports() throws IOException {
        JsonNode steps = yaml("GitHub Actions").at("/jobs/audit/steps");
        String github = "GITHUB_STEP_SUMMARY=summary.md\n"
                + steps.get(steps.size() - 2).get("run").asText();
        JsonNode job = yaml("GitLab CI").get("iface-audit");
        String gitlab = job.get("script").valueStream().map(JsonNode::asText).collect(Collectors.joining("\n"));
        String baseline = Docs.block(PAGE, "A baseline first", "sh");
        writeShop("1.0", "");
        run(baseline, 0);

        writeShop("2.0", "");
        run(github, 1);
        JsonNode results = json(steps.get(steps.size() - 1)
                        .at("/with/sarif_file")
                        .asText())
                .at("/runs/0/results");
        assertThat(results.findValuesAsText("ruleId")).containsExactly("unimplemented-method");
        assertThat(project.resolve(results.findValuesAsText("uri").get(0))).isRegularFile();
        assertThat(project.resolve("summary.md")).content().contains("DiskStore");
        run(gitlab, 1);
        JsonNode issues = json(job.at("/artifacts/reports/codequality").asText());
        assertThat(issues.findValuesAsText("check_name")).containsExactly("unimplemented-method");

        run(baseline, 0);
        run(github, 0);
        run(gitlab, 0);
    }

    @Test
    void theReleaseGateStopsABreak() throws IOException {
        String gate = Docs.block(PAGE, "A release gate", "sh");
        writePom("", "");

        for (String version : List.of("1.0", "2.0")) {
            Path source = Path.of("../example/store-api-" + version, "com/acme/store/Store.java");
            write("src/main/java/com/acme/store/Store.java", Files.readString(source));
            boolean breaks = version.equals("2.0");
            assertThat(run(gate, breaks ? 1 : 0)).contains(breaks ? "major" : "patch");
        }
    }

    @Test
    void theLibraryInstallsAndServesAnotherProjectByEitherName() throws IOException {
        Path checkout = Files.createDirectories(folder.resolve("checkout"));
        String copy =
                "tar -c --exclude=target --exclude=.git -C '" + Path.of("..").toRealPath() + "' -f - . | tar -xf -\n";
        Finished install = shell.run(copy + Docs.block("library.md", "Install it", "sh"), checkout);
        assertThat(install.status()).as(install.output()).isZero();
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
