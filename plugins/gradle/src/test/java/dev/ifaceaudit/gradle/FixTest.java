package dev.ifaceaudit.gradle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradle.testkit.runner.TaskOutcome.FAILED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each project of one build is broken in another way. What the task prints is pasted, and a JVM is the judge. */
class FixTest {
    private static final String MAIN =
            "public class Main { public static void main(String[] a) { System.out.println(\"paid \" + %s); } }";

    /** By project, its script and the line that mends it. */
    private static final Map<String, List<String>> PROJECTS = Map.of(
            "catalog/build.gradle",
            List.of(
                    "dependencies { implementation libs.modern; implementation libs.money }",
                    "money = { strictly = \"2.0\" }"),
            "down/build.gradle",
            List.of(
                    "dependencies { implementation 'org.till:ancient:1.0'; implementation 'net.tax:tax:1.0' }",
                    "dependencies { constraints { implementation('com.bank:money') { version { strictly('1.0') } } } }"),
            "kotlin/build.gradle.kts",
            List.of(
                    "dependencies {\n  implementation(\"org.till:ancient:1.0\")\n  implementation(\"net.tax:tax:1.0\")\n}",
                    "dependencies { constraints { implementation(\"com.bank:money\") { version { strictly(\"1.0\") } } } }"),
            "platform/build.gradle",
            List.of(
                    "dependencies {\n  implementation enforcedPlatform('com.bank:bom:1.0')\n  implementation 'org.till:modern:1.0'\n}",
                    "  implementation enforcedPlatform('com.bank:bom:2.0')"),
            "user/build.gradle",
            List.of(
                    "dependencies { implementation project(':holder'); implementation 'org.till:ancient:1.0' }",
                    "dependencies { implementation 'com.bank:money:1.0' }"),
            "web/build.gradle",
            List.of(
                    "apply plugin: 'war'\ndependencies {\n  implementation 'org.till:modern:1.0'\n"
                            + "  implementation('com.bank:money') { version { strictly('1.0') } }\n}",
                    "  implementation('com.bank:money') { version { strictly('2.0') } }"),
            "forced/build.gradle",
            List.of(
                    "def held = '1.0'\nconfigurations.all { resolutionStrategy.force \"com.bank:money:$held\" }\n"
                            + "dependencies { implementation 'org.till:modern:1.0' }",
                    "def held = '2.0'"));

    private static final Map<String, String> EXCLUDING = Map.of(
            "lost",
                    "dependencies {\n  implementation('org.till:modern:1.0') {\n    exclude group: 'com.bank'\n  }\n}\n",
            "banned",
                    "configurations.all {\n  exclude module: 'money'\n}\ndependencies { implementation 'org.till:modern:1.0' }\n");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.gradle.TestBuild#gradles")
    void whatItPrintsMendsTheBuild(Path gradle) throws IOException {
        List<String> names = new ArrayList<>();
        TestBuild build = new TestBuild(gradle, folder.resolve("shop"));
        PROJECTS.forEach((script, lines) -> names.add(project(build, script, lines.get(0))));
        EXCLUDING.forEach((name, script) -> names.add(project(build, name + "/build.gradle", script)));
        build.settings("include 'holder', '" + String.join("', '", names) + "'")
                .write("build.gradle", """
                        plugins { %s }
                        subprojects {
                            apply plugin: 'application'
                            repositories { %s }
                            application { mainClass = 'Main' }
                        }
                        """.formatted(
                                TestBuild.PLUGIN, libraries().repository()))
                .write(
                        "holder/build.gradle",
                        "dependencies { implementation 'com.bank:money:2.0' }\nrun.enabled = false\n")
                .write("gradle/libs.versions.toml", """
                        [versions]
                        money = { strictly = "1.0" }
                        [libraries]
                        money = { module = "com.bank:money", version.ref = "money" }
                        modern = "org.till:modern:1.0"
                        """);

        BuildResult red = build.fails("ifaceAudit", "--continue");
        assertThat(names)
                .allSatisfy(
                        name -> assertThat(red.task(":" + name + ":ifaceAudit").getOutcome())
                                .isEqualTo(FAILED));
        assertThat(red.getOutput())
                .contains("gradle/libs.versions.toml:2", "platform/build.gradle:2", "lost/build.gradle:3");

        String printed = build.fails("ifaceAuditFix", "--continue", "--parallel", "--configuration-cache")
                .getOutput();
        PROJECTS.values()
                .forEach(lines -> assertThat(printed.lines()).as(printed).contains("+" + lines.get(1)));
        assertThat(printed)
                .contains("-    exclude group: 'com.bank'", "-  exclude module: 'money'", "Gradle resolves it");
        assertThat(red.getOutput() + printed).doesNotContain("dependencyManagement", "The POM", "Maven", "scope");
        assertThat(build.read("gradle/libs.versions.toml")).contains("strictly = \"1.0\"");

        paste(printed, build);
        assertThat(build.passes("ifaceAudit", "ifaceAuditFix", "run")
                        .getOutput()
                        .lines())
                .filteredOn("paid 7"::equals)
                .hasSameSizeAs(names);
    }

    private static String project(TestBuild build, String script, String text) {
        String name = script.substring(0, script.indexOf('/'));
        String call = text.contains("ancient") ? "org.till.ancient.Till.total()" : "org.till.modern.Till.total()";
        build.write(script, text).write(name + "/src/main/java/Main.java", MAIN.formatted(call));
        return name;
    }

    /** Applies each hunk of the output as a person would. */
    private static void paste(String printed, TestBuild build) {
        for (String diff : printed.replace("\r", "").split("(?m)^(?=--- a/)", -1)) {
            if (diff.startsWith("--- a/")) {
                List<String> lines =
                        diff.lines().takeWhile(line -> !line.isEmpty()).toList();
                String path = lines.get(0).substring("--- a/".length());
                List<String> hunk = lines.subList(3, lines.size());
                build.replace(path, side(hunk, "+"), side(hunk, "-"));
            }
        }
    }

    private static String side(List<String> hunk, String without) {
        return String.join(
                "\n",
                hunk.stream()
                        .filter(line -> !line.startsWith(without) && !line.startsWith("\\"))
                        .map(line -> line.substring(1))
                        .toList());
    }

    private Libraries libraries() throws IOException {
        Libraries libraries = new Libraries(folder.resolve("repository"))
                .publish("com.bank:money:1.0", "Money", "public class Money { public static int old() { return 7; } }")
                .publish(
                        "com.bank:money:2.0", "Money", "public class Money { public static int cents() { return 7; } }")
                .publish("org.till:ancient:1.0", "Till", till("old"), "com.bank:money:1.0")
                .publish("org.till:modern:1.0", "Till", till("cents"), "com.bank:money:2.0")
                .publish("net.tax:tax:1.0", "Tax", "public class Tax {}", "com.bank:money:2.0");
        for (String version : List.of("1.0", "2.0")) {
            Path bom = Files.createDirectories(folder.resolve("repository/com/bank/bom/" + version));
            Files.writeString(bom.resolve("bom-" + version + ".pom"), """
                    <project><modelVersion>4.0.0</modelVersion><groupId>com.bank</groupId><artifactId>bom</artifactId>
                    <version>%1$s</version><packaging>pom</packaging><dependencyManagement><dependencies><dependency>
                    <groupId>com.bank</groupId><artifactId>money</artifactId><version>%1$s</version>
                    </dependency></dependencies></dependencyManagement></project>""".formatted(version));
        }
        return libraries;
    }

    private static String till(String method) {
        return "public class Till { public static int total() { return com.bank.money.Money." + method + "(); } }";
    }
}
