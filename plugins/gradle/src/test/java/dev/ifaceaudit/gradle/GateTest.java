package dev.ifaceaudit.gradle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradle.testkit.runner.TaskOutcome.FAILED;
import static org.gradle.testkit.runner.TaskOutcome.FROM_CACHE;
import static org.gradle.testkit.runner.TaskOutcome.SKIPPED;
import static org.gradle.testkit.runner.TaskOutcome.SUCCESS;
import static org.gradle.testkit.runner.TaskOutcome.UP_TO_DATE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GateTest {
    private static final String GRADLES = "dev.ifaceaudit.gradle.TestBuild#gradles";
    private static final String REPORT = "app/build/reports/iface-audit/report.json";
    private static final String[] CHECK = {"check", "--configuration-cache", "--build-cache", "--parallel", "--continue"
    };

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(GRADLES)
    void judgesEachProjectOnWhatItRunsWith(Path gradle) throws Exception {
        Libraries libraries = libraries();
        TestBuild build = shop(gradle, "shop", libraries);

        BuildResult red = build.fails(CHECK);
        assertThat(red.task(":app:ifaceAudit").getOutcome()).isEqualTo(FAILED);
        assertThat(red.task(":core:ifaceAudit").getOutcome()).isEqualTo(SUCCESS);
        assertThat(red.task(":labels:ifaceAudit").getOutcome()).isEqualTo(SUCCESS);
        assertThat(build.file("empty/build/reports/iface-audit/report.json")).doesNotExist();
        assertThat(red.getOutput()).contains("2 errors; see app/build/reports/iface-audit/report.html");
        assertThat(red.getOutput()).contains("gradle/libs.versions.toml:2", "labels/src/main/kotlin/Labels.kt:3");
        assertThat(build.errorsIn(REPORT))
                .hasSize(2)
                .isEqualTo(build.errorsOfCommand(
                        "scan",
                        "app/build/classes/java/main",
                        "core/build/classes/java/main",
                        "labels/build/classes/kotlin/main",
                        "--classpath",
                        build.read("app/build/libraries.txt")));
        assertThat(build.fails(CHECK).getOutput()).contains("Reusing configuration cache", "2 errors");

        build.passes("ifaceAudit", "-Piface-audit.writeBaseline", "--parallel");
        assertThat(build.passes(CHECK).task(":app:ifaceAudit").getOutcome()).isEqualTo(SUCCESS);
        assertThat(build.passes(CHECK).task(":app:ifaceAudit").getOutcome()).isEqualTo(UP_TO_DATE);
        Files.delete(build.file("iface-audit-baseline.json"));
        build.fails(CHECK);
        assertThat(build.passes("check", "-Piface-audit.skip")
                        .task(":app:ifaceAudit")
                        .getOutcome())
                .isEqualTo(SKIPPED);

        build.replace("gradle/libs.versions.toml", "2.0", "1.0").passes(CHECK);
        assertThat(build.errorsIn(REPORT)).isEmpty();
        TestBuild elsewhere = shop(gradle, "elsewhere", libraries).replace("gradle/libs.versions.toml", "2.0", "1.0");
        assertThat(elsewhere.passes(CHECK).task(":app:ifaceAudit").getOutcome()).isEqualTo(FROM_CACHE);

        build.write("iface-audit.yml", "rulez: {}\n");
        assertThat(build.fails(CHECK).getOutput()).contains("iface-audit.yml", "rulez");
    }

    @ParameterizedTest
    @MethodSource(GRADLES)
    void takesFilesProvidedLibrariesAndIncludedBuilds(Path gradle) throws Exception {
        Libraries libraries = libraries()
                .publish("acme:base:1.0", "Base", "public class Base {}")
                .publish(
                        "acme:server:1.0",
                        "Server",
                        "public class Server { public static void start() { new acme.base.Base(); } }",
                        "acme:base:1.0",
                        "acme:text:2.0");
        TestBuild build = new TestBuild(gradle, folder.resolve("shop"))
                .settings("includeBuild 'tools'")
                .write("build.gradle.kts", """
                        plugins { java; id("dev.ifaceaudit") version "%s" }
                        repositories { maven(url = "%s") }
                        dependencies {
                            implementation("shop:tools")
                            implementation(files("lib/mail.jar"))
                            compileOnly("acme:server:1.0")
                        }
                        ifaceAudit { failOn = "warning" }
                        println("loaded: " + buildscript.configurations["classpath"].map { it.name })
                        """.formatted(
                                TestBuild.VERSION, folder.resolve("libraries").toUri()))
                .write("src/main/java/shop/Main.java", """
                        package shop;
                        public class Main {
                            public static void main(String[] words) {
                                acme.server.Server.start();
                                acme.mail.Mail.send();
                                Tools.run();
                            }
                        }
                        """)
                .write("tools/settings.gradle", "")
                .write("tools/build.gradle", """
                        plugins { id 'java' }
                        group = 'shop'
                        dependencies { implementation 'acme:text:1.0' }
                        repositories { %s }
                        """.formatted(libraries.repository()))
                .write("tools/src/main/java/shop/Tools.java", """
                        package shop;
                        public class Tools { static void run() { acme.text.Text.trim(); } }
                        """);
        Files.createDirectories(build.file("lib"));
        Files.copy(libraries.jar("acme:mail:1.0"), build.file("lib/mail.jar"));

        // The server would raise text to 2.0, but is not there when Gradle chooses what to run with.
        assertThat(build.passes(CHECK).getOutput())
                .contains("loaded: [iface-audit-gradle-plugin-" + TestBuild.VERSION + ".jar]");

        build.replace("build.gradle.kts", "compileOnly", "implementation").fails(CHECK);
        assertThat(build.errorsIn("build/reports/iface-audit/report.json"))
                .hasSize(2)
                .isEqualTo(build.errorsOfCommand(
                        "scan",
                        "build/classes/java/main",
                        "tools/build/classes/java/main",
                        "--classpath",
                        "lib/mail.jar" + File.pathSeparator
                                + libraries.classPath("acme:server:1.0", "acme:text:2.0", "acme:base:1.0")));
    }

    @ParameterizedTest
    @MethodSource(GRADLES)
    void judgesAProjectThatOnlyAssemblesOthers(Path gradle) throws Exception {
        TestBuild build = new TestBuild(gradle, folder.resolve("shop"))
                .settings("include 'core', 'dist', 'empty', 'hollow'\ndependencyResolutionManagement { repositories { "
                        + libraries().repository() + " } }")
                .write("build.gradle", "plugins { " + TestBuild.PLUGIN + " }")
                .write("iface-audit.yml", """
                        contracts:
                          meant: {applies-to: {subtype-of: shop.Orders}, requires: [public new()]}
                          mistyped: {applies-to: {subtype-of: shop.Odrers}, requires: [public new()]}
                        """)
                .write("core/build.gradle", "plugins { id 'java' }\ndependencies { implementation 'acme:text:1.0' }")
                .write("core/src/main/java/shop/Orders.java", """
                        package shop;
                        public class Orders { public static void place() { acme.text.Text.trim(); } }
                        """)
                .write("dist/build.gradle", """
                        plugins { id 'java' }
                        dependencies { runtimeOnly project(':core'), 'acme:text:2.0', 'acme:mail' }
                        // A candidate that is resolved without this rule lacks a version.
                        configurations.configureEach {
                            resolutionStrategy.eachDependency { if (requested.name == 'mail') useVersion '1.0' }
                        }
                        """)
                .write("empty/build.gradle", "plugins { id 'java' }")
                .write("hollow/build.gradle", "plugins { id 'java' }\ndependencies { runtimeOnly project(':empty') }");

        BuildResult red = build.fails(CHECK);
        assertThat(red.taskPaths(FAILED)).containsExactly(":dist:ifaceAudit");
        assertThat(build.errorsIn("dist/build/reports/iface-audit/report.json"))
                .singleElement()
                .asString()
                .startsWith("missing-method");
        assertThat(build.file("hollow/build/reports/iface-audit/report.json")).doesNotExist();
        assertThat(red.getOutput())
                .contains("this module lacks: 'shop.Odrers' (iface-audit.yml:3; did you mean 'shop.Orders'?)");
        assertThat(build.fails(":dist:ifaceAuditFix").getOutput()).contains("mends the error", "dist/build.gradle:2");
    }

    @ParameterizedTest
    @MethodSource(GRADLES)
    void putsWhatIsProvidedInAParentLoader(Path gradle) throws Exception {
        Libraries libraries = libraries();
        TestBuild build = new TestBuild(gradle, folder.resolve("shop"))
                .settings("include 'app', 'web'\ndependencyResolutionManagement { repositories { "
                        + libraries.repository() + " } }")
                .write("build.gradle", """
                        plugins { %s }
                        ifaceAudit { provided.from(uri('%s')) }
                        """.formatted(
                                TestBuild.PLUGIN, libraries.jar("acme:text:2.0").toUri()))
                .write("app/build.gradle", "plugins { id 'java' }\ndependencies { implementation 'acme:text:1.0' }")
                .write("web/build.gradle", "plugins { id 'war' }\ndependencies { implementation 'acme:text:1.0' }");
        for (String project : List.of("app", "web")) {
            build.write(project + "/src/main/java/shop/Orders.java", """
                    package shop;
                    public class Orders { public static void place() { acme.text.Text.trim(); } }
                    """);
        }

        // The container's copy comes first, but for a war, which looks in itself.
        BuildResult red = build.fails(CHECK);
        assertThat(red.taskPaths(FAILED)).containsExactly(":app:ifaceAudit");
        assertThat(red.task(":web:ifaceAudit").getOutcome()).isEqualTo(SUCCESS);
        assertThat(build.errorsIn(REPORT)).singleElement().asString().startsWith("missing-method");

        build.replace("build.gradle", "2.0/text-2.0", "1.0/text-1.0").passes(CHECK);
    }

    @Test
    void bringsNoLibraryIntoTheBuild() throws IOException {
        try (var jar = new JarFile("target/iface-audit-gradle-plugin-" + TestBuild.VERSION + ".jar")) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .allMatch(name -> name.matches("dev/ifaceaudit/(gradle|protocol)/[^/]+"));
        }
    }

    private Libraries libraries() throws IOException {
        return new Libraries(folder.resolve("libraries"))
                .publish("acme:text:1.0", "Text", "public class Text { public static void trim() {} }")
                .publish("acme:text:2.0", "Text", "public class Text { public static void strip() {} }")
                .publish(
                        "acme:mail:1.0",
                        "Mail",
                        "public class Mail { public static void send() { acme.text.Text.trim(); } }",
                        "acme:text:1.0");
    }

    /** Only {@code app} raises text, to a version that lacks what a library and the Kotlin project call. */
    private TestBuild shop(Path gradle, String name, Libraries libraries) {
        return new TestBuild(gradle, folder.resolve(name))
                .settings("""
                        include 'app', 'core', 'labels', 'empty', 'docs'
                        dependencyResolutionManagement {
                            repositoriesMode = RepositoriesMode.FAIL_ON_PROJECT_REPOS
                            repositories {
                                exclusiveContent { forRepository { %s }; filter { includeGroup 'acme' } }
                                mavenCentral()
                            }
                        }
                        """.formatted(libraries.repository()))
                .write("build.gradle", "plugins { " + TestBuild.PLUGIN + " }")
                .write("gradle/libs.versions.toml", """
                        [libraries]
                        text = { module = "acme:text", version = "2.0" }
                        """)
                .write("docs/build.gradle", "")
                .write("empty/build.gradle", "plugins { id 'java' }")
                .write("core/build.gradle", """
                        plugins { id 'java-library' }
                        dependencies { implementation 'acme:mail:1.0' }
                        """)
                .write("core/src/main/java/shop/Orders.java", """
                        package shop;
                        public class Orders { public static void place() { acme.mail.Mail.send(); } }
                        """)
                .write("labels/build.gradle", """
                        plugins { id 'org.jetbrains.kotlin.jvm' version '2.2.21' }
                        dependencies { implementation 'acme:text:1.0' }
                        """)
                .write("labels/src/main/kotlin/Labels.kt", """
                        package shop
                        fun print() {
                            acme.text.Text.trim()
                        }
                        """)
                .write("app/build.gradle", """
                        plugins { id 'java' }
                        dependencies {
                            implementation project(':core'), project(':labels'), project(':empty')
                            implementation libs.text
                        }
                        def list = tasks.register('listLibraries') {
                            def jars = configurations.runtimeClasspath.incoming.artifactView {
                                componentFilter { it instanceof ModuleComponentIdentifier }
                            }.files
                            def file = layout.buildDirectory.file('libraries.txt')
                            outputs.file file
                            doLast { file.get().asFile.text = jars.asPath }
                        }
                        tasks.named('check') { dependsOn list }
                        """)
                .write("app/src/main/java/shop/Main.java", """
                        package shop;
                        public class Main { public static void main(String[] words) { Orders.place(); LabelsKt.print(); } }
                        """);
    }
}
