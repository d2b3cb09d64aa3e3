package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code scan --baseline}, and {@code diff} of two reports. */
class BaselineTest {
    private static final Classes FULL =
            Classes.compile("package api; public class Log { public static void a() {} public static void b() {} }");
    private static final Classes BARE = Classes.compile("package api; public class Log {}");
    private static final Classes CALLS_A = app("void run() { api.Log.a(); }");
    private static final Classes CALLS_B = app("void run() { api.Log.b(); }");

    @TempDir
    Path folder;

    private Path library;
    private Path callsA;
    private Path callsB;
    private Path baseline;

    private static Classes app(String members) {
        return Classes.compile(List.of(FULL), "package app; public class Job { " + members + " }");
    }

    @BeforeEach
    void acceptTheCallOfA() {
        library = BARE.jar(folder.resolve("api-2.0.jar"));
        callsA = CALLS_A.jar(folder.resolve("a/app.jar"));
        callsB = CALLS_B.jar(folder.resolve("b/app.jar"));
        baseline = reportOn(callsA, "baseline.json");
    }

    private Path reportOn(Path app, String name) {
        Path file = folder.resolve(name);
        Run.of("scan", app, "-cp", library, "-f", "json", "-o", file);
        return file;
    }

    private Run scan(Path app, Path against, String format) {
        return Run.of("scan", app, "-cp", library, "--baseline", against, "-f", format);
    }

    private static List<String> states(Run run) {
        return run.json().get("findings").findValuesAsText("state");
    }

    @Test
    void onlyNewFindingsGate() throws IOException {
        byte[] saved = Files.readAllBytes(baseline);
        Run same = scan(callsA, baseline, "json");
        assertThat(same.status()).isZero();
        assertThat(states(same)).containsExactly("unchanged");

        Run other = scan(callsB, baseline, "json");
        assertThat(other.status()).isOne();
        assertThat(states(other)).containsExactly("new", "fixed");
        assertThat(other.json().at("/summary/errors").asInt()).isOne();
        assertThat(scan(callsB, baseline, "text").out())
                .containsSubsequence("Log.b()", "Fixed:", "Log.a()", "1 new error", "0 unchanged, 1 fixed");
        assertThat(baseline).hasBinaryContent(saved);
    }

    @Test
    void aFixedFindingIsListedButNeitherCountsNorGates() {
        Path full = FULL.jar(folder.resolve("api-1.0.jar"));
        Run run = Run.of("scan", callsA, "-cp", full, "--baseline", baseline, "-f", "json", "--fail-on", "note");
        assertThat(run.status()).isZero();
        assertThat(states(run)).containsExactly("fixed");
        assertThat(run.json().at("/summary/errors").asInt()).isZero();
    }

    @Test
    void sarifLeavesOutWhatIsKnownOrFixed() {
        assertThat(scan(callsB, baseline, "sarif").json().findValuesAsText("baselineState"))
                .containsExactly("new");
        assertThat(scan(callsA, baseline, "sarif").json().at("/runs/0/results")).isEmpty();
    }

    @Test
    void aRisenSeverityIsNewAndAFallenOneIsNot() {
        Path guarded = app("void run() { try { api.Log.a(); } catch (NoSuchMethodError e) { return; } }")
                .jar(folder.resolve("guarded/app.jar"));
        assertThat(states(scan(callsA, reportOn(guarded, "note.json"), "json"))).containsExactly("new");
        assertThat(states(scan(guarded, baseline, "json"))).containsExactly("unchanged");
    }

    @Test
    void fingerprintsSurviveLinesPathsVersionsAndRenumbering() {
        String fault = "Runnable run() { return () -> api.Log.a(); }"
                + " Object make() { return new Object() { void go() { api.Log.b(); } }; }";
        String noise = "\n\nRunnable first() { return () -> {}; }\nObject other() { return new Object() {}; }\n";
        Path before = reportOn(app(fault).jar(folder.resolve("app-1.0.jar")), "before.json");
        Path after = app(noise + fault + noise.replace("first", "last").replace("other", "more"))
                .folder(folder.resolve("elsewhere/classes"));
        Path later = BARE.jar(folder.resolve("lib/api-2.1-SNAPSHOT.jar"));

        Run run = Run.of("scan", after, "-cp", later, "--baseline", before, "-f", "json");

        assertThat(states(run)).containsExactly("unchanged", "unchanged");
        assertThat(run.out()).contains("app.Job$2").doesNotContain("lambda$run$0");
        assertThat(before).content().contains("app.Job$1", "lambda$run$0");
    }

    @Test
    void aReportWithStatesServesAsTheNextBaseline() throws IOException {
        Path diff = folder.resolve("diff.json");
        Run.of("diff", baseline, reportOn(callsB, "b.json"), "-f", "json", "-o", diff);
        Path scan = Files.writeString(
                folder.resolve("next.json"), scan(callsB, baseline, "json").out());
        for (Path next : List.of(diff, scan)) {
            assertThat(states(scan(callsB, next, "json"))).containsExactly("unchanged");
            assertThat(states(scan(callsA, next, "json"))).containsExactly("new", "fixed");
        }
    }

    @Test
    void onlyJsonMayReplaceTheBaseline() throws IOException {
        String saved = Files.readString(baseline);
        Run.of("scan", callsB, "-cp", library, "--baseline", baseline, "-o", baseline)
                .assertFailed(2, "only a JSON report may replace the baseline");
        assertThat(baseline).hasContent(saved);

        Run update = Run.of("scan", callsB, "-cp", library, "--baseline", baseline, "-f", "json", "-o", baseline);
        assertThat(update.status()).isOne();
        assertThat(baseline).content().contains("Log.a()", "Log.b()");
        assertThat(scan(callsB, baseline, "text").status()).isZero();
    }

    @Test
    void aFindingThatIsNowIgnoredIsNotCalledFixed() throws IOException {
        Path config = Files.writeString(folder.resolve("c.yml"), "ignore: [{rule: missing-method, reason: known}]");
        assertThat(states(Run.of(
                        "scan", callsA, "-cp", library, "--baseline", baseline, "--config", config, "-f", "json")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
    void readsWhatAWindowsShellSaves(String charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + Files.readString(baseline).replace("\n", "\r\n");
        Path saved = Files.writeString(folder.resolve("saved.jar"), text, Charset.forName(charset));
        assertThat(states(scan(callsA, saved, "json"))).containsExactly("unchanged");
        assertThat(states(Run.of("diff", saved, saved, "-f", "json"))).containsExactly("unchanged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                        | the file is empty
            error[missing-method]: text                               | not a JSON report
            [1]                                                       | not a JSON report
            {"name": "x"}                                             | no schemaVersion
            {"version": "2.1.0", "runs": []}                          | SARIF
            {"schemaVersion": 99, "findings": 3}                      | unknown schemaVersion 99
            {"schemaVersion": 1, "kind": "show"}                      | its kind is "show"
            {"schemaVersion": 1, "kind": "scan"}                      | no findings
            {"schemaVersion": 1, "findings": [{"rule": "a             | truncated
            {"schemaVersion": 1, "findings": [                        | truncated
            {"schemaVersion": 1, "findings": []} {}                   | more follows
            {"schemaVersion": 1, "findings": {}}                      | not a list
            {"schemaVersion": 1, "findings": [], "jdk": 1000000000000} | /jdk has the wrong type
            {"schemaVersion": 1, "findings": [null]}                  | wrong type
            {"schemaVersion": 1, "findings": [{"rule": "a", "severity": "note"}]} | no "fingerprint"
            """)
    void aBadReportGivesNoVerdict(String content, String cause) throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.json"), content);
        scan(callsA, bad, "text").assertFailed(3, "bad.json", cause);
        Run.of("diff", baseline, bad).assertFailed(3, "bad.json", cause);
    }

    @Test
    void anAbsentReportGivesNoVerdictAndIsNotWritten() {
        Path absent = folder.resolve("absent.json");
        scan(callsA, absent, "text").assertFailed(3, "absent.json", "no such file");
        Run.of("diff", absent, baseline).assertFailed(3, "absent.json", "no such file");
        scan(callsA, library, "text").assertFailed(3, "api-2.0.jar", "not a JSON report");
        assertThat(absent).doesNotExist();
    }

    @Test
    void diffOfTwoReportsGatesOnWhatIsNew() {
        Path later = reportOn(callsB, "later.json");
        Run run = Run.of("diff", baseline, later, "-f", "json");
        assertThat(run.status()).isOne();
        assertThat(run.json().get("kind").asText()).isEqualTo("diff");
        assertThat(states(run)).containsExactly("new", "fixed");
        assertThat(Run.of("diff", later, later).status()).isZero();
        assertThat(Run.of("diff", baseline, later, "--baseline", later).status())
                .isZero();
    }

    @Test
    void diffTakesTwoOfAKindAndReplacesNeither() {
        Run.of("diff", baseline, callsA).assertFailed(2, "is a report", "is a release", "--baseline");
        Run.of("diff", folder, baseline).assertFailed(2, "is a report", "is a release");
        Run.of("diff", baseline, baseline, "--used-by", callsA).assertFailed(2, "--used-by applies to two releases");
        Run.of("diff", baseline, baseline, "--provided", callsA).assertFailed(2, "--provided applies to two releases");
        Run.of("diff", baseline, baseline, "-f", "json", "-o", baseline).assertFailed(2, "must not replace an input");
    }

    @Test
    void skipsUnknownFieldsAndKeepsUnknownRules() throws IOException {
        Path future = Files.writeString(
                folder.resolve("future.json"),
                Files.readString(reportOn(callsB, "b.json"))
                        .replace(
                                "\"rule\": \"missing-method\"",
                                "\"x\": [{\"rule\": 1.5}, null], \"rule\": \"later-rule\""));
        JsonNode sarif = Run.of("diff", baseline, future, "-f", "sarif").json().at("/runs/0");
        assertThat(sarif.findValuesAsText("ruleId")).containsExactly("later-rule");
        assertThat(sarif.at("/tool/driver/rules").findValuesAsText("id")).contains("later-rule");
        assertThat(Run.of("diff", baseline, future).out()).contains("error[later-rule]");
    }

    /** Users keep such files for years. They are never to be regenerated. */
    @ParameterizedTest
    @ValueSource(strings = {"scan-v1.json", "diff-v1.json"})
    void storedReportsOfVersionOneStillAcceptTheirFinding(String name) {
        Run run = scan(callsA, Path.of("src/test/resources/stored", name), "json");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(states(run)).containsExactly("unchanged");
    }
}
