package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code diff} of two releases. What counts as a change is tested where the APIs are compared. */
class DiffCommandTest {
    private static final Classes OLD = Classes.compile(
            "package api; public @interface Beta {}",
            "package api; public final class Store { public void flush() {} public void read() {} }");
    private static final Classes NEW = OLD.plus(Classes.compile(
            "package api; public final class Store { public void read() throws Exception {} public void add() {} }"));

    @TempDir
    Path folder;

    private Path before;
    private Path after;

    @BeforeEach
    void buildJars() {
        before = OLD.jar(folder.resolve("store-1.0.jar"));
        after = NEW.jar(folder.resolve("store-2.0.jar"));
    }

    private Run diff(Object... options) {
        return Run.of(Stream.concat(Stream.of("diff", before, after), Stream.of(options))
                .toArray());
    }

    private Path config(String text) throws IOException {
        return Files.writeString(folder.resolve("config.yml"), text);
    }

    private static List<String> kinds(Run run) {
        return run.json().get("changes").findValuesAsText("change");
    }

    @Test
    void jsonGivesEachChangeItsVerdicts() {
        Run run = diff("-f", "json");
        JsonNode removal = run.json().at("/changes/0");
        assertThat(run.status()).isOne();
        assertThat(kinds(run)).containsExactly("method-removed", "throws-changed", "method-added");
        assertThat(run.json().get("changes").findValuesAsText("severity")).containsExactly("error", "warning", "note");
        assertThat(run.json().get("semver").asText()).isEqualTo("major");
        assertThat(removal.at("/subject/member").asText()).isEqualTo("flush");
        assertThat(removal.get("breaksBinary").asBoolean()).isTrue();
        assertThat(removal.get("affects")).hasToString("[\"callers\"]");
        assertThat(diff("-f", "json", "--threads", "1").out()).isEqualTo(run.out());
    }

    @Test
    void textLeadsWithTheBreaksAndOnlyCountsTheRest() {
        assertThat(diff().out())
                .startsWith("error[method-removed]: 1 change; callers can fail with NoSuchMethodError")
                .containsSubsequence(
                        "flush()",
                        "warning[throws-changed]",
                        "Harmless changes: method-added (1)",
                        "store-1.0.jar -> store-2.0.jar calls for a major version",
                        "1 binary break, 1 source-only break, 1 harmless change")
                .doesNotContain("add()");
        assertThat(diff("-v").out()).contains("add()");
    }

    @Test
    void manyBreaksAreNamedAndNotSpelledOut() {
        StringBuilder methods = new StringBuilder();
        for (int i = 10; i < 50; i++) {
            methods.append("public void m" + i + "() {} public void m" + i + "(int size) {}");
        }
        before = NEW.plus(Classes.compile("package api; public final class Wide {" + methods + "}"))
                .jar(folder.resolve("wide.jar"));
        after = NEW.plus(Classes.compile("package api; public final class Wide {}"))
                .jar(folder.resolve("narrow.jar"));
        assertThat(diff().out())
                .contains("80 changes", "likewise, not deprecated before: Wide.m11, .m12 (2), .m13 (2)", "and 15 more");
        assertThat(diff("-v").out()).contains("Wide.m49(int)");
    }

    @Test
    void sarifHasTheBreaksAndDescribesTheirKinds() {
        JsonNode run = diff("-f", "sarif").json().at("/runs/0");
        assertThat(run.findValuesAsText("ruleId")).containsExactly("method-removed", "throws-changed");
        assertThat(run.at("/tool/driver/rules").findValuesAsText("id")).contains("method-removed", "throws-changed");
    }

    @Test
    void theSameCodeInAnotherPackagingIsAPatch() {
        Path war = OLD.under("WEB-INF/classes").jar(folder.resolve("store.war"));
        Path boot = OLD.under("BOOT-INF/classes").jar(folder.resolve("report.json"));
        for (Path same : List.of(OLD.folder(folder.resolve("classes")), war, boot)) {
            Run run = Run.of("diff", before, same, "-f", "json", "--fail-on", "note");
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.json().get("semver").asText()).isEqualTo("patch");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "method-removed, error, 0",
        "method-removed, warning, 1",
        "throws-changed, error, 1",
        "throws-changed, never, 0"
    })
    void anIgnoreEntryAcceptsABreak(String kind, String level, int status) throws IOException {
        Path config = config("ignore: [{rule: " + kind + ", subject: api.Store, reason: announced}]");
        Run run = diff("--config", config, "--fail-on", level, "-f", "json");
        assertThat(run.status()).isEqualTo(status);
        assertThat(kinds(run)).hasSize(2).doesNotContain(kind);
        assertThat(run.json().get("findings")).isEmpty();
        assertThat(run.json().get("semver").asText()).isEqualTo("major");
    }

    @Test
    void onlyAnEntryThatMatchesNoChangeIsCalledUnused() throws IOException {
        Path config = config("ignore: [{subject: 'api.Store#flush', reason: a}, {rule: field-removed, reason: b}]");
        assertThat(diff("--config", config, "-f", "json").json().get("findings").findValuesAsText("message"))
                .singleElement()
                .asString()
                .contains("field-removed");
    }

    @Test
    void aBaselineAcceptsItsBreaksAndNoOthers() {
        Path accepted = folder.resolve("accepted.json");
        diff("-f", "json", "-o", accepted);
        assertThat(diff("--baseline", accepted, "--fail-on", "note").status()).isZero();
        assertThat(diff("--baseline", Path.of("src/test/resources/stored/changes-v1.json"), "--fail-on", "note")
                        .status())
                .isZero();
        Run.of("scan", after, "--baseline", accepted, "-f", "json", "-o", accepted)
                .assertFailed(2, "accepted changes");
        Path stored = Path.of("src/test/resources/stored/scan-v1.json");
        Run.of("diff", stored, stored, "--baseline", accepted, "-f", "json", "-o", accepted)
                .assertFailed(2, "accepted changes");

        after = NEW.without("api.Beta").jar(folder.resolve("store-2.1.jar"));
        Run run = diff("--baseline", accepted);
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("api.Beta", "2 in the baseline").doesNotContain("flush");
    }

    @Test
    void packagesAndAnnotationsCanBeExcluded() throws IOException {
        before = OLD.plus(Classes.compile(
                        List.of(OLD),
                        "package api.internal; public class Pool {}",
                        "package api; @Beta public class Draft {}"))
                .jar(folder.resolve("more.jar"));
        after = OLD.jar(folder.resolve("less.jar"));
        assertThat(kinds(diff("-f", "json"))).hasSize(2);
        Path config = config("api: {exclude-packages: [api.internal], exclude-annotations: [api.Beta]}");
        assertThat(kinds(diff("-f", "json", "--config", config))).isEmpty();
    }

    @Test
    void aRemovalThatAMissingClassLeavesOpenIsNotListedAsHarmless() {
        List<Classes> base = List.of(Classes.compile("package dep; public class Base {}"));
        String pool = "package api; public class Pool extends dep.Base { public void %s() {} }";
        before = Classes.compile(base, pool.formatted("drain")).jar(folder.resolve("1/pool.jar"));
        after = Classes.compile(base, pool.formatted("fill")).jar(folder.resolve("2/pool.jar"));

        assertThat(diff().out())
                .contains(
                        "Removals that could not be judged: method-removed (1)",
                        "Harmless changes: method-added (1)",
                        "1 not judged, 1 harmless change");
        assertThat(diff("-f", "html").out()).contains("Removals that could not be judged");
    }

    @Test
    void eachSideHasItsClassPathAndAMissingDependencyIsNamed() {
        Classes base = Classes.compile("package dep; public class Base { public void close() {} }");
        Classes pool = Classes.compile(
                List.of(base), "package api; public class Pool extends dep.Base { void end() { close(); } }");
        before = pool.jar(folder.resolve("1/pool.jar"));
        after = pool.with("note.txt", "later").jar(folder.resolve("2/pool.jar"));
        Path oldBase = base.jar(folder.resolve("dep-1.jar"));
        Path newBase = Classes.compile("package dep; public class Base {}").jar(folder.resolve("dep-2.jar"));

        Run apart = diff("--old-classpath", oldBase, "--new-classpath", newBase, "-f", "json");
        assertThat(kinds(apart)).containsExactly("method-removed");
        assertThat(apart.json().at("/findings/0/rule").asText()).isEqualTo("missing-method");
        assertThat(apart.json().at("/findings/0/state").asText()).isEqualTo("new");
        assertThat(diff("-cp", oldBase).status()).isZero();

        Run without = diff();
        assertThat(without.status()).isZero();
        assertThat(without.out())
                .contains("absent or unusable: dep.Base", "partly unchecked: Pool", "1/pool.jar -> 2/pool.jar");
        assertThat(diff("-f", "json").json().at("/unchecked/0/missingClass").asText())
                .isEqualTo("dep.Base");
    }

    @Test
    void theOldJarAmongTheLibrariesHidesNoRemoval() {
        after = OLD.without("api.Beta").jar(folder.resolve("store-2.0.jar"));
        assertThat(kinds(diff("-cp", folder + "/*", "-f", "json"))).containsExactly("type-removed");
    }

    @Test
    void aContractMayNameATypeThatOnlyTheNewReleaseHas() throws IOException {
        after = OLD.plus(Classes.compile(
                        "package api; public interface Task {}", "package api; public class Job implements Task {}"))
                .jar(folder.resolve("store-1.1.jar"));
        Run run = diff(
                "--config",
                config("contracts: {tasks: {applies-to: {subtype-of: api.Task}, requires: ['void run()']}}"),
                "-f",
                "json");
        assertThat(run.err()).isEmpty();
        assertThat(run.json().get("findings").findValuesAsText("state")).contains("new");
    }

    @Test
    void anUnreadableSideGivesNoVerdict() throws IOException {
        Run.of("diff", before, folder.resolve("absent.jar")).assertFailed(3, "absent.jar", "no such file");
        Run.of("diff", Files.writeString(folder.resolve("cut.jar"), "PK\3\4"), after)
                .assertFailed(3, "cut.jar");
        diff("--used-by", folder.resolve("absent.jar")).assertFailed(3, "absent.jar");
        Run.of("diff", before).assertFailed(2, "NEW");
    }

    @Test
    void rulesExplainsAKindOfChange() {
        assertThat(Run.of("rules", "method-removed").out()).contains("A method is gone", "rule: method-removed");
    }
}
