package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.managing;
import static dev.ifaceaudit.cli.FolderRepository.needing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static dev.ifaceaudit.cli.ProjectFolder.OF_POMS;
import static dev.ifaceaudit.cli.ProjectFolder.listing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In release 2, core gives Codec to base, on which it depends, and Xml to extra, on which it does not. */
class SeveralArtifactsTest {
    private static final Classes OLD = Classes.compile(
            "package core; public class Store { @Deprecated public void flush() {} public void sync() {} public void keep() {} }",
            "package core; public class Gone {}",
            "package codec; public class Codec {}",
            "package xml; public class Xml {}",
            "package extra; @Deprecated public class Extra { public static class Inner { public int size; } }");
    private static final Classes NEW = Classes.compile(
            "package core; public class Store { @Deprecated public void keep() {} public void open() {} }",
            "package codec; public class Codec {}",
            "package xml; public class Xml {}",
            "package extra; @Deprecated public class Extra { public static class Inner {} }");
    private static final Classes CORE = NEW.only("core.Store");
    private static final Classes BASE = NEW.only("codec.Codec");
    private static final Classes EXTRA = NEW.without("core.Store", "codec.Codec");
    private static final Classes NO_CLASS = Classes.empty().with("META-INF/notice.txt", "");
    private static final List<String> BREAKS = List.of(
            "core type-removed core.Gone false",
            "core method-removed flush true",
            "core method-removed sync false",
            "extra field-removed size true");

    @TempDir
    Path folder;

    private FolderRepository repository;

    @BeforeEach
    void publish() {
        repository = new FolderRepository(folder);
        repository.publish("core:1", OLD.without("extra.Extra", "extra.Extra$Inner"));
        repository.publish("extra:1", OLD.only("extra.Extra", "extra.Extra$Inner"));
        repository.publish("base:2", BASE);
        repository.publish("core:2", CORE, on("base:2"));
        repository.publish("extra:2", EXTRA);
        String others = on("core:1", "<classifier>linux</classifier>")
                + "<dependency><groupId>other</groupId><artifactId>lib</artifactId><version>9</version></dependency>";
        repository.pom("bom:1", OF_POMS + managing(on("extra:1"), on("core:1"), others));
        repository.pom("bom:2", OF_POMS + managing(on("extra:2"), on("base:2"), on("core:2")));
    }

    private static List<String> breaks(Run run) {
        return run.json()
                .get("changes")
                .valueStream()
                .filter(change -> change.get("breaksBinary").asBoolean())
                .map(change -> change.get("artifact").asText() + " "
                        + change.get("change").asText() + " "
                        + change.at("/subject/member")
                                .asText(change.at("/subject/class").asText()) + " "
                        + change.get("wasDeprecated"))
                .toList();
    }

    private static List<String> moves(Run run) {
        return run.json()
                .get("moves")
                .valueStream()
                .map(move -> move.get("types").get(0).asText() + " "
                        + move.get("from").asText() + " " + move.get("to").asText() + " " + move.get("followed"))
                .toList();
    }

    private Run json(Object before, Object after) {
        return repository.run("diff", before, after, "-f", "json");
    }

    private static void assertTheUpgrade(Run run) {
        assertThat(run.status()).as(run.err()).isOne();
        assertThat(breaks(run)).containsExactlyInAnyOrderElementsOf(BREAKS);
        assertThat(moves(run)).containsExactly("codec.Codec core base true", "xml.Xml core extra false");
        assertThat(run.json().get("skipped")).isEmpty();
    }

    @Test
    void aBomStandsForItsOwnArtifacts() {
        Run run = json("acme:bom:1", "acme:bom:2:pom");

        assertTheUpgrade(run);
        assertThat(run.err())
                .contains("stands for 2 of its artifacts", "1 entry of other", "1 entry with a classifier");
    }

    @Test
    void aReactorIsHeldAgainstItsBomOrItsParent() {
        ProjectFolder project = new ProjectFolder(folder.resolve("project"));
        project.root("", "base", "core", "extra");
        project.module("base", BASE, "");
        project.module("core", CORE, needing(on("base:1")));
        project.module("extra", EXTRA, "");
        repository.pom("parent:1", OF_POMS + listing("modules/core", "extra"));

        assertTheUpgrade(json("acme:bom:1", project.pom()));
        assertTheUpgrade(json("acme:parent:1", project.pom()));
    }

    @Test
    void theTextSumsUpEachArtifact() {
        assertThat(repository.run("diff", "acme:bom:1", "acme:bom:2").out())
                .containsSubsequence(
                        "In core:",
                        "flush() was removed (deprecated before)",
                        "sync() was removed (not deprecated before)",
                        "In extra:",
                        "from core to base, where its clients still get it.",
                        "from core to extra, which clients of core must now add as a dependency: Xml.",
                        "New: base")
                .containsPattern("\ncore +3 +0 +1 +1 +0\n");
    }

    @Test
    void manyBreaksTakeALineForEachKind() {
        StringBuilder methods = new StringBuilder();
        for (int index = 0; index < 40; index++) {
            methods.append("public void m").append(index).append("() {}");
        }
        repository.publish("core:0", Classes.compile("package core; public class Store {" + methods + "}"));
        repository.pom("bom:0", OF_POMS + managing(on("core:0")));

        assertThat(repository.run("diff", "acme:bom:0", "acme:bom:2").out())
                .startsWith("error[core]: 40 binary breaks, 0 source-only breaks\n"
                        + "  method-removed, not deprecated before: Store.m0, .m1, .m10, .m11, .m12 and 35 more\n");
    }

    @Test
    void theMarkdownServesAsReleaseNotes() {
        assertThat(repository
                        .run("diff", "acme:bom:1", "acme:bom:2", "-f", "markdown")
                        .out())
                .containsSubsequence(
                        "| core | 3 | 0 | 1 | 1 | 0 |",
                        "### Moved types",
                        "### Binary breaks\n\n#### core",
                        "- core.Gone was removed (not deprecated before)",
                        "#### extra",
                        "### Deprecations\n\n#### core\n\n- core.Store.keep() is now deprecated",
                        "### Additions\n\n#### core\n\n- core.Store.open() is new");
    }

    /** Release 3 is release 1 again, but for the jar of extra. */
    private void publishWithoutExtra() throws IOException {
        repository.publish("core:3", OLD.without("extra.Extra", "extra.Extra$Inner"), on("extra:3"));
        repository.publish("extra:3", EXTRA);
        Files.delete(repository.file("extra:3", ".jar"));
        repository.pom("bom:3", OF_POMS + managing(on("extra:3"), on("core:3")));
    }

    @Test
    void anArtifactWhoseNewVersionCannotBeHadIsRemoved() throws IOException {
        publishWithoutExtra();

        Run run = repository.run("diff", "acme:bom:1", "acme:bom:3");

        assertThat(run.status()).as(run.err()).isOne();
        assertThat(run.out())
                .contains(
                        "Skipped acme:extra:3: no repository has it, so its types count as removed.",
                        "extra.Extra was removed",
                        "calls for a major version");
        assertThat(json("acme:bom:1", "acme:bom:3").json().has("semverAtLeast")).isFalse();
    }

    @Test
    void anArtifactWhoseOldVersionCannotBeHadIsNeitherNewNorUnchanged() throws IOException {
        publishWithoutExtra();

        Run run = repository.run("diff", "acme:bom:3", "acme:bom:1");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out())
                .contains(
                        "Skipped acme:extra:3: no repository has it, so that artifact was not compared.",
                        "calls for at least a patch version",
                        "0 binary breaks, 0 source-only breaks, 0 harmless changes");
        assertThat(json("acme:bom:3", "acme:bom:1").json().path("semverAtLeast").asBoolean())
                .isTrue();
    }

    @Test
    void anArtifactThatWasNeverPublishedFailsNothingEvenOffline() {
        repository.pom("bom:3", OF_POMS + managing(on("core:1"), on("ghost:3")));
        repository.pom("bom:4", OF_POMS + managing(on("core:1"), on("ghost:4")));

        for (Run run : List.of(
                repository.run("diff", "acme:bom:3", "acme:bom:4"),
                repository.run("diff", "acme:bom:3", "acme:bom:4", "--offline"))) {
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out()).contains("Skipped acme:ghost:4: no repository has it", "at least a patch version");
        }
    }

    @Test
    void offlineAnArtifactThatWasNeverAskedForLeavesNoVerdict() throws IOException {
        json("acme:bom:1", "acme:bom:2");
        Files.delete(folder.resolve("local/acme/extra/1/extra-1.jar"));

        repository
                .run("diff", "acme:bom:1", "acme:bom:2", "--offline")
                .assertFailed(3, "acme:extra:1", "Maven is offline");
    }

    @Test
    void anArtifactThatLeftTheBomIsRemoved() {
        repository.pom("bom:3", OF_POMS + managing(on("core:1")));

        assertThat(breaks(json("acme:bom:1", "acme:bom:3"))).containsExactly("extra type-removed extra.Extra true");
    }

    @Test
    void aBomOfWhichNothingCanBeHadIsNoRelease() {
        repository.pom("bom:3", OF_POMS + managing(on("core:3")));

        repository.run("diff", "acme:core:1", "acme:bom:3").assertFailed(3, "none of its artifacts", "acme:core:3");
    }

    @Test
    void aJarWhoseClassesMovedIntoItsDependenciesStandsForThem() {
        repository.publish("heir:3", OLD.without("extra.Extra", "extra.Extra$Inner", "core.Gone"));
        repository.publish("core:3", NO_CLASS, on("heir:3"));

        Run run = json("acme:core:1", "acme:core:3");

        assertThat(breaks(run)).containsExactly("core type-removed core.Gone false");
        assertThat(moves(run)).containsExactly("codec.Codec core heir true");
        assertThat(run.json().get("skipped")).isEmpty();
    }
}
