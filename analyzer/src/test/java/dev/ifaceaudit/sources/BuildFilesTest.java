package dev.ifaceaudit.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildFilesTest {
    @TempDir
    Path root;

    @Test
    void maven() throws IOException {
        write("pom.xml", """
                <project><name>J&oslash;rn</name>
                  <dependencyManagement><dependencies>
                    <dependency><artifactId>store</artifactId></dependency>
                    <dependency><artifactId>pool</artifactId></dependency>
                  </dependencies></dependencyManagement>
                </project>
                """);
        write("app/pom.xml", """
                <project><artifactId>store</artifactId>
                  <!-- <dependency><artifactId>store</artifactId></dependency> -->
                  <build><plugins><plugin><dependencies><dependency><artifactId>store</artifactId></dependency>
                  </dependencies></plugin></plugins></build>
                  <dependencies><dependency><artifactId>log4j</artifactId>
                    <exclusions><exclusion><artifactId>store</artifactId></exclusion></exclusions></dependency>
                    <dependency><artifactId>log4j-1.2-api</artifactId></dependency>
                    <dependency><artifactId>store</artifactId></dependency>
                    <dependency><artifactId>spark_${scala}</artifactId></dependency>
                  </dependencies>
                </project>
                """);
        assertThat(declarations(
                        "store-2.0.jar", "log4j-1.2-api-2.24.jar", "pool.jar", "spark_2.13-4.jar", "store-api-1.jar"))
                .containsExactly("app/pom.xml:8", "app/pom.xml:7", "pom.xml:4", "app/pom.xml:9", "none");
    }

    @Test
    void gradle() throws IOException {
        write("settings.gradle", "include 'app'");
        write("app/build.gradle", """
                description = 'store'
                dependencies {
                    // implementation 'com.acme:store:1.0'
                    implementation('com.acme:bind:1.0') { exclude group: 'com.acme', name: 'store' }
                    implementation "com.acme:store:$version"
                    implementation group: 'com.acme', name: 'pool', version: '1'
                    implementation project(':libs:core')
                    implementation files('lib/old.jar')
                    implementation libs.guava
                }
                """);
        write("gradle/libs.versions.toml", """
                [libraries]
                # guava = "com.google.guava:guava:19"
                guava = { module = "com.google.guava:guava", version.ref = "guava" }
                text = { group = "org.apache", name = "commons-text" }
                """);
        assertThat(declarations(
                        "store-2.jar", "pool-1.jar", "core.jar", "old.jar", "guava-33-jre.jar", "commons-text-1.jar"))
                .containsExactly(
                        "app/build.gradle:5",
                        "app/build.gradle:6",
                        "app/build.gradle:7",
                        "app/build.gradle:8",
                        "gradle/libs.versions.toml:3",
                        "gradle/libs.versions.toml:4");
    }

    @Test
    void aNeighboursScriptWhereTheModulesOwnFileIsBroken() throws IOException {
        write("build.sbt", "name := \"all\"\nlibraryDependencies += \"org.typelevel\" %% \"cats\" % \"2\"");
        write("app/pom.xml", "<project><dependencies>");
        write("core/build.gradle.kts", "dependencies {\n  api(\"com.acme:store:1\")\n}");
        assertThat(declarations("store-1.jar", "cats_3-2.jar"))
                .containsExactly("core/build.gradle.kts:2", "build.sbt:2");
    }

    private List<String> declarations(String... jars) {
        Repository repository = new Repository(new RunFiles(root, List.of(), Map.of(), List.of(), null), line -> {});
        BuildFiles files = new BuildFiles(repository);
        return List.of(jars).stream()
                .map(jar -> files.declarationOf(jar, repository.root().resolve("app")))
                .map(place -> place.map(Place::toString).orElse("none"))
                .toList();
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }
}
