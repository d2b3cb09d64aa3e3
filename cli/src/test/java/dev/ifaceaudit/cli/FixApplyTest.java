package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.on;
import static dev.ifaceaudit.cli.Shelf.APP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code --apply} does to the bytes of a POM. */
class FixApplyTest {
    private static final String POM = """
            <?xml version='1.0' encoding='ENCODING'?>
            <!-- Café &amp; <version>1.0</version> -->
            <project xmlns = "http://maven.apache.org/POM/4.0.0" >
              <modelVersion>4.0.0</modelVersion>
              <groupId>acme</groupId><artifactId>app</artifactId><version>1.0</version>
              <description><![CDATA[a < b]]> &#169; &oslash; Zoë</description>
              <url/>

              <!-- What it runs with. -->
              <dependencies>
                <dependency>
                  <groupId>acme</groupId>
                  <artifactId>NAME</artifactId>
                  <version> 1.0 <!-- pinned --></version>
                </dependency>
                <dependency>
                  <groupId>acme</groupId>
                  <artifactId>client</artifactId>
                  <version>6.0</version>
                </dependency>
              </dependencies>
            </project>""";

    private static final String PIN = """
              <dependencyManagement>
                <dependencies>
                  <dependency>
                    <groupId>acme</groupId>
                    <artifactId>api</artifactId>
                    <version>2.0</version>
                  </dependency>
                </dependencies>
              </dependencyManagement>
            """;

    @TempDir
    Path folder;

    private FolderRepository repository;
    private Path pom;

    /** A way to save a file. */
    private record Habit(String encoding, String mark, String lineEnd, String indent) {
        byte[] save(String text) {
            String written = text.replace("ENCODING", encoding.replace("LE", ""))
                    .replace("\n", lineEnd)
                    .replace("  ", indent);
            return (mark + written).getBytes(Charset.forName(encoding));
        }
    }

    static Stream<Habit> habits() {
        return Stream.of(
                new Habit("UTF-8", "", "\n", "  "),
                new Habit("UTF-8", "\uFEFF", "\r\n", "\t"),
                new Habit("ISO-8859-1", "", "\r\n", "    "),
                new Habit("UTF-16LE", "\uFEFF", "\r\n", "  "));
    }

    @BeforeEach
    void publish() {
        repository = Shelf.in(folder);
        repository.publish("other:1.0", Classes.compile("package other; class Other {}"), on("api:1.0"));
        APP.folder(folder.resolve("app/target/classes"));
        pom = folder.resolve("app/pom.xml");
    }

    @ParameterizedTest
    @MethodSource("habits")
    void aVersionIsAllThatChanges(Habit habit) throws IOException {
        String text = POM.replace("NAME", "api");

        assertApplied(habit, text, text.replace("> 1.0 <", "> 2.0 <"));
    }

    @ParameterizedTest
    @MethodSource("habits")
    void newLinesAreLikeTheOthers(Habit habit) throws IOException {
        String text = POM.replace("NAME", "other");

        assertApplied(habit, text, text.replace("<url/>\n", "<url/>\n" + PIN));
    }

    static Stream<UnaryOperator<String>> layouts() {
        return Stream.of(
                text -> text,
                text -> text + "\n",
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("  ", ""),
                text -> text.replaceAll("\n *", ""),
                text -> text.replace(">\n", "><!-- </dependency> -->\n"),
                text -> text.replace("?>", "?>\n<!DOCTYPE project [<!ENTITY oslash '&#248;'>]>"),
                text -> text.replace("<url/>", "<url/><?m2e ignore?>"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void gitMakesTheSameOfTheDiff(UnaryOperator<String> layout) throws IOException, InterruptedException {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(bin -> new File(bin, "git").canExecute()));
        Files.createDirectories(folder.resolve("app/.git"));
        for (String name : List.of("api", "other")) {
            String text = layout.apply(POM.replace("NAME", name).replace("ENCODING", "UTF-8"));
            Files.writeString(pom, text);
            Run run = repository.run("fix", pom, "--apply");
            assertThat(run.status()).as(run.out() + run.err()).isZero();
            String applied = Files.readString(pom);

            Files.writeString(pom, text);
            Path patch = Files.writeString(folder.resolve("patch"), run.out());
            Process git = new ProcessBuilder("git", "apply", patch.toString())
                    .directory(pom.getParent().toFile())
                    .redirectErrorStream(true)
                    .start();

            String said = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(git.waitFor()).as(said + run.out()).isZero();
            assertThat(pom).content(StandardCharsets.UTF_8).isEqualTo(applied);
        }
    }

    @Test
    void aLinkStaysALinkAndNoReportMayReplaceThePom() throws IOException {
        Path real = Files.writeString(
                folder.resolve("real.xml"), POM.replace("NAME", "api").replace("ENCODING", "UTF-8"));
        Files.createSymbolicLink(pom, real);

        repository.run("fix", pom, "-o", pom).assertFailed(2, "must not replace an input");
        assertThat(repository.run("fix", pom, "--apply").status()).isZero();
        assertThat(pom).isSymbolicLink();
        assertThat(real).content().contains("> 2.0 <");
    }

    private void assertApplied(Habit habit, String before, String after) throws IOException {
        Files.write(pom, habit.save(before));
        assertThat(repository.run("fix", pom).status()).isOne();
        assertThat(pom).hasBinaryContent(habit.save(before));

        Run run = repository.run("fix", pom, "--apply");

        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(new String(Files.readAllBytes(pom), habit.encoding()))
                .isEqualTo(new String(habit.save(after), habit.encoding()));
        assertThat(pom.getParent().toFile().list()).containsExactlyInAnyOrder("pom.xml", "target");
    }
}
