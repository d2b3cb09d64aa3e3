package dev.ifaceaudit.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.artifacts.Artifact;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Explanation;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.JavaNotation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextReportTest {
    @Test
    void cleanScanSaysWhatItCovered() {
        assertThat(text(List.of())).isEqualTo("""
                Own code: app.jar
                0 errors, 0 warnings, 0 notes in 12 own classes (2 partly unchecked) and 1,204 library classes, on JDK 17
                """);
    }

    @Test
    void suggestsOwnOnlyAfterAGuess() {
        OwnCode guess = Samples.ownCode(List.of("all.jar"), List.of("com.acme"), true);
        ScanReport report = new ScanReport(17, guess, new Coverage(1, 0, 0, 0, List.of()), List.of());
        assertThat(Samples.render(Format.TEXT, report, false)).contains("com.acme in all.jar", "--own");
        assertThat(text(List.of())).doesNotContain("--own");
    }

    @Test
    void anyNumberOfWarningsFitsInOneHundredAndTwentyLines() {
        List<Finding> findings = new ArrayList<>();
        for (int index = 0; index < 2000; index++) {
            findings.add(Samples.missingDependency("org.vendor" + index % 90 + ".part" + index + ".Type"));
            findings.add(Samples.named("rule-" + index % 40, Severity.WARNING, "lib" + index % 200));
        }
        assertThat(text(findings).lines()).hasSizeLessThanOrEqualTo(120);
        assertThat(text(findings)).contains("more warnings, which -v lists", "--classpath", "4,000 warnings");
    }

    @Test
    void missingPackagesFoldToTheirCommonPrefixes() {
        List<Finding> findings = new ArrayList<>();
        for (int index = 0; index < 20; index++) {
            findings.add(Samples.missingDependency("org.web.server.part" + index + ".Type"));
        }
        findings.add(Samples.missingDependency("org.json.core.Parser"));
        findings.add(Samples.missingDependency("org.json.core.io.Buffer"));
        findings.add(Samples.missingDependency("org.json.annotation.Name"));
        assertThat(text(findings)).contains("not found: org.json.annotation, org.json.core.*, org.web.server.*\n");
    }

    @Test
    void adviceThatDiffersOnlyInAClassIsGivenOnce() {
        List<Finding> findings = Stream.of(
                        "b.jar has org.a.One as expected.",
                        "b.jar has org.a.Two as expected.",
                        "c.jar has org.a.One as expected.")
                .map(advice ->
                        explained(Samples.named("missing-field", Severity.ERROR, "a"), List.of(advice), List.of()))
                .toList();
        assertThat(text(findings))
                .contains("b.jar has org.a.One", "c.jar has org.a.One")
                .doesNotContain("org.a.Two");
    }

    @Test
    void theHoleThatTheChainReachesIsNamedHoweverManyThereAre() {
        List<Finding> findings = new ArrayList<>();
        for (int index = 10; index < 50; index++) {
            findings.add(Samples.hole("Disk", "m" + index, "()V", "m" + index + "()"));
        }
        findings.add(explained(Samples.hole("Disk", "zap", "()V", "zap()"), List.of(), List.of("Main.main(String[])")));
        assertThat(text(findings))
                .containsSubsequence("Store.zap()", "lacks 41 methods", "m10, m11", "the first is reached from");
    }

    @Test
    void aDroppedJdkApiKeepsItsAdviceAmongTheMissingPackages() {
        Finding finding =
                explained(Samples.missingDependency("javax.xml.bind.JAXB"), List.of("Add jaxb-api."), List.of());
        assertThat(text(List.of(finding))).contains("not found: javax.xml.bind", "help: Add jaxb-api.");
    }

    @Test
    void colourAddsNothingButEscapeCodes() {
        String coloured = Samples.render(Format.TEXT, Samples.mixed(), new ReportOptions(true, false));
        assertThat(coloured).contains("\033[1;31merror[");
        assertThat(coloured.replaceAll("\033\\[[0-9;]*m", ""))
                .isEqualTo(text(Samples.mixed().findings()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<init>|(IJ)V|new a.B(int, long)",
                "m|([[Ljava/util/Map$Entry;[Z)V|a.B.m(Map$Entry[][], boolean[])",
                "size|I|a.B.size",
                "m|(Lcut|a.B.m(Lcut"
            })
    void membersReadAsJava(String member, String descriptor, String expected) {
        assertThat(JavaNotation.qualified(Samples.member("a.B", member, descriptor, null)))
                .isEqualTo(expected);
    }

    private static Finding explained(Finding base, List<String> advice, List<String> chain) {
        Explanation explanation =
                Samples.explanation(Artifact.nameOf(base.explanation().conflictsWith()), advice, chain, null);
        return Samples.finding(
                base.rule(),
                base.severity(),
                "f",
                base.message(),
                base.jvmError(),
                base.subject(),
                base.target(),
                explanation);
    }

    private static String text(List<Finding> findings) {
        return Samples.render(Format.TEXT, Samples.report(findings), false);
    }
}
