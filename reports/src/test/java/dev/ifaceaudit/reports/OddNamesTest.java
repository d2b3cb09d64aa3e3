package dev.ifaceaudit.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ifaceaudit.findings.Coverage;
import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.ScanReport;
import dev.ifaceaudit.findings.Severity;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A jar may name a class almost anything. */
class OddNamesTest {
    static Stream<String> names() {
        return Stream.of(
                "a\033[2Jb\u009b\u007f",
                "a\n::error::b\r\u2028",
                " ::error::a",
                "x".repeat(200) + " ::error::a",
                "a ##[error]b ###vso[task]",
                "a\u202eb\u2066\ud800");
    }

    @ParameterizedTest
    @MethodSource("names")
    void stayInertInEveryFormat(String name) {
        for (Format format : Format.values()) {
            for (boolean verbose : List.of(false, true)) {
                assertThat(Samples.render(format, reportOn(name), verbose)
                                + Samples.render(format, DiffSamples.ofReleases(name), verbose)
                                + Samples.render(format, DiffSamples.forConsumer(name), verbose))
                        .doesNotContainPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}&&[^\\n]]")
                        .doesNotContainPattern(
                                "(?m)^\\s*::" + (format == Format.GITHUB ? "(?!(error|warning) file=)" : ""))
                        .doesNotContain("##[", "##vso[");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void surviveInJson(String name) throws IOException {
        String json = Samples.render(Format.JSON, reportOn(name), false);
        assertThat(new ObjectMapper()
                        .readTree(json)
                        .at("/findings/0/subject/class")
                        .asText())
                .as("all but half a surrogate pair, which strict parsers refuse")
                .isEqualTo(name.replace('\ud800', '\uFFFD'));
    }

    @Test
    void lettersOfAnyScriptAreLeftAlone() {
        assertThat(Samples.render(Format.TEXT, reportOn("größe.名前.𝒳::m"), false))
                .contains("größe.名前.𝒳::m");
    }

    private static ScanReport reportOn(String name) {
        Finding hole = Samples.named("unimplemented-method", Severity.ERROR, name);
        List<Finding> findings = List.of(
                hole,
                hole,
                hole,
                Samples.named("missing-method", Severity.ERROR, name),
                Samples.missingDependency(name + ".Type"));
        return new ScanReport(
                17,
                Samples.ownCode(List.of(name, "app.jar"), List.of(name), true),
                new Coverage(1, 1, 1, 1, List.of()),
                findings);
    }
}
