package dev.ifaceaudit.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.gradle.testkit.runner.BuildResult;
import org.gradle.testkit.runner.TaskOutcome;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiffTest {
    private static final String REPORT = "api/build/reports/iface-audit/diff.json";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.gradle.TestBuild#gradles")
    void comparesWithTheLastRelease(Path gradle) throws Exception {
        String old = "public interface Store { void open(); void flush(); }";
        Libraries libraries = new Libraries(folder.resolve("libraries"))
                .publish("acme:store:1.0", "Store", "public interface Store { void open(); }")
                .publish("acme:store:1.1", "Store", old)
                .publish("acme:store:1.2-rc1", "Store", "public interface Store { void open(); }")
                .publish("acme:store:3.0", "Store", "public interface Store { void open(); }")
                .publish("acme:labels:1.1", "Labels", "public final class Labels { public void print() {} }");
        TestBuild build = new TestBuild(gradle, folder.resolve("shop"))
                // A build that includes itself puts its projects in the place of their coordinates.
                .settings("include 'api', 'labels', 'fresh'; includeBuild '.'")
                .write("build.gradle", """
                        plugins { %s apply false }
                        subprojects {
                            apply plugin: 'dev.ifaceaudit'
                            apply plugin: 'java-library'
                            group = 'acme'
                            version = providers.gradleProperty('next').getOrElse('1.3-SNAPSHOT')
                            repositories {
                                exclusiveContent { forRepository { %s }; filter { includeGroup 'acme' } }
                                mavenCentral()
                            }
                        }
                        """.formatted(TestBuild.PLUGIN, libraries.repository()))
                .write("api/build.gradle", """
                        plugins { id 'maven-publish' }
                        publishing.publications { jar(MavenPublication) { from components.java; artifactId = 'store' } }
                        """)
                .write(
                        "api/src/main/java/acme/store/Store.java",
                        "package acme.store; public interface Store { void open(); }")
                .write("labels/build.gradle", "plugins { id 'org.jetbrains.kotlin.jvm' version '2.2.21' }")
                .write("labels/src/main/kotlin/Labels.kt", "package acme.labels\nclass Labels\n")
                .write("fresh/src/main/java/Fresh.java", "public class Fresh {}");

        BuildResult red = build.fails("ifaceAuditDiff", "--continue", "--configuration-cache");
        assertThat(red.getOutput())
                .contains("acme:store:1.1", "acme:labels:1.1 ->", "no release of acme:fresh below 1.3-SNAPSHOT");
        assertThat(red.task(":fresh:ifaceAuditDiff").getOutcome()).isEqualTo(TaskOutcome.SUCCESS);
        assertThat(red.task(":labels:ifaceAuditDiff").getOutcome()).isEqualTo(TaskOutcome.FAILED);
        assertThat(build.read("labels/build/reports/iface-audit/diff.json")).contains("method-removed", "print");
        assertThat(build.errorsIn(REPORT))
                .hasSize(1)
                .isEqualTo(build.errorsOfCommand(
                        "diff", libraries.classPath("acme:store:1.1"), "api/build/classes/java/main"));

        build.passes(":api:ifaceAuditDiff", "-Piface-audit.oldVersion=1.0");
        assertThat(build.fails(":api:ifaceAuditDiff", "-Piface-audit.oldVersion=acme:store:0.9")
                        .getOutput())
                .contains("acme:store:0.9 cannot be had");
        assertThat(build.file(REPORT)).doesNotExist();

        assertThat(build.fails(":api:ifaceAuditDiff", "-Piface-audit.checkVersion")
                        .getOutput())
                .contains("major");
        build.passes(":api:ifaceAuditDiff", "-Piface-audit.checkVersion", "-Pnext=2.0");

        HttpServer refusing = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        refusing.createContext("/", exchange -> {
            exchange.sendResponseHeaders(403, -1);
            exchange.close();
        });
        refusing.start();
        try {
            build.replace(
                    "build.gradle",
                    libraries.repository(),
                    "maven { url = 'http://127.0.0.1:%d/'; allowInsecureProtocol = true }"
                            .formatted(refusing.getAddress().getPort()));
            assertThat(build.fails(":fresh:ifaceAuditDiff").getOutput()).contains("no verdict", "403");
        } finally {
            refusing.stop(0);
        }
    }
}
