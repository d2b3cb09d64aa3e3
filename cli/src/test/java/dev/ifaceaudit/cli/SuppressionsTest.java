package dev.ifaceaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sections {@code rules}, {@code ignore} and {@code own}. */
class SuppressionsTest {
    private static final Classes OLD = Classes.compile(
            "package api; public class Api { public static void gone() {} }",
            "package api; class Unused { void never() { Api.gone(); } }");
    private static final Classes APP = Classes.compile(
            List.of(OLD),
            "package app; class Caller { void call() { api.Api.gone(); } }",
            "package app.old; class Job implements Runnable { public void run() { throw new UnsupportedOperationException(); } }");
    private static final String CONTRACT =
            "contracts: {c: {applies-to: {named: app.Caller}, requires: void start()}}\n";

    private static ConfiguredScan scan;

    @BeforeAll
    static void writeJars(@TempDir Path folder) {
        scan = ConfiguredScan.of(folder, APP, OLD.plus(Classes.compile("package api; public class Api {}")));
    }

    @ParameterizedTest
    @CsvSource({"error, error", "warning, warning", "note, note", "off, ''", "'\"off\"', ''", "OFF, ''", "false, ''"})
    void rulesSetAContractRuleOutright(String level, String severity) {
        assertThat(String.join(" ", scan.values("rules: {stub-implementation: " + level + "}", "stub", "/severity")))
                .isEqualTo(severity);
    }

    @Test
    void rulesWinOverTheSeverityOfAContract() {
        assertThat(scan.values(CONTRACT + "rules: {contract-violation: note}", "contract", "/severity"))
                .containsExactly("note");
    }

    @ParameterizedTest
    @CsvSource({"error, 1", "warning, 0"})
    void whatReachLowersStaysLowered(String level, int status) {
        String yaml = "rules: {missing-method: " + level + "}";

        assertThat(scan.values(yaml, "missing-method", "/severity", "/subject/class"))
                .containsExactly(level + " app.Caller", "note api.Unused");
        assertThat(scan.run(yaml).status()).isEqualTo(status);
    }

    /** Without an entry there are four: missing-method in Caller and Unused, a stub in Job, and a breach in Caller. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rule: missing-method                         | 2 | app.Caller app.old.Job
            rule: [missing-method, stub-implementation]  | 3 | app.Caller
            subject: app.*                               | 2 | api.Unused app.old.Job
            subject: app.**                              | 3 | api.Unused
            subject: app.Caller#call                     | 1 | api.Unused app.Caller app.old.Job
            subject: app.old.Job.run                     | 1 | api.Unused app.Caller app.Caller
            target: api.Api                              | 2 | app.Caller app.old.Job
            target: api.Api#gone()V                      | 2 | app.Caller app.old.Job
            target: '**#start'                           | 1 | api.Unused app.Caller app.old.Job
            jar: lib-*.jar                               | 1 | app.Caller app.Caller app.old.Job
            jar: lib                                     | 1 | app.Caller app.Caller app.old.Job
            jar: app.jar                                 | 3 | api.Unused
            contract: c                                  | 1 | api.Unused app.Caller app.old.Job
            rule: missing-method, jar: app.jar           | 1 | api.Unused app.Caller app.old.Job
            """)
    void entryTakesOutWhatMatchesAllOfItsKeysAndIsCounted(String keys, int ignored, String left) {
        JsonNode report = scan.report(CONTRACT + "ignore: [{" + keys + ", reason: Known.}]");

        assertThat(report.required("findings")
                        .valueStream()
                        .map(finding -> finding.at("/subject/class").asText()))
                .containsExactlyInAnyOrder(left.split(" ", -1));
        assertThat(report.requiredAt("/summary/ignored").asInt()).isEqualTo(ignored);
    }

    @Test
    void ignoredErrorDoesNotGateAndTheTotalsSaySo() {
        Run run = scan.run("ignore: [{rule: missing-method, reason: Known.}, {target: api.Api, reason: Also.}]");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("0 errors, 0 warnings, 1 note", ", 2 ignored in");
    }

    @Test
    void entryThatMatchesNothingIsANoteAtItsLine() {
        String yaml = """
                ignore:
                  - {rule: missing-method, reason: Used.}
                  - {rule: missing-method, subject: app.old.**, reason: Outlived.}
                  - {subject: app.Caller#other, reason: Mistyped.}
                """;

        assertThat(scan.values(yaml, "unused-ignore", "/severity", "/subject/source", "/subject/line"))
                .containsExactlyInAnyOrder("note iface-audit.yml 3", "note iface-audit.yml 4");
        assertThat(scan.findings(yaml + "rules: {unused-ignore: off}", "unused-ignore"))
                .isEmpty();
        assertThat(scan.run(yaml + "rules: {unused-ignore: error}").status()).isOne();
    }

    @Test
    void ownNarrowsOwnCodeUnlessTheCommandLineDoes() {
        assertThat(scan.run("own: app.old.**").status()).isZero();
        assertThat(scan.run("own: app.old.**", "--own", "app.*").status()).isOne();
    }
}
