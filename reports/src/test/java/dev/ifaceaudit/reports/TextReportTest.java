package dev.ifaceaudit.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.reports.wording.JavaNotation;
import java.util.ArrayList;
import java.util.List;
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
        OwnCode guess = new OwnCode(List.of("all.jar"), List.of("com.acme"), true);
        ScanReport report = new ScanReport(17, guess, new Coverage(1, 0, 0, 0), List.of());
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
        assertThat(JavaNotation.qualified(Location.ofMember("a.B", member, descriptor, null)))
                .isEqualTo(expected);
    }

    private static String text(List<Finding> findings) {
        return Samples.render(Format.TEXT, Samples.report(findings), false);
    }
}
