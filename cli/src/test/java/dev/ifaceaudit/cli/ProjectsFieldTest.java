package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.scan.ProjectModule;
import dev.ifaceaudit.testdata.field.Finished;
import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.field.Workstation;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the class path of each module against the one that the real Maven gives it. */
@Tag("field")
@DisabledOnOs(OS.WINDOWS)
class ProjectsFieldTest {
    private static final String PLUGIN = " org.apache.maven.plugins:maven-dependency-plugin:3.6.1:";
    private static final Classes CODE = Classes.compile("public class Code {}");
    private static final Pattern MODULE = Pattern.compile("<module>([\\w./-]+)</module>");

    @TempDir
    Path folder;

    /** The modules that are not named here become empty ones. */
    @ParameterizedTest
    @CsvSource({
        "ch.qos.logback:logback-parent:1.5.18, logback-core logback-classic",
        "io.dropwizard:dropwizard-project:4.0.7, dropwizard-bom dropwizard-dependencies dropwizard-parent dropwizard-util"
                + " dropwizard-jackson dropwizard-validation dropwizard-logging dropwizard-jersey dropwizard-core",
        "org.apache.maven:maven:3.9.9, maven-model maven-artifact maven-builder-support maven-model-builder maven-settings"
                + " maven-settings-builder maven-repository-metadata maven-plugin-api maven-resolver-provider maven-core",
        "org.apache.httpcomponents.client5:httpclient5-parent:5.4.4, httpclient5 httpclient5-fluent httpclient5-cache",
        "io.dropwizard.metrics:metrics-parent:4.2.30, metrics-bom metrics-core metrics-jvm metrics-healthchecks metrics-json"
                + " metrics-servlets"
    })
    void aProjectRebuiltFromItsPublishedPoms(String aggregator, String modules) throws IOException {
        ProjectFolder project = new ProjectFolder(folder.resolve("project"));
        String root = Files.readString(Maven.jar(aggregator + ":pom"));
        project.write("pom.xml", root);
        MODULE.matcher(root)
                .results()
                .map(found -> found.group(1))
                .forEach(name -> project.pom(
                        name, FolderRepository.identity(name.replace('/', '-') + ":1") + ProjectFolder.OF_POMS));
        List<String> names = List.of(modules.split(" "));
        List<Path> poms = Maven.jars(names.stream()
                .map(name -> aggregator.replaceFirst(":.*:", ":" + name + ":") + ":pom")
                .toList());
        for (int i = 0; i < names.size(); i++) {
            project.write(names.get(i) + "/pom.xml", Files.readString(poms.get(i)));
            CODE.folder(project.root().resolve(names.get(i) + "/target/classes"));
        }

        assertClassPathsAreMavens(project, names);
    }

    @Test
    void scopesProfilesAndExclusionsUnderABom() throws IOException {
        ProjectFolder project = new ProjectFolder(folder.resolve("project"));
        project.root("""
                <dependencyManagement><dependencies><dependency>
                  <groupId>org.springframework.boot</groupId><artifactId>spring-boot-dependencies</artifactId>
                  <version>${boot}</version><type>pom</type><scope>import</scope>
                </dependency></dependencies></dependencyManagement>""", "app");
        project.write(".mvn/maven.config", "-Dboot=3.5.3\n-Pweb\n");
        project.module("app", CODE, """
                <dependencies>
                  <dependency><groupId>org.springframework</groupId><artifactId>spring-test</artifactId><scope>test</scope></dependency>
                  <dependency><groupId>jakarta.servlet</groupId><artifactId>jakarta.servlet-api</artifactId><scope>provided</scope></dependency>
                  <dependency><groupId>com.h2database</groupId><artifactId>h2</artifactId><scope>runtime</scope></dependency>
                </dependencies>
                <profiles><profile><id>web</id><dependencies><dependency>
                  <groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-web</artifactId>
                  <exclusions><exclusion><groupId>org.apache.tomcat.embed</groupId><artifactId>*</artifactId></exclusion></exclusions>
                </dependency></dependencies></profile></profiles>""");

        assertClassPathsAreMavens(project, List.of("app"));
    }

    /** Each module lies in a folder of its name. */
    private void assertClassPathsAreMavens(ProjectFolder project, List<String> names) throws IOException {
        try (Workstation shell = new Workstation(folder, Main.class.getName())) {
            Finished maven = shell.run(
                    "mvn -B -q -Dmdep.outputFile=path.txt -DoutputFile=list.txt -DoutputAbsoluteArtifactFilename"
                            + PLUGIN + "build-classpath" + PLUGIN + "list",
                    project.root());
            assertThat(maven.status()).as(maven.output()).isZero();
        }
        Project read = new FieldProject(project.pom()).read();

        assertThat(read.modules()).map(ProjectModule::name).containsExactlyInAnyOrderElementsOf(names);
        for (ProjectModule module : read.modules()) {
            List<String> ours = module.classPath().stream()
                    .skip(1)
                    .map(entry -> read.owners()
                            .getOrDefault(entry, entry.getFileName().toString()))
                    .toList();
            assertThat(ours).as(module.name()).isEqualTo(mavens(project.root().resolve(module.name()), names));
        }
    }

    /** No one scope of the plugin has both provided and runtime. Since nothing is built, a module is its published jar. */
    private static List<String> mavens(Path module, List<String> modules) throws IOException {
        String scopes = Files.readString(module.resolve("list.txt"));
        return Stream.of(Files.readString(module.resolve("path.txt")).split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar") && !scopes.contains(":test:" + entry))
                .map(Path::of)
                .map(jar -> {
                    String artifact = jar.getName(jar.getNameCount() - 3).toString();
                    return modules.contains(artifact)
                            ? artifact
                            : jar.getFileName().toString();
                })
                .toList();
    }
}
