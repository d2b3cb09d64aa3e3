package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Maven;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code run -- mvn test}, on a project whose POM sets its own argLine and forks in parallel. */
@Tag("field")
class RunMavenFieldTest {
    private static final String BUILD = """
            <dependencies><dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId>
              <version>6.1.3</version><scope>test</scope></dependency></dependencies>
            <build><plugins>
              <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
              <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
                <configuration><release>17</release></configuration></plugin>
              <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version>
                <configuration><forkCount>2</forkCount><reuseForks>false</reuseForks>
                  <argLine>-Dfrom.pom=yes -XX:TieredStopAtLevel=1</argLine></configuration></plugin>
            </plugins></build>
            """;
    private static final String STOCK = """
            package com.acme;
            public class Stock implements Counter {
                public int less(int amount) {
                    return %s;
                }
            }
            """;
    private static final String TEST = """
            package com.acme;
            class %sTest {
                static class Fake implements Counter { public int less(int amount) { return -1; } }
                @org.junit.jupiter.api.Test void takes() {
                    org.junit.jupiter.api.Assertions.assertEquals("yes", System.getProperty("from.pom"));
                    new Stock().less(7);
                    %s
                }
            }
            """;

    @TempDir
    Path folder;

    private Path project;

    @Test
    void reportsWhatTheForksMetAndPassesOnceThatIsMended() throws Exception {
        project = folder.resolve("a project");
        write("pom.xml", Maven.pom("app", "1", BUILD));
        write("iface-audit.yml", """
                contracts:
                  counter:
                    applies-to: {subtype-of: com.acme.Counter}
                    methods:
                      int less(int amount): {ensures: [result >= 0]}
                """);
        write(
                "src/main/java/com/acme/Counter.java",
                "package com.acme; public interface Counter { int less(int amount); }");
        write("src/main/java/com/acme/Stock.java", STOCK.formatted("5 - amount"));
        write("src/test/java/com/acme/FirstTest.java", TEST.formatted("First", ""));
        write("src/test/java/com/acme/SecondTest.java", TEST.formatted("Second", "new Fake().less(1);"));
        Run compiled = Forked.finish(new ProcessBuilder(maven("compile")), project);
        assertThat(compiled.status()).as(compiled.out()).isZero();

        Run broken = run();
        assertThat(broken.status()).as(broken.err()).isOne();
        // Surefire may load the tests in one more JVM, to list them.
        assertThat(broken.json().at("/observed/jvms").asInt()).isBetween(2, 3);
        assertThat(findings(broken))
                .containsExactly(
                        "error src/main/java/com/acme/Stock.java:4 com.acme.FirstTest.takes",
                        "note src/test/java/com/acme/SecondTest.java:3 com.acme.SecondTest.takes");

        // Only the command compiles this edit.
        write("src/main/java/com/acme/Stock.java", STOCK.formatted("Math.max(0, 5 - amount)"));
        Run mended = run();
        assertThat(mended.status()).as(mended.out()).isZero();
        assertThat(findings(mended)).singleElement().asString().startsWith("note");
    }

    private static List<String> findings(Run run) {
        return run.json()
                .required("findings")
                .valueStream()
                .map(finding -> finding.path("severity").asText() + " "
                        + finding.at("/subject/path").asText() + ":"
                        + finding.at("/subject/line").asInt() + " "
                        + finding.path("test").asText())
                .toList();
    }

    private Run run() throws Exception {
        Object[] words = Stream.of(List.of("run", "-f", "json"), FieldProject.options(), List.of("--"), maven("test"))
                .flatMap(List::stream)
                .toArray();
        return Forked.finish(Forked.command(List.of(), Main.class, words), project);
    }

    private static List<String> maven(String goal) {
        return Stream.concat(Stream.of("mvn", "-B", "-q", goal), FieldProject.options().stream())
                .toList();
    }

    private void write(String path, String text) throws IOException {
        Path file = project.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
