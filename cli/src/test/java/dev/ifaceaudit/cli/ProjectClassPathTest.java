package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.identity;
import static dev.ifaceaudit.cli.FolderRepository.managing;
import static dev.ifaceaudit.cli.FolderRepository.needing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static dev.ifaceaudit.cli.ProjectFolder.OF_POMS;
import static dev.ifaceaudit.cli.ProjectFolder.listing;
import static dev.ifaceaudit.cli.ProjectFolder.scope;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.resolver.MavenOptions;
import dev.ifaceaudit.resolver.ProjectSource;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The class paths of a project's modules. {@link ProjectsFieldTest} holds such projects against Maven itself. */
class ProjectClassPathTest {
    private static final Classes CODE = Classes.compile("public class Code {}");
    private static final String API = "<dependency><groupId>acme</groupId><artifactId>api</artifactId></dependency>";

    @TempDir
    Path folder;

    private FolderRepository repository;
    private ProjectFolder project;
    private final List<String> notices = new ArrayList<>();

    @BeforeEach
    void publish() {
        repository = new FolderRepository(folder);
        project = new ProjectFolder(folder.resolve("a project"));
        for (String library : List.of("api:1", "api:2", "api:3", "servlet:1", "extra:1")) {
            repository.publish(library, CODE);
        }
        repository.publish("driver:1", CODE, on("api:2"));
    }

    @Test
    void aModuleHasAllButItsTestDependenciesAndPassesOnOnlyThoseOfRunTime() {
        CODE.jar(project.write("core/lib/vendor.jar", ""));
        project.root("", "core", "app");
        project.module(
                "core",
                CODE,
                needing(
                        on("servlet:1", scope("provided")),
                        on("unpublished:1", scope("test")),
                        on("extra:1", "<optional>true</optional>"),
                        on("vendor:1", scope("system"), "<systemPath>${project.basedir}/lib/vendor.jar</systemPath>"),
                        on("driver:1", scope("runtime"))));
        project.module("app", CODE, needing(on("api:1"), on("core:1")));

        assertThat(classPaths())
                .containsExactly(
                        "core: core/target/classes servlet-1.jar extra-1.jar core/lib/vendor.jar driver-1.jar api-2.jar",
                        "app: app/target/classes api-1.jar core/target/classes core/lib/vendor.jar driver-1.jar");
    }

    @Test
    void aVersionThatATestDependencyBringsCanWinAtRunTime() {
        repository.publish("mocks:1", CODE, on("api:1"));
        project.root("", "app");
        project.module("app", CODE, needing(on("mocks:1", scope("test")), on("driver:1")));

        assertThat(classPaths()).containsExactly("app: app/target/classes api-1.jar driver-1.jar");
    }

    @Test
    void parentsAndBomsComeFromTheRepositoryOrTheReactor() {
        repository.pom("company:1", OF_POMS + "<properties><api>1</api></properties>" + managing(on("api:${api}")));
        project.pom(
                "",
                "<parent>" + identity("company:1") + "<relativePath/></parent><artifactId>root</artifactId>" + OF_POMS
                        + "<properties><api>3</api></properties>" + listing("app", "nested"));
        project.module("app", CODE, needing(on("driver:1")));
        project.module("nested", OF_POMS + listing("tool", "bom/bom.xml"));
        project.pom(
                "nested/tool",
                identity("tool:1") + managing(on("bom:1", "<type>pom</type>", scope("import"))) + needing(API));
        project.write(
                "nested/bom/bom.xml",
                "<project><modelVersion>4.0.0</modelVersion>" + identity("bom:1") + OF_POMS + managing(on("api:1"))
                        + "</project>");

        assertThat(classPaths()).containsExactly("app: app/target/classes driver-1.jar api-3.jar", "tool: api-1.jar");
    }

    @Test
    void profilesAndPropertiesComeFromTheCommandTheProjectAndTheSettings() {
        project.root(
                "<properties><api>1</api></properties>"
                        + FolderRepository.profiles(
                                "<profile><id>new</id><properties><api>2</api></properties></profile>",
                                "<profile><id>tools</id>" + listing("tool") + "</profile>"),
                "app");
        project.module("app", CODE, needing(on("api:${api}")));
        project.module("tool", CODE, "");
        String app = "app: app/target/classes ";

        assertThat(classPaths()).containsExactly(app + "api-1.jar");
        assertThat(classPaths("new,tools")).containsExactly(app + "api-2.jar", "tool: tool/target/classes");
        for (String config :
                List.of("-B -Pnew", "# why\n--activate-profiles\nnew\n", "-T 4 -Dapi=2", "--define=api=2\r\n-Dx=a b")) {
            project.write(".mvn/maven.config", config);
            assertThat(classPaths()).as(config).containsExactly(app + "api-2.jar");
        }
        project.write(".mvn/maven.config", "-P new");
        assertThat(classPaths("!new")).containsExactly(app + "api-1.jar");
        assertThat(notices).isEmpty();

        repository.settings(FolderRepository.mirror(repository.url())
                + FolderRepository.profiles("<profile><id>mine</id><properties><api>3</api></properties></profile>"));
        assertThat(classPaths("mine,nwe")).containsExactly(app + "api-3.jar");
        assertThat(notices).containsExactly("no POM and no settings have the profile 'nwe'");
    }

    @Test
    void aVersionMayBeSetForAllModulesAtOnce() {
        String parent = "<parent>" + identity("root:${revision}") + "</parent>";
        project.pom("", identity("root:${revision}") + OF_POMS + listing("core", "app"));
        project.pom("core", parent + "<artifactId>core</artifactId>" + needing(on("api:1")));
        project.pom("app", parent + "<artifactId>app</artifactId>" + needing(on("core:${project.version}")));
        project.write(".mvn/maven.config", "-Drevision=7-SNAPSHOT");
        CODE.folder(project.root().resolve("core/target/classes"));

        assertThat(classPaths())
                .containsExactly("core: core/target/classes api-1.jar", "app: core/target/classes api-1.jar");
    }

    @Test
    void eachKindOfModuleStandsForWhatItBuilds() {
        project.root("", "core", "shaded", "web", "dist");
        project.module("core", "<build><outputDirectory>out/main</outputDirectory></build>");
        CODE.folder(project.root().resolve("core/out/main"));
        CODE.folder(project.root().resolve("core/target/test-classes"));
        project.module("shaded", "");
        CODE.jar(project.write("shaded/target/shaded-1.jar", ""));
        project.module(
                "web",
                CODE,
                "<packaging>war</packaging>"
                        + needing(
                                on("core:[1,2)", "<type>test-jar</type>"),
                                on("shaded:1"),
                                on("api:1", "<type>bundle</type>")));
        project.module("dist", OF_POMS + needing(on("web:1", "<type>war</type>"), on("core:1")));

        assertThat(classPaths())
                .containsExactly(
                        "core: core/out/main",
                        "shaded: ",
                        "web: web/target/classes core/target/test-classes shaded/target/shaded-1.jar api-1.jar",
                        "dist: core/out/main");
    }

    @Test
    void aPomMayNameARepository() {
        repository.settings("");
        project.root(
                "<repositories><repository><id>central</id><url>" + repository.url()
                        + "</url></repository></repositories>",
                "app");
        project.module("app", CODE, needing(on("driver:1")));

        assertThat(classPaths()).containsExactly("app: app/target/classes driver-1.jar api-2.jar");
    }

    private List<String> classPaths(String... profiles) {
        MavenOptions options = new MavenOptions(repository.settings(), null, false, List.of(profiles), List.of());
        return ProjectSource.readOnce(project.pom(), options, Map.of(), notices::add, progress -> {}).modules().stream()
                .map(module -> module.name() + ": "
                        + module.classPath().stream().map(this::nameOf).collect(Collectors.joining(" ")))
                .toList();
    }

    private String nameOf(Path entry) {
        Path name = entry.startsWith(project.root()) ? project.root().relativize(entry) : entry.getFileName();
        return name.toString().replace(File.separatorChar, '/');
    }
}
