package dev.ifaceaudit.worker.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.build.Decision;
import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.protocol.GradleModules;
import dev.ifaceaudit.protocol.GradleModules.Component;
import dev.ifaceaudit.protocol.GradleModules.Edge;
import dev.ifaceaudit.protocol.GradleModules.Graph;
import dev.ifaceaudit.scan.ProjectModule;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The line that decides, for each way in which a Gradle build can state a version. */
class GradleProjectTest {
    private static final String LIB = "org.x:lib:1.0";
    private static final String USER = "org.y:user:3.0";

    @TempDir
    Path root;

    private final List<File> shared = new ArrayList<>();
    private final List<Component> libraries = new ArrayList<>();

    /** The deciding line is the last of each script, in which a tilde ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            build.gradle     |      | dependencies {~implementation 'org.x:lib:1.0' }
            build.gradle     |      | // api 'org.x:lib:1.0'~/* api 'org.x:lib:1.0' */~dependencies { api "org.x:lib:1.0" }
            build.gradle     |      | dependencies { testImplementation 'org.x:lib:1.0'~api 'org.x:lib:1.0' }
            build.gradle     |      | buildscript { dependencies { classpath 'org.x:lib:1.0' } }~dependencies { api 'org.x:lib:1.0' }
            build.gradle     |      | dependencies { api group: 'org.x',~name: 'lib',~version: '1.0' }
            build.gradle.kts |      | dependencies { api(group = "org.x",~name = "lib",~version = "1.0") }
            build.gradle.kts |      | dependencies { api("org.x", "lib",~"1.0") }
            build.gradle.kts |      | dependencies { api("org.x:lib") {~version {~strictly("1.0") } } }
            build.gradle     |      | dependencies {~api 'org.x:lib:1.0!!' }
            build.gradle     | v    | dependencies { api "org.x:lib:$v" }~ext.v = '1.0'
            build.gradle     | v    | dependencies { api 'org.x:lib:' + v }~def v = '1.0'
            build.gradle     | lib  | dependencies { api "org.x:lib:${versions.lib}" }~ext.versions = [other: '2',~lib: '1.0']
            build.gradle     | v    | dependencies { api group: 'org.x', name: 'lib', version: v }~ext { v = '1.0' }
            build.gradle.kts | v    | dependencies { api("org.x:lib:${property("v")}") }~extra["v"] = "1.0"
            build.gradle.kts | v    | dependencies { api("org.x:lib:$v") }~val v by extra("1.0")
            build.gradle.kts | v    | dependencies { api("org.x:lib:$v") }~val v: String = "1.0"
            """)
    void findsADeclaration(String name, @Nullable String variable, String script) throws IOException {
        library(LIB);
        Decision decision = decisionOnLib(name, "\uFEFF" + script.replace("~", "\r\n"), needs(LIB, "1.0"));
        assertThat(decision.kind()).isEqualTo(Decision.Kind.DECLARED);
        assertThat(placeOf(decision.line())).isEqualTo(name + ":" + script.split("~", -1).length);
        assertThat(decision.property()).isEqualTo(variable);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            configurations.all {~resolutionStrategy.force 'org.z:z:1.0',~'org.x:lib:1.0' }
            configurations.all { resolutionStrategy.eachDependency {~if (it.requested.group == 'org.z') { it.useVersion '1.0' }~if (it.requested.group == 'org.x') {~it.useVersion '1.0' } } }
            dependencyManagement { dependencies {~dependency 'org.x:lib:1.0' } }
            """)
    void findsARule(String rule) throws IOException {
        library(LIB);
        String script = "dependencies { api 'org.x:lib:2.0' }~" + rule;
        Decision decision = decisionOnLib("build.gradle", script.replace('~', '\n'), needs(LIB, "2.0"));
        assertThat(decision.kind()).isEqualTo(Decision.Kind.PINNED);
        assertThat(placeOf(decision.line())).isEqualTo("build.gradle:" + script.split("~", -1).length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            libs.x.lib       | [libraries]~# x-lib = "org.x:lib:1.0"~x-lib = "org.x:lib:1.0"
            libs.x.lib       | [libraries]~x_lib = { group = "org.x", name = "lib", version = { strictly = "1.0" } }
            libs.x.lib       | [libraries]~x-lib = { module = "org.x:lib", version.ref = "x" }~[versions]~y = "1.0"~x = "1.0"
            libs.bundles.all | [bundles]~all = ["lib"]~[libraries.lib]~module = "org.x:lib"~version = "1.0"
            """)
    void findsTheLineOfACatalog(String accessor, String catalog) throws IOException {
        library(LIB);
        shared.add(write("gradle/libs.versions.toml", "\uFEFF" + catalog.replace("~", "\r\n")));
        Decision decision =
                decisionOnLib("build.gradle.kts", "dependencies { api(" + accessor + ") }", needs(LIB, "1.0"));
        assertThat(placeOf(decision.line())).isEqualTo("libs.versions.toml:" + catalog.split("~", -1).length);
    }

    @Test
    void findsAnEntryOfTheProperties() throws IOException {
        library(LIB);
        shared.add(write("gradle.properties", "#v=1.0\nv = 1.0\n"));
        Decision decision = decisionOnLib("build.gradle", "dependencies { api \"org.x:lib:$v\" }", needs(LIB, "1.0"));
        assertThat(placeOf(decision.line())).isEqualTo("gradle.properties:2");
    }

    @Test
    void blamesWhatBringsTheHighestRequest() throws IOException {
        library(LIB);
        library(USER, needs(LIB, "1.0"));
        DependencyChain chain = chainOf(
                LIB,
                "build.gradle",
                "dependencies {\napi 'org.x:lib:0.9'\napi '" + USER + "' }",
                needs(LIB, "0.9"),
                needs(USER, "3.0"));
        assertThat(chain.path()).containsExactly(":app", USER, LIB);
        assertThat(chain.overruled()).containsExactly(new DependencyChain.Overruled("0.9", ":app"));
        assertThat(placeOf(Objects.requireNonNull(chain.decision()).line())).isEqualTo("build.gradle:3");
    }

    @Test
    void tellsAConstraintFromThePlatformThatItOverrides() throws IOException {
        library(LIB);
        libraries.add(new Component(
                "org.p:bom:5", GradleModules.Kind.PLATFORM, List.of(), List.of(constrains("0.9")), List.of()));
        String script =
                "dependencies {\napi platform('org.p:bom:5')\napi 'org.x:lib'\nconstraints { api 'org.x:lib:1.0' } }";
        Decision decision =
                decisionOnLib("build.gradle", script, needs("org.p:bom:5", "5"), needs(LIB, null), constrains("1.0"));
        assertThat(placeOf(decision.line())).isEqualTo("build.gradle:4");
        assertThat(decision.overrides()).isTrue();
    }

    @Test
    void findsSpringsBomAndItsProperty() throws IOException {
        library(LIB);
        pom("org.springframework.boot:spring-boot-dependencies:3.5.0", """
                <packaging>pom</packaging><properties><lib.version>0.9</lib.version></properties>
                <dependencyManagement><dependencies><dependency><groupId>org.x</groupId><artifactId>lib</artifactId>
                <version>${lib.version}</version></dependency></dependencies></dependencyManagement>""");
        Decision decision = decisionOnLib("build.gradle", """
                plugins { id 'org.springframework.boot' version '3.5.0'
                  id 'io.spring.dependency-management' version '1.1.7' }
                ext['lib.version'] = '1.0'
                dependencies { implementation 'org.x:lib' }""", needs(LIB, null));
        assertThat(placeOf(decision.line())).isEqualTo("build.gradle:3");
        assertThat(decision.bom()).extracting(Decision.Bom::version).isEqualTo("0.9");
    }

    @Test
    void findsTheExclusionBelowTheDependencyThatNeedsIt() throws IOException {
        library(USER);
        pom(USER, """
                <dependencies><dependency><groupId>org.x</groupId><artifactId>lib</artifactId><version>1.0</version></dependency>
                <dependency><groupId>org.x</groupId><artifactId>extra</artifactId><version>1.0</version><optional>true</optional>
                </dependency></dependencies>""");
        DependencyChain chain = chainOf(USER, "build.gradle", """
                dependencies {
                  api('org.z:z:1') { exclude group: 'org.x', module: 'lib' }
                  api('org.y:user:3.0') {
                    exclude group: 'org.x'
                  }
                }""", needs(USER, "3.0"));
        assertThat(chain.exclusions())
                .map(it -> it.artifact() + " " + placeOf(it.line()))
                .containsExactly(LIB + " build.gradle:4");
    }

    @Test
    void onlyAWarTellsWhatItsContainerProvides() {
        List<Component> app =
                List.of(new Component(":app", GradleModules.Kind.PROJECT, List.of(), List.of(), List.of()));
        Path api = root.resolve("api.jar");
        GradleModules build = new GradleModules(List.of(new Graph(app), new Graph(app, List.of(api.toFile()))), shared);

        assertThat(GradleProject.of(build).modules())
                .extracting(ProjectModule::war)
                .containsExactly(null, new ProjectModule.War(List.of(api)));
    }

    private Decision decisionOnLib(String name, String script, Edge... edges) throws IOException {
        return Objects.requireNonNull(chainOf(LIB, name, script, edges).decision());
    }

    private DependencyChain chainOf(String id, String name, String script, Edge... edges) throws IOException {
        List<Component> all = new ArrayList<>(libraries);
        all.add(
                0,
                new Component(
                        ":app", GradleModules.Kind.PROJECT, List.of(), List.of(edges), List.of(write(name, script))));
        return GradleProject.of(new GradleModules(List.of(new Graph(all)), shared)).chains().stream()
                .filter(chain -> id.equals(String.valueOf(chain.artifact().coordinates())))
                .findFirst()
                .orElseThrow();
    }

    private void library(String id, Edge... edges) throws IOException {
        libraries.add(new Component(
                id, GradleModules.Kind.LIBRARY, List.of(cached(id, "jar", "")), List.of(edges), List.of()));
    }

    private void pom(String id, String body) throws IOException {
        String[] parts = id.split(":", -1);
        cached(
                id,
                "pom",
                "<project><modelVersion>4.0.0</modelVersion><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>%s</project>"
                        .formatted(parts[0], parts[1], parts[2], body));
    }

    private File cached(String id, String type, String text) throws IOException {
        String name = id.substring(id.indexOf(':') + 1).replace(':', '-') + "." + type;
        return write("modules-2/files-2.1/" + id.replace(':', '/') + "/" + type + "hash/" + name, text);
    }

    private File write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text).toFile();
    }

    private static Edge needs(String id, @Nullable String requested) {
        return new Edge(id, requested, false, false);
    }

    private static Edge constrains(String requested) {
        return new Edge(LIB, requested, false, true);
    }

    private static String placeOf(@Nullable Line line) {
        return line == null ? "none" : line.file().getFileName() + ":" + line.number();
    }
}
